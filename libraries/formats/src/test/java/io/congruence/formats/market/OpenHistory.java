package io.congruence.formats.market;

import io.congruence.engine.calibration.Fit;
import io.congruence.engine.calibration.History;
import io.congruence.engine.calibration.InflationFit;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.market.HistoryUse.Subject;
import io.congruence.formats.tabular.Conventions;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A history under test, with the warnings that it gives. */
record OpenHistory(HistoryUse use, Problems problems) {
    /** A pilcrow ends a line. */
    static OpenHistory of(String text) {
        return of(new InputFile("h.csv", text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8)));
    }

    static OpenHistory of(InputFile file) {
        Problems problems = new Problems();
        HistoryFile opened = new HistoryFile(file, Conventions.none(key -> "--" + key), problems);
        return new OpenHistory(new HistoryUse(opened, Optional.empty(), Optional.empty(), Optional.empty()), problems);
    }

    /** So many rows of one series, at month ends from January 2000. */
    static OpenHistory of(String header, int monthsPerStep, int rows, IntFunction<Object> value) {
        return of(IntStream.range(0, rows)
                .mapToObj(t -> YearMonth.of(2000, 1)
                                .plusMonths((long) t * monthsPerStep)
                                .atEndOfMonth() + "," + value.apply(t))
                .collect(Collectors.joining("¶", "date," + header + "¶", "")));
    }

    OpenHistory to(String month) {
        return new OpenHistory(
                new HistoryUse(use.file(), use.from(), Optional.of(YearMonth.parse(month)), use.unit(), use.dating()),
                problems);
    }

    OpenHistory by(MonthlyRule rule) {
        return new OpenHistory(
                new HistoryUse(use.file(), use.from(), use.to(), use.unit(), new Dating(Optional.of(rule), false)),
                problems);
    }

    /** The file's only series. */
    String column() {
        return use.column(Optional.empty(), "");
    }

    History rates() {
        return use.positiveRates(column());
    }

    /** Of whatever the evidence says that the series holds. */
    History changes(String column, Subject subject) {
        return use.changes(column, use.kindOf(column, subject, "--values"), Optional.empty());
    }

    Fit inflation(String column) {
        History steps = changes(column, Subject.PRICES);
        return InflationFit.independent(steps.summed(12, steps.last()).toArray());
    }

    String warnings() {
        return problems.warnings().stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
