package io.congruence.formats.tables;

import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.AgeBasis;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.study.TableSection;
import io.congruence.formats.tables.TableFile.Table;
import io.congruence.formats.yaml.Setting;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;

/** Reads tables as a command does, on 31 December 2025. Settings are a study's keys beside {@code file}, as YAML. */
final class Tables {
    final Problems problems = new Problems();

    static InputFile text(String text) {
        return new InputFile("t", text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
    }

    TableChoice choice(String settings) {
        return TableSection.read(Setting.document("study", "{" + settings + "}", List.of(), problems), key -> key);
    }

    TableFile file(InputFile file, String settings) {
        return TableFile.read(file, choice(settings).conventions(), problems);
    }

    List<String> descriptions(InputFile file, String settings) {
        return file(file, settings).tables().stream().map(Table::description).toList();
    }

    TableUse use(InputFile file, String settings) {
        return new TableUse(file(file, settings), choice(settings));
    }

    DeathRates mortality(InputFile file, String settings) {
        return use(file, settings).asMortality(LocalDate.of(2025, 12, 31), AgeBasis.LAST_BIRTHDAY, problems);
    }

    String warnings() {
        return problems.warnings().toString();
    }
}
