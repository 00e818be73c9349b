package io.congruence.formats.study;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Words;
import io.congruence.formats.scenarios.StoredSet;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/**
 * A study's text, and the way to the files that it names.
 *
 * @param fileName what messages call the study
 * @param overrides KEY=VALUE, applied in order
 * @param files finds a file by its path as written in the study, or throws {@link BadInput}
 */
public record StudySource(String fileName, String text, List<String> overrides, Function<String, InputFile> files) {
    /** Takes the head of a published set from the platform. */
    public StudySource withPublishedSets(Function<UUID, Optional<byte[]>> heads) {
        return with(
                StoredSet.PUBLISHED + "[-0-9a-f]{36}",
                name -> heads.apply(UUID.fromString(name.substring(StoredSet.PUBLISHED.length()))),
                "there is no such set; alm scenarios list shows them");
    }

    /** Fetches each part of an imported set by its name, when it is read. */
    public StudySource withStoredParts(Function<String, Optional<byte[]>> parts) {
        return with(StoredSet.PART + "\\d+", parts, "the scenarios have been deleted");
    }

    private StudySource with(String names, Function<String, Optional<byte[]>> lookup, String ifMissing) {
        return new StudySource(
                fileName,
                text,
                overrides,
                name -> name.matches(names)
                        ? new InputFile(name, lookup.apply(name).orElseThrow(() -> new BadInput(name, 0, ifMissing)))
                        : files.apply(name));
    }

    /** A study on disk. Its paths are relative to its own folder, and may have the backslashes of Windows. */
    public static StudySource of(Path study, List<String> overrides) {
        return new StudySource(
                study.toString(), InputFile.read(study).atMost(2, "a study").text(), overrides, path -> {
                    try {
                        return InputFile.read(
                                study.resolveSibling(path.replace('\\', '/').replaceFirst("^(\\./)+", "")));
                    } catch (InvalidPathException e) {
                        throw new BadInput(Words.quoted(path), 0, "this is not a path");
                    }
                });
    }
}
