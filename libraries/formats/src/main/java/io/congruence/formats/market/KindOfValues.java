package io.congruence.formats.market;

import io.congruence.formats.BadInput;
import io.congruence.formats.Words;
import io.congruence.formats.market.HistoryUse.Subject;
import io.congruence.formats.market.HistoryUse.Values;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells the levels of an index from its rates of change, when the user has not said which a series holds. The evidence is
 * the cells' percent signs, the header, the signs of the values, and how they move.
 *
 * @param setting how the user states the kind, for messages
 */
record KindOfValues(HistoryFile file, Series series, String setting) {
    /** No usual rate of change has this as its typical size, even in percent. */
    private static final double LARGEST_RATE = 30;

    /** With fewer values, how they move is no evidence. */
    private static final int FEWEST = 10;

    /** The share of steps that cross the median, above which values are too restless for the levels of an index. */
    private static final double RESTLESS = 0.3;

    private static final String CHANGE =
            "change|return|growth|inflation|variation|rendement|rendite|veranderung|teuerung|rate|taux";
    private static final String INDEX = "index|indice|=100|cpi|ipc|lik|level|close|price";
    private static final String OVER_A_YEAR =
            "over(1|one|a)year|yearago|yoy|y/y|year-?(on|over)-?year|(12|twelve)-?month"
                    + "|annual(%|rate|change|inflation)|vorjahr|glissementannuel|surunan|_pc1";
    private static final String OVER_A_STEP = "\\bmom\\b|m/m|qoq|q/q|(month|quarter)-?(on|over)-?(month|quarter)"
            + "|(monthly|quarterly)(%|rate|change|inflation)|(previous|preceding)(month|quarter|period)|vormonat|_pch";

    /** Throws {@link BadInput} if more than one kind is plausible. */
    Values decide(Subject subject) {
        double[] values = series.withoutPadding().numbers();
        Optional<String> evidence = Optional.empty();
        if (series.values().stream().anyMatch(Observation::signed)) {
            evidence = Optional.of("they have percent signs");
        } else if (Sample.typicalSize(values) <= LARGEST_RATE && values.length >= FEWEST) {
            evidence = Arrays.stream(values).filter(value -> value < 0).count() > 1
                    ? Optional.of("some are negative")
                    : subject == Subject.PRICES ? againstPrices(values) : againstMarketLevels(values);
        }
        if (evidence.isEmpty()) {
            return levels(subject, values);
        }
        if (subject == Subject.ANY && Sample.crossings(values) < RESTLESS) {
            throw refusal(
                    "the values are not levels of an index, since " + evidence.get(),
                    "rates, returns or yearly-changes");
        }
        Values kind = subject == Subject.PRICES ? changesOfPrices(values) : returns();
        file.say(
                series,
                "the values are read as " + Words.of(kind).replace('-', ' ') + " and not as levels, since "
                        + evidence.get() + "; " + setting + " decides");
        return kind;
    }

    /** Levels are the usual kind. Where rates are conceivable too, the user is told. */
    private Values levels(Subject subject, double[] values) {
        boolean small = Sample.typicalSize(values) <= LARGEST_RATE;
        if (subject == Subject.PRICES && !small && values.length >= FEWEST && oftenFalls(values, 0.9, 0.2)) {
            throw refusal(
                    "the values often fall by a tenth within a year, which no price index does",
                    "levels, returns or yearly-changes");
        }
        boolean doubtful = subject == Subject.ANY
                || series.scale().isPresent()
                || (subject == Subject.PRICES && oftenFalls(values, 1, 0.15));
        if (small && doubtful) {
            file.say(
                    series,
                    "the values are read as levels of an index, though they are as small as rates; " + setting
                            + " decides");
        } else {
            file.note(series, "the values are levels of an index");
        }
        return Values.LEVELS;
    }

    /** Whether at least this share of the values are below so many times the value of a year before. */
    private boolean oftenFalls(double[] values, double ratio, double share) {
        int lag = Math.max(1, Math.min(values.length / 2, 12 / Math.max(1, series.monthsPerStep())));
        double[] ratios = IntStream.range(lag, values.length)
                .mapToDouble(t -> values[t] / values[t - lag])
                .toArray();
        return Sample.share(ratios, own -> own < ratio) >= share;
    }

    private Values returns() {
        return series.isCalled("(?<![a-z])(log(?!is)|ln(?![a-z]))|log_?ret") ? Values.LOG_RETURNS : Values.RETURNS;
    }

    /** A price index seldom falls over a year, and hardly ever by a tenth. A rate of inflation often does both. */
    private Optional<String> againstPrices(double[] values) {
        refuseGrowthFactors(values);
        if (oftenFalls(values, 0.9, 0.2)) {
            return Optional.of("they often fall by a tenth within a year");
        }
        if (!oftenFalls(values, 1, 0.15)) {
            if (series.scale().isPresent()) {
                throw refusal("the values rise as a price index does, but have the unit of rates", "levels or returns");
            }
            return Optional.empty();
        }
        if (series.scale().isPresent()) {
            return Optional.of("the file gives them the unit of rates");
        }
        if (series.isCalled(INDEX) && !series.isCalled(CHANGE)) {
            return Optional.empty();
        }
        throw refusal("the values could be a price index or rates of inflation", "levels, returns or yearly-changes");
    }

    private Optional<String> againstMarketLevels(double[] values) {
        if (values.length >= 3 * FEWEST && Sample.crossings(values) > RESTLESS) {
            refuseGrowthFactors(values);
            throw refusal("the values jump about as returns do, though hardly any is negative", "levels or returns");
        }
        return Optional.empty();
    }

    private void refuseGrowthFactors(double[] values) {
        if (Math.abs(Sample.median(values) - 1.02) < 0.06 && Sample.crossings(values) > RESTLESS / 2) {
            throw refusal("the values stay near 1, as growth factors do", "factors or levels");
        }
    }

    /**
     * A rate in a row for each month may cover that month or the twelve up to it. Changes over twelve months overlap, so
     * they move slowly, and they are too large to be a month's.
     */
    private Values changesOfPrices(double[] values) {
        int step = series.monthsPerStep();
        if (step >= 12) {
            return returns();
        }
        if (!series.isCalled("annuali[sz]|compounded")) {
            if (series.isCalled(OVER_A_YEAR) != series.isCalled(OVER_A_STEP)) {
                return series.isCalled(OVER_A_YEAR) ? Values.YEARLY_CHANGES : returns();
            }
            boolean decimals = series.values().stream().anyMatch(Observation::signed)
                    || (series.scale().isEmpty() && Sample.typicalSize(values) < 0.05);
            double yearlyIfSteps = Sample.median(values) / (decimals ? 1 : 100) * 12 / Math.max(1, step);
            boolean slow = Sample.crossings(values) < 0.1 + 0.05 * step;
            if (slow && yearlyIfSteps > 0.1) {
                return Values.YEARLY_CHANGES;
            }
            if (!slow && Math.abs(yearlyIfSteps) < 0.06) {
                return returns();
            }
        }
        throw refusal(
                "the values are rates of change, and could each cover one row or twelve months",
                "returns or yearly-changes");
    }

    private BadInput refusal(String doubt, String choices) {
        return file.refusal(series, doubt + "; set " + setting + " to " + choices);
    }
}
