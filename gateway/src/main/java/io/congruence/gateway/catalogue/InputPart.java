package io.congruence.gateway.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.formats.scenarios.StoredSet;
import io.congruence.formats.study.StudyPackage;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** One piece of a run's input, stored as it was checked and never changed. */
@Entity
@Table(name = "input_parts")
public class InputPart {
    /** What the piece is. */
    public enum Kind {
        STUDY,
        OVERRIDE,
        TABLE,
        MEMBERS,
        /** Some scenarios of an imported set. */
        PATHS
    }

    @Id
    UUID id;

    @Column(name = "run_id")
    UUID runId;

    /** The part's position in the input, from 0. It matters because overrides apply in order. */
    int place;

    @Enumerated(EnumType.STRING)
    Kind kind;

    /** A file's path as written in the study; empty for the other kinds. */
    String path;

    /** The SHA-256 of the content, in hexadecimal. */
    String digest;

    byte[] content;

    protected InputPart() {}

    private InputPart(UUID runId, int place, Kind kind, String path, byte[] content) {
        this.id = UUID.randomUUID();
        this.runId = runId;
        this.place = place;
        this.kind = kind;
        this.path = path;
        this.content = content;
        digest = Inputs.digest(Stream.of(content));
    }

    static List<InputPart> split(UUID run, StudyPackage input, String membersPath) {
        List<InputPart> parts = new ArrayList<>();
        parts.add(new InputPart(run, 0, Kind.STUDY, "", input.study().getBytes(UTF_8)));
        input.set()
                .forEach(override ->
                        parts.add(new InputPart(run, parts.size(), Kind.OVERRIDE, "", override.getBytes(UTF_8))));
        input.files()
                .forEach((path, content) ->
                        parts.add(new InputPart(run, parts.size(), kindOf(path, membersPath), path, content)));
        return parts;
    }

    private static Kind kindOf(String path, String membersPath) {
        if (path.equals(membersPath)) {
            return Kind.MEMBERS;
        }
        return path.startsWith(StoredSet.PART) ? Kind.PATHS : Kind.TABLE;
    }

    /** Reassembles an input from its parts, which must be sorted by {@link #place}. */
    static StudyPackage join(List<InputPart> parts) {
        List<String> overrides = new ArrayList<>();
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (InputPart part : parts) {
            if (part.kind == Kind.OVERRIDE) {
                overrides.add(new String(part.content, UTF_8));
            } else if (part.kind != Kind.STUDY) {
                files.put(part.path, part.content);
            }
        }
        return new StudyPackage(new String(parts.get(0).content, UTF_8), overrides, files);
    }
}
