package io.congruence.cli.calibration;

import io.congruence.cli.ConventionFlags;
import io.congruence.cli.Terminal;
import io.congruence.engine.calibration.NoFit;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.market.Dating;
import io.congruence.formats.market.HistoryFile;
import io.congruence.formats.market.HistoryUse;
import io.congruence.formats.market.HistoryUse.Unit;
import io.congruence.formats.market.MonthlyRule;
import io.congruence.formats.study.MembersSection;
import io.congruence.formats.tabular.Conventions;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which part of a history is used, and how its file is read. */
final class HistoryFlags {
    @Option(names = "--from", paramLabel = "YYYY-MM", description = "The first row that is used.")
    @Nullable
    YearMonth from;

    @Option(names = "--to", paramLabel = "YYYY-MM", description = "The last row that is used.")
    @Nullable
    YearMonth to;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of rates, returns and yields: percent or decimal (default: by their header or size).")
    @Nullable
    String unit;

    @Option(
            names = "--monthly",
            paramLabel = "RULE",
            description = "Which of a month's daily values is used: last (default), first or mean.")
    @Nullable
    String monthly;

    @Mixin
    ConventionFlags reading;

    /** Reads the history and applies the function to it. Warnings about the file are printed even if that fails. */
    <T> T with(Path file, Function<HistoryUse, T> work) {
        Problems problems = new Problems();
        Conventions conventions = reading.asKeys().read(MembersSection::read).conventions();
        Optional<Unit> stated = Optional.ofNullable(unit).map(word -> choice("--unit", word, List.of(Unit.values())));
        Optional<MonthlyRule> rule =
                Optional.ofNullable(monthly).map(word -> choice("--monthly", word, List.of(MonthlyRule.values())));
        try {
            return work.apply(new HistoryUse(
                    new HistoryFile(InputFile.read(file), conventions, problems),
                    Optional.ofNullable(from),
                    Optional.ofNullable(to),
                    stated,
                    new Dating(rule, false)));
        } catch (NoFit refusal) {
            throw new BadInput(file.toString(), 0, Objects.toString(refusal.getMessage()));
        } finally {
            Terminal.warn(problems.warnings());
        }
    }

    static <E extends Enum<E>> E choice(String flag, String word, List<E> known) {
        return known.stream()
                .filter(one -> Words.of(one).equals(word))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        flag,
                        0,
                        Words.quoted(word) + " is not known here; "
                                + Words.suggestion(
                                        word, known.stream().map(Words::of).toList())));
    }
}
