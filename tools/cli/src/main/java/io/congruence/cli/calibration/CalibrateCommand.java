package io.congruence.cli.calibration;

import io.congruence.cli.Failure;
import io.congruence.cli.Terminal;
import io.congruence.engine.calibration.CirFit;
import io.congruence.engine.calibration.EquityFit;
import io.congruence.engine.calibration.Fit;
import io.congruence.engine.calibration.History;
import io.congruence.engine.calibration.InflationFit;
import io.congruence.engine.calibration.NoFit;
import io.congruence.formats.BadInput;
import io.congruence.formats.market.HistoryUse;
import io.congruence.formats.market.HistoryUse.Dividends;
import io.congruence.formats.market.HistoryUse.Subject;
import io.congruence.formats.market.HistoryUse.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code alm calibrate}. */
@Command(
        name = "calibrate",
        description = "Fit a model to history by maximum likelihood.",
        subcommands = {
            CalibrateCommand.Cir.class,
            CalibrateCommand.Inflation.class,
            CalibrateCommand.Equity.class,
            CorrelationsCommand.class
        })
public final class CalibrateCommand {
    /** Steps that add up to more than this in a typical year are more likely to be yearly rates. */
    private static final double HIGH_INFLATION = 0.15;

    @Command(name = "cir", description = "The short rate, from yields of bills.")
    static final class Cir extends FitCommand {
        @Option(names = "--normal", description = "Use Gagné's normal approximation, and not the exact likelihood.")
        boolean normal;

        @Override
        Fitted fit(HistoryUse history) {
            String name = column(history, ".*(rate|yield|bill|taux|zins).*");
            History rates = history.positiveRates(name);
            Fit fit = CirFit.of(rates.toArray(), rates.monthsPerStep() / 12.0, !normal);
            return new Fitted(
                    name,
                    rates,
                    List.of(fit),
                    "rates: {model: cir, "
                            + keys(Map.of(
                                    "initial", rates.values().get(rates.values().size() - 1))) + ", "
                            + keys(fit.parameters()) + "}");
        }
    }

    @Command(
            name = "inflation",
            description = "Yearly inflation, from a price index or its changes, with and without persistence.")
    static final class Inflation extends FitCommand {
        @Option(names = "--ar1", description = "Give the parameters of the model with persistence.")
        boolean persistent;

        @Option(
                names = "--values",
                paramLabel = "KIND",
                description = "levels, returns, log-returns, factors or yearly-changes (default: by the evidence).")
        @Nullable
        String values;

        @Override
        Fitted fit(HistoryUse history) {
            String name = column(history, "cpi|ipc|(consumer)?priceindex|index|indice");
            Values kind = kindOf(values, history, name, Subject.PRICES);
            History steps = history.changes(name, kind, Optional.empty());
            History years = steps.summed(12, steps.last());
            if (kind != Values.LEVELS
                    && steps.monthsPerStep() < 12
                    && 2
                                    * years.values().stream()
                                            .filter(year -> year > HIGH_INFLATION)
                                            .count()
                            > years.values().size()) {
                Terminal.note(
                        "warning: the rates add up to more than 15% in most years; if each covers twelve months, give --values yearly-changes");
            }
            List<Fit> fits = new ArrayList<>(List.of(InflationFit.independent(years.toArray())));
            try {
                fits.add(persistent ? 0 : 1, InflationFit.persistent(years.toArray()));
            } catch (NoFit refusal) {
                if (persistent) {
                    throw refusal;
                }
                Terminal.note("warning: " + refusal.getMessage());
            }
            String initial = persistent
                    ? ", "
                            + keys(Map.of(
                                    "initial", years.values().get(years.values().size() - 1)))
                    : "";
            return new Fitted(
                    name, years, fits, "inflation: {" + keys(fits.get(0).parameters()) + initial + "}");
        }
    }

    @Command(name = "equity", description = "Two regimes of monthly returns, beside a plain lognormal.")
    static final class Equity extends FitCommand {
        @Option(
                names = "--values",
                paramLabel = "KIND",
                description = "levels, returns, log-returns or factors (default: by the evidence).")
        @Nullable
        String values;

        @Option(
                names = "--dividends",
                paramLabel = "NAME",
                description = "A column of yearly dividends for one unit of the index.")
        @Nullable
        String amounts;

        @Option(names = "--dividend-yield", paramLabel = "NAME", description = "A column of yearly dividend yields.")
        @Nullable
        String yields;

        @Override
        Fitted fit(HistoryUse history) {
            if (amounts != null && yields != null) {
                throw Failure.badInput("give --dividends or --dividend-yield, not both");
            }
            Optional<Dividends> dividends = Optional.ofNullable(amounts == null ? yields : amounts)
                    .map(header -> new Dividends(header, amounts == null));
            String name = (column == null && dividends.isEmpty() ? history.adjustedClose() : Optional.<String>empty())
                    .orElseGet(() -> column(history, "close|price|level|index|value|sp500|cours|kurs"));
            Values kind = values == null && dividends.isPresent()
                    ? Values.LEVELS
                    : kindOf(values, history, name, Subject.EQUITIES);
            if (dividends.isEmpty() && kind == Values.LEVELS) {
                history.warnOfUnusedDividends(name);
            }
            History returns = history.changes(name, kind, dividends);
            if (returns.monthsPerStep() != 1) {
                throw new BadInput(file.toString(), 0, "the regimes are monthly, and so must the history be");
            }
            Fit fit = EquityFit.twoRegimes(returns.toArray());
            return new Fitted(
                    name,
                    returns,
                    List.of(fit, EquityFit.lognormal(returns.toArray())),
                    "equities:\n    fitted: {" + keys(fit.parameters()) + "}");
        }
    }
}
