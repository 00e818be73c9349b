package io.congruence.gateway.catalogue;

import io.congruence.formats.study.StudyPackage;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** The stored inputs of runs and sets. */
@Singleton
public class Inputs {
    private final Database database;

    @Inject
    Inputs(Database database) {
        this.database = database;
    }

    /**
     * A run's study and files; empty if it has been deleted. Imported scenarios are large, and come from
     * {@link #paths}.
     */
    public Optional<StudyPackage> of(UUID id, boolean withMembers) {
        List<InputPart> parts = database.selectAll(
                InputPart.class,
                "from InputPart where runId = ?1 and kind <> PATHS" + (withMembers ? "" : " and kind <> MEMBERS")
                        + " order by place",
                id);
        return parts.isEmpty() ? Optional.empty() : Optional.of(InputPart.join(parts));
    }

    /** One stored part of an imported scenario set. */
    public Optional<byte[]> paths(UUID id, String path) {
        return database
                .select(InputPart.class, 1, "from InputPart where runId = ?1 and path = ?2 and kind = PATHS", id, path)
                .stream()
                .findFirst()
                .map(part -> part.content);
    }

    /** The SHA-256 of each stored file, by its path. */
    public Map<String, String> digests(UUID id) {
        Map<String, String> digests = new TreeMap<>();
        database.selectAll(Object[].class, "select path, digest from InputPart where runId = ?1 and path <> ''", id)
                .forEach(row -> digests.put((String) row[0], (String) row[1]));
        return digests;
    }

    public static String digest(Stream<byte[]> contents) {
        try {
            MessageDigest sha256 = MessageDigest.getInstance("SHA-256");
            contents.forEach(sha256::update);
            return HexFormat.of().formatHex(sha256.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
