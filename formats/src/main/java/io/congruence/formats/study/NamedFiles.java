package io.congruence.formats.study;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.tables.TableFile;
import io.congruence.formats.tables.TableUse;
import io.congruence.formats.yaml.Setting;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/** Opens the files that a study names, and remembers them. */
final class NamedFiles {
    private final StudySource source;
    private final Problems problems;
    private final Map<String, byte[]> opened = new LinkedHashMap<>();

    NamedFiles(StudySource source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    /** Empty if the file is missing, which is reported at the key, or refused, which is reported in the file. */
    <T> Optional<T> read(Setting path, BiFunction<InputFile, Problems, T> reader) {
        Optional<T> result = path.text()
                .flatMap(name -> open(path, name))
                .flatMap(file -> problems.attempt(() -> reader.apply(file, problems)));
        if (result.isEmpty()) {
            path.markUnsound();
        }
        return result;
    }

    /** Puts the table that is named by a path, or by {@code {file: PATH, table: NUMBER}}, to a purpose. */
    <T> Optional<T> table(Setting source, BiFunction<TableUse, Problems, T> purpose) {
        OptionalInt number = source.hasKeys() && source.get("table").isPresent()
                ? OptionalInt.of(source.get("table").whole(1, 1000))
                : OptionalInt.empty();
        return read(
                source.hasKeys() ? source.get("file") : source,
                (file, found) -> purpose.apply(
                        new TableUse(TableFile.read(file), number, source.key() + ": {file: ..., table: N}"), found));
    }

    private Optional<InputFile> open(Setting path, String name) {
        try {
            InputFile file = source.files().apply(name);
            opened.put(name, file.bytes());
            return Optional.of(file);
        } catch (BadInput missing) {
            path.error(missing.problems().get(0).toString());
            return Optional.empty();
        }
    }

    Map<String, byte[]> opened() {
        return opened;
    }
}
