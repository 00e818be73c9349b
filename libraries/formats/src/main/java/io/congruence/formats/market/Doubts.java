package io.congruence.formats.market;

import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Names the rows of a history that are more likely to be faults of the file than moves of the market. */
final class Doubts {
    private static final int LISTED = 5;

    /** The steps on each side whose spread a step is compared with, besides that of the whole series. */
    private static final int NEARBY = 12;

    /** In standard deviations. The crashes of 1929 and 1987 stay below it. */
    private static final double UNUSUAL = 9;

    /** In logarithms. A split of two for one is 0.69, and is named however volatile the series. */
    private static final double ALWAYS_NAMED = 0.55;

    private final HistoryFile file;
    private final Series series;
    private final List<Problem> found = new ArrayList<>();

    /** Takes the part of a series that is used. */
    Doubts(HistoryFile file, Series series) {
        this.file = file;
        this.series = series;
    }

    /** A split, a new base or a misplaced decimal point among the levels of an index. */
    void ofLevels() {
        List<Observation> levels =
                series.values().stream().filter(level -> level.value() > 0).toList();
        double[] steps = IntStream.range(1, levels.size())
                .mapToDouble(
                        t -> Math.log(levels.get(t).value() / levels.get(t - 1).value()))
                .toArray();
        double trend = Sample.median(steps);
        double deviation = Sample.deviation(steps);
        // A price index can jump by a few percent when a tax changes, and a market by a quarter in a day.
        double least = series.isDaily() ? 0.3 : 0.07;
        double most = series.monthsPerStep() < 12 ? ALWAYS_NAMED : 2 * ALWAYS_NAMED;
        for (int t = 0; t < steps.length; t++) {
            double jump = Math.abs(steps[t] - trend);
            if (jump <= least) {
                continue;
            }
            double[] nearby =
                    Arrays.copyOfRange(steps, Math.max(0, t - NEARBY), Math.min(steps.length, t + NEARBY + 1));
            if (jump > Math.min(most, UNUSUAL * Math.max(deviation, Sample.deviation(nearby)))) {
                boolean returns = t + 1 < steps.length && Math.abs(steps[t] + steps[t + 1] - 2 * trend) < jump / 4;
                add(
                        levels.get(t + 1),
                        returns
                                ? times((steps[t] - steps[t + 1]) / 2)
                                        + " its neighbours, as if a digit or the decimal point were wrong"
                                : times(steps[t]) + " the one before, as after a split or a new base");
                t += returns ? 1 : 0;
            }
        }
        report();
    }

    /** Interest rates or yields, in decimals: one of 100% or more, or a change of unit. */
    void ofRates() {
        List<Observation> rates = series.values();
        for (int t = 0; t < rates.size(); t++) {
            double size = Math.abs(rates.get(t).value());
            double before = Math.abs(rates.get(Math.max(0, t - 1)).value());
            double ratio = Math.max(size, before) / Math.min(size, before);
            if (size >= 1) {
                add(rates.get(t), percent(rates.get(t)) + " a year, if --unit is right");
            } else if (before < 1 && ratio > 8 && Math.abs(size - before) > 0.02 && !returnsFromDoubt(t)) {
                add(
                        rates.get(t),
                        percent(rates.get(t)) + " after " + percent(rates.get(t - 1))
                                + ", as if the unit or the decimal point had changed");
            }
        }
        report();
    }

    private boolean returnsFromDoubt(int t) {
        return !found.isEmpty()
                && found.get(found.size() - 1).line()
                        == series.values().get(t - 1).line();
    }

    /** Simple returns in decimals. Some publishers write -99.99 for no value. */
    void ofReturns() {
        double most = series.monthsPerStep() < 12 ? 1 : 3;
        series.values().stream()
                .filter(value -> value.value() >= most || value.value() <= -0.9)
                .forEach(value -> add(value, "a change of " + percent(value) + ", if --values and --unit are right"));
        report();
    }

    private static String times(double logRatio) {
        return twoFigures(Math.exp(logRatio)) + " times";
    }

    private static String percent(Observation rate) {
        return BigDecimal.valueOf(rate.value())
                        .movePointRight(2)
                        .round(new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    private static String twoFigures(double value) {
        return BigDecimal.valueOf(Math.min(value, Double.MAX_VALUE))
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
    }

    private void add(Observation value, String what) {
        found.add(file.at(
                value,
                series.header(),
                "the value of " + value.date().text() + " is " + what
                        + "; check it, or choose a stretch without it with --from and --to"));
    }

    private void report() {
        found.stream().limit(LISTED).forEach(file.problems::warn);
        if (found.size() > LISTED) {
            BitSet lines = new BitSet();
            found.stream().skip(LISTED).forEach(problem -> lines.set(problem.line()));
            file.problems.warn(new Problem(
                    file.name,
                    0,
                    series.header(),
                    (found.size() - LISTED) + " more values are as doubtful, on " + Words.lines(lines)));
        }
    }
}
