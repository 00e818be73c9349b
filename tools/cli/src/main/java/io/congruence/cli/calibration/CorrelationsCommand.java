package io.congruence.cli.calibration;

import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.Terminal;
import io.congruence.cli.TextTable;
import io.congruence.engine.calibration.CorrelationFit;
import io.congruence.engine.calibration.Fit;
import io.congruence.engine.calibration.History;
import io.congruence.engine.calibration.NoFit;
import io.congruence.formats.Words;
import io.congruence.formats.market.Dating;
import io.congruence.formats.market.HistoryUse;
import io.congruence.formats.market.HistoryUse.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm calibrate correlations}. */
@Command(
        name = "correlations",
        description = "Correlations between the changes of series, over the months that all of them have.")
final class CorrelationsCommand implements Callable<Integer> {
    private static final Pattern SERIES = Pattern.compile("(\\p{L}[\\p{L}\\p{N}_-]*)=([^#]+)(?:#([^#]*)(?:#(.*))?)?");

    @Parameters(
            arity = "2..*",
            paramLabel = "NAME=FILE[#COLUMN[#KIND]]",
            description =
                    "KIND is levels, returns, log-returns, factors, yearly-changes or rates (default: by the evidence).")
    List<String> series;

    @Option(names = "--yearly", description = "Of yearly changes, as a study's factors are, and not of each step's.")
    boolean yearly;

    @Option(
            names = "--previous-month",
            paramLabel = "NAME",
            description = "A series whose values, dated at the start of a month, close the month before.")
    List<String> shifted = new ArrayList<>();

    @Mixin
    HistoryFlags flags;

    @Mixin
    Output output;

    private record Result(
            Map<String, Map<String, Double>> parameters,
            Map<String, Map<String, Double>> standardErrors,
            int observations,
            String from,
            String to,
            String study) {}

    @Override
    public Integer call() throws IOException {
        Map<String, History> changes = new LinkedHashMap<>();
        Map<String, Dating.Timing> timings = new LinkedHashMap<>();
        for (String one : series) {
            Matcher parts = SERIES.matcher(one);
            if (!parts.matches() || changes.containsKey(parts.group(1))) {
                throw Failure.badInput(Words.quoted(one) + " is not NAME=FILE[#COLUMN[#KIND]] with a name of its own");
            }
            String name = parts.group(1);
            Optional<Values> stated = Optional.ofNullable(parts.group(4))
                    .map(word -> HistoryFlags.choice(one, word, List.of(Values.values())));
            Optional<String> named = Optional.ofNullable(parts.group(3)).filter(text -> !text.isEmpty());
            changes.put(name, flags.with(Path.of(parts.group(2)), asWritten -> {
                HistoryUse history = shifted.contains(name) ? asWritten.inPreviousMonths() : asWritten;
                String column = named.or(history::adjustedClose).orElseGet(() -> history.column(named, ""));
                Values kind = stated.orElseGet(
                        () -> history.kindOf(column, HistoryUse.Subject.ANY, "KIND in " + name + "=FILE#COLUMN#KIND"));
                timings.put(name, history.timing(column));
                return (kind == Values.LEVELS || kind == Values.FACTORS ? history.withoutUnit() : history)
                        .changes(column, kind, Optional.empty());
            }));
        }
        for (String name : shifted) {
            if (!changes.containsKey(name)) {
                throw Failure.badInput("--previous-month: there is no series " + Words.quoted(name) + "; "
                        + Words.suggestion(name, changes.keySet()));
            }
        }
        warnOfDaysApart(timings, changes);
        try {
            print(List.copyOf(changes.keySet()), History.inCommon(List.copyOf(changes.values()), yearly ? 12 : 1));
        } catch (NoFit refusal) {
            throw Failure.badInput(Objects.toString(refusal.getMessage()));
        }
        return 0;
    }

    /** The first of a month can also label that whole month, so the series are paired as written unless the user says otherwise. */
    private static void warnOfDaysApart(Map<String, Dating.Timing> timings, Map<String, History> changes) {
        timings.keySet().stream()
                .filter(name -> timings.get(name) == Dating.Timing.MONTH_ENDS)
                .findFirst()
                .ifPresent(ends -> timings.forEach((name, timing) -> {
                    if (timing == Dating.Timing.MONTH_STARTS) {
                        YearMonth month = Collections.min(List.of(
                                Objects.requireNonNull(changes.get(name)).last(),
                                Objects.requireNonNull(changes.get(ends)).last()));
                        Terminal.note("warning: " + ends + " is dated at the ends of months and " + name
                                + " at their starts, so its row of " + month.atDay(1) + " is paired with "
                                + month.atEndOfMonth() + ", not with "
                                + month.atDay(1).minusDays(1)
                                + ". That is right if the date labels the whole month; if it is the day of the value, give --previous-month "
                                + name);
                    }
                }));
    }

    private void print(List<String> names, List<History> common) throws IOException {
        Map<String, Map<String, Double>> parameters = new LinkedHashMap<>();
        Map<String, Map<String, Double>> errors = new LinkedHashMap<>();
        TextTable table = new TextTable(2).row("Series", "With", "Correlation", "Standard error");
        for (int i = 0; i < names.size(); i++) {
            for (int j = i + 1; j < names.size(); j++) {
                Fit fit =
                        CorrelationFit.of(common.get(i).toArray(), common.get(j).toArray());
                double error = Objects.requireNonNull(fit.standardErrors().get("correlation"));
                parameters
                        .computeIfAbsent(names.get(i), name -> new LinkedHashMap<>())
                        .put(names.get(j), fit.get("correlation"));
                errors.computeIfAbsent(names.get(i), name -> new LinkedHashMap<>())
                        .put(names.get(j), error);
                table.row(
                        names.get(i),
                        names.get(j),
                        TextTable.decimal(fit.get("correlation"), 4),
                        TextTable.decimal(error, 4));
            }
        }
        String block = parameters.entrySet().stream()
                .map(row -> "\n    " + row.getKey() + ": {" + FitCommand.keys(row.getValue()) + "}")
                .collect(Collectors.joining("", "economy:\n  correlations:", ""));
        History first = common.get(0);
        Result result = new Result(
                parameters,
                errors,
                first.values().size(),
                first.monthOf(0).toString(),
                first.last().toString(),
                block);
        output.print(
                result,
                () -> result.from() + " to " + result.to() + ": " + result.observations() + " observations\n\n" + table
                        + "\n\nFor a study:\n\n" + block);
    }
}
