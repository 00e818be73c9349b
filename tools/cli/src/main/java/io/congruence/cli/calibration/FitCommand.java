package io.congruence.cli.calibration;

import io.congruence.cli.Output;
import io.congruence.cli.TextTable;
import io.congruence.engine.calibration.Fit;
import io.congruence.engine.calibration.History;
import io.congruence.formats.Words;
import io.congruence.formats.market.HistoryUse;
import io.congruence.formats.market.HistoryUse.Subject;
import io.congruence.formats.market.HistoryUse.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that fits one model to one column, and prints it as a block of a study. */
abstract class FitCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A table with a date, month or year in each row.")
    Path file;

    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The series, if the file has several: its header, code or letter.")
    @Nullable
    String column;

    @Mixin
    HistoryFlags flags;

    @Mixin
    Output output;

    /**
     * The first fit is of the requested model, and any others are for comparison. The block is YAML for a study file.
     */
    record Fitted(String column, History history, List<Fit> fits, String block) {}

    private record Result(
            String model,
            Map<String, Double> parameters,
            Map<String, Double> standardErrors,
            double logLikelihood,
            int observations,
            double aic,
            double bic,
            String column,
            String from,
            String to,
            List<Fit> alternatives,
            String study) {}

    abstract Fitted fit(HistoryUse history);

    @Override
    public final Integer call() throws IOException {
        Fitted fitted = flags.with(file, this::fit);
        Fit fit = fitted.fits().get(0);
        Result result = new Result(
                fit.model(),
                fit.parameters(),
                fit.standardErrors(),
                fit.logLikelihood(),
                fit.observations(),
                fit.aic(),
                fit.bic(),
                fitted.column(),
                fitted.history().monthOf(0).toString(),
                fitted.history().last().toString(),
                fitted.fits().subList(1, fitted.fits().size()),
                "economy:\n  " + fitted.block());
        output.print(result, () -> {
            TextTable parameters = new TextTable(2).row("Model", "Parameter", "Estimate", "Standard error");
            TextTable models = new TextTable(1).row("Model", "Log-likelihood", "AIC", "BIC");
            for (Fit one : fitted.fits()) {
                one.parameters()
                        .forEach((name, value) -> parameters.row(
                                one.model(),
                                name,
                                TextTable.decimal(value, 6),
                                TextTable.decimal(
                                        Objects.requireNonNull(
                                                one.standardErrors().get(name)),
                                        6)));
                models.row(
                        one.model(),
                        TextTable.decimal(one.logLikelihood(), 3),
                        TextTable.decimal(one.aic(), 1),
                        TextTable.decimal(one.bic(), 1));
            }
            return Words.quoted(result.column()) + ", " + result.from() + " to " + result.to() + ": "
                    + result.observations() + " observations\n\n" + parameters + "\n\n" + models
                    + (fitted.fits().size() > 1 ? "\nThe lower AIC and BIC are the better." : "")
                    + "\n\nFor a study:\n\n" + result.study();
        });
        return 0;
    }

    final String column(HistoryUse history, String usual) {
        return history.column(Optional.ofNullable(column), usual);
    }

    /** What the column holds: as {@code --values} says, or else by the evidence. */
    static Values kindOf(@Nullable String word, HistoryUse history, String name, Subject subject) {
        List<Values> known = Stream.of(Values.values())
                .filter(kind -> kind != Values.RATES && (kind != Values.YEARLY_CHANGES || subject == Subject.PRICES))
                .toList();
        return word == null ? history.kindOf(name, subject, "--values") : HistoryFlags.choice("--values", word, known);
    }

    static String keys(Map<String, Double> parameters) {
        return parameters.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + TextTable.significant(entry.getValue(), 6))
                .collect(Collectors.joining(", "));
    }
}
