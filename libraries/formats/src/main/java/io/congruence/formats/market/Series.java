package io.congruence.formats.market;

import io.congruence.formats.tabular.Scale;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A series as its file dates it, which may be by the day.
 *
 * @param words all that the file calls it or says of it, in lower case and without spaces
 * @param scale the unit that its format, header or row of units names
 * @param values in order of date, without the blank ones
 * @param rows a line for each month in which the series has a row, even a blank one
 */
record Series(
        String header,
        String words,
        Optional<Scale> scale,
        List<Observation> values,
        NavigableMap<YearMonth, Integer> rows) {
    Series with(List<Observation> others) {
        return new Series(header, words, scale, others, rows);
    }

    Series map(DoubleUnaryOperator change) {
        return with(values.stream()
                .map(value -> value.with(change.applyAsDouble(value.value())))
                .toList());
    }

    /** Each month's last value. */
    NavigableMap<YearMonth, Observation> byMonth() {
        NavigableMap<YearMonth, Observation> months = new TreeMap<>();
        values.forEach(value -> months.put(value.date().month(), value));
        return months;
    }

    double[] numbers() {
        return values.stream().mapToDouble(Observation::value).toArray();
    }

    boolean isCalled(String pattern) {
        return Pattern.compile(pattern).matcher(words).find();
    }

    /** Whether most values share their month with another, as daily and weekly ones do. */
    boolean isDaily() {
        long months =
                values.stream().map(value -> value.date().month()).distinct().count();
        return 3 * months <= 2L * values.size() && !values.isEmpty();
    }

    /** The usual number of months from one value to the next; 0 for daily values. */
    int monthsPerStep() {
        return (int) Sample.median(IntStream.range(1, values.size())
                .mapToDouble(t -> values.get(t - 1)
                        .date()
                        .month()
                        .until(values.get(t).date().month(), ChronoUnit.MONTHS))
                .toArray());
    }

    /** Drops trailing zeros, which some publishers write for the latest months that they do not have yet. */
    Series withoutPadding() {
        int end = values.size();
        while (end > 0 && values.get(end - 1).value() == 0) {
            end--;
        }
        return with(values.subList(0, end));
    }
}
