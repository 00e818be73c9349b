package io.congruence.formats.study;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.tables.TableChoice;
import io.congruence.formats.tables.TableFile;
import io.congruence.formats.tables.TableUse;
import io.congruence.formats.yaml.Setting;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Opens the files that a study names, and remembers its tables. */
final class NamedFiles {
    private final StudySource source;
    private final Problems problems;
    private final Map<String, InputFile> tables = new LinkedHashMap<>();

    NamedFiles(StudySource source, Problems problems) {
        this.source = source;
        this.problems = problems;
    }

    /** A file is named by its path, or by {@code {file: PATH}} with further keys. */
    static Setting pathOf(Setting named) {
        return named.hasKeys() ? named.get("file") : named;
    }

    /** How a message calls one of those further keys. */
    static UnaryOperator<String> namesIn(Setting named) {
        return key -> named.hasKeys() ? named.key() + "." + key : named.key() + ": {file: ..., " + key + ": ...}";
    }

    /** Empty if the file is missing, which is reported at the key, or refused, which is reported in the file. */
    <T> Optional<T> read(Setting named, BiFunction<InputFile, Problems, T> reader) {
        Setting path = pathOf(named);
        Optional<T> result = path.text()
                .flatMap(name -> open(path, name))
                .filter(file -> named.isSound())
                .flatMap(file -> problems.attempt(() -> reader.apply(file, problems)));
        if (result.isEmpty()) {
            path.markUnsound();
        }
        return result;
    }

    /** Puts a table to a purpose. */
    <T> Optional<T> table(Setting named, BiFunction<TableUse, Problems, T> purpose) {
        TableChoice choice = TableSection.read(named, namesIn(named));
        return keep(
                named,
                (file, found) -> purpose.apply(
                        TableUse.inStudy(TableFile.read(file, choice.conventions(), found), choice, found), found));
    }

    /** Reads a file that is stored whole with a run. */
    <T> Optional<T> keep(Setting named, BiFunction<InputFile, Problems, T> reader) {
        return read(named, (file, found) -> {
            tables.put(pathOf(named).text().orElseThrow(), file);
            return reader.apply(file, found);
        });
    }

    private Optional<InputFile> open(Setting path, String name) {
        if (name.chars().anyMatch(Character::isISOControl)) {
            path.error("in double quotes a backslash starts an escape; write the path without them, or with /");
            return Optional.empty();
        }
        try {
            return Optional.of(source.files().apply(name));
        } catch (BadInput missing) {
            path.error(missing.problems().get(0).toString());
            return Optional.empty();
        }
    }

    /** By their paths as written. */
    Map<String, InputFile> tables() {
        return tables;
    }
}
