package io.congruence.engine.calibration;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Values at equal steps, without a gap.
 *
 * @param last the month of the last value
 */
public record History(YearMonth last, int monthsPerStep, List<Double> values) {
    public double[] toArray() {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public YearMonth monthOf(int place) {
        return last.minusMonths((values.size() - 1L - place) * monthsPerStep);
    }

    /** Each value less the one before. */
    public History differences() {
        return new History(
                last,
                monthsPerStep,
                IntStream.range(1, values.size())
                        .mapToObj(t -> values.get(t) - values.get(t - 1))
                        .toList());
    }

    /**
     * Log total returns of a series of index levels: ln(level(t) (1 + yield(t) x step in years) / level(t - 1)). The
     * dividend yield is yearly, and a step's dividend is paid at its end.
     */
    public History logReturns(IntToDoubleFunction dividendYield) {
        return new History(
                last,
                monthsPerStep,
                IntStream.range(1, values.size())
                        .mapToObj(t -> Math.log(values.get(t)
                                * (1 + dividendYield.applyAsDouble(t) * monthsPerStep / 12)
                                / values.get(t - 1)))
                        .toList());
    }

    /**
     * Sums the values over consecutive periods of so many months, the last of which ends in the month {@code end}. An
     * incomplete first period is left out.
     */
    public History summed(int months, YearMonth end) {
        long after = end.until(last, ChronoUnit.MONTHS);
        if (months % monthsPerStep != 0 || after % monthsPerStep != 0) {
            throw new NoFit("the series are not observed in the same months");
        }
        int each = months / monthsPerStep;
        int count = (int) Math.max(0, values.size() - after / monthsPerStep);
        return new History(
                end,
                months,
                IntStream.range(0, count / each)
                        .mapToObj(n -> values.subList(count % each + n * each, count % each + (n + 1) * each).stream()
                                .mapToDouble(Double::doubleValue)
                                .sum())
                        .toList());
    }

    /** The changes of several series over the periods that all of them cover. */
    public static List<History> inCommon(List<History> series, int leastMonths) {
        YearMonth end = series.stream()
                .map(History::last)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        int months = series.stream().mapToInt(History::monthsPerStep).reduce(leastMonths, Math::max);
        List<History> summed =
                series.stream().map(one -> one.summed(months, end)).toList();
        int count = summed.stream().mapToInt(one -> one.values().size()).min().orElseThrow();
        return summed.stream()
                .map(one -> new History(
                        end,
                        months,
                        one.values()
                                .subList(
                                        one.values().size() - count,
                                        one.values().size())))
                .toList();
    }
}
