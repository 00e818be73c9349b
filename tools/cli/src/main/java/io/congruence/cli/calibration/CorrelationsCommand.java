package io.congruence.cli.calibration;

import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.TextTable;
import io.congruence.engine.calibration.CorrelationFit;
import io.congruence.engine.calibration.Fit;
import io.congruence.engine.calibration.History;
import io.congruence.engine.calibration.NoFit;
import io.congruence.formats.Words;
import io.congruence.formats.market.HistoryUse.Values;
import java.io.IOException;
import java.nio.file.Path;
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
            description = "KIND is levels (default), returns, log-returns or rates.")
    List<String> series;

    @Option(names = "--yearly", description = "Of yearly changes, as a study's factors are, and not of each step's.")
    boolean yearly;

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
        for (String one : series) {
            Matcher parts = SERIES.matcher(one);
            if (!parts.matches() || changes.containsKey(parts.group(1))) {
                throw Failure.badInput(Words.quoted(one) + " is not NAME=FILE[#COLUMN[#KIND]] with a name of its own");
            }
            Values kind = HistoryFlags.choice(
                    one, Objects.requireNonNullElse(parts.group(4), "levels"), List.of(Values.values()));
            Optional<String> column = Optional.ofNullable(parts.group(3)).filter(name -> !name.isEmpty());
            changes.put(
                    parts.group(1),
                    flags.with(
                            Path.of(parts.group(2)),
                            history -> (kind == Values.LEVELS ? history.withoutUnit() : history)
                                    .changes(history.column(column, ""), kind, Optional.empty())));
        }
        try {
            print(List.copyOf(changes.keySet()), History.inCommon(List.copyOf(changes.values()), yearly ? 12 : 1));
        } catch (NoFit refusal) {
            throw Failure.badInput(Objects.toString(refusal.getMessage()));
        }
        return 0;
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
