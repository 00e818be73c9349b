package io.congruence.formats.study;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A study's text, and the way to the files that it names.
 *
 * @param fileName what messages call the study
 * @param overrides KEY=VALUE, applied in order
 * @param files finds a file by its path as written in the study, or throws {@link BadInput}
 */
public record StudySource(String fileName, String text, List<String> overrides, Function<String, InputFile> files) {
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
