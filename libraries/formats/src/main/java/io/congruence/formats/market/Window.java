package io.congruence.formats.market;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The months of a history that the user asks for, both ends included. */
record Window(HistoryFile file, Optional<YearMonth> from, Optional<YearMonth> to) {
    static final String ADVICE = "; --from and --to choose a stretch without it";

    private static final int LISTED_GAPS = 5;

    private boolean has(YearMonth month) {
        return !month.isBefore(from.orElse(month)) && !month.isAfter(to.orElse(month));
    }

    Series within(Series series) {
        return series.with(series.values().stream()
                .filter(value -> has(value.date().month()))
                .toList());
    }

    /** Keeps the last month of a series, and the same month of each earlier year. */
    Series yearly(Series series) {
        if (series.values().isEmpty()) {
            return series;
        }
        Month kept = series.byMonth().lastKey().getMonth();
        file.note(
                series,
                "each value is a change over twelve months, so only those of "
                        + kept.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " are used");
        NavigableMap<YearMonth, Integer> rows = new TreeMap<>(series.rows());
        rows.keySet().removeIf(month -> month.getMonth() != kept);
        return new Series(
                series.header(),
                series.words(),
                series.scale(),
                series.values().stream()
                        .filter(value -> value.date().day().getMonth() == kept)
                        .toList(),
                rows);
    }

    /** Every step from the first to the last month that all the series have. Those are the rows that count as taken. */
    List<YearMonth> span(List<Series> all) {
        List<YearMonth> window =
                all.get(0).rows().keySet().stream().filter(this::has).toList();
        List<NavigableMap<YearMonth, Observation>> values =
                all.stream().map(Series::byMonth).toList();
        List<YearMonth> known = window.stream()
                .filter(month -> values.stream().allMatch(series -> series.containsKey(month)))
                .toList();
        if (known.size() < 2) {
            throw new BadInput(
                    file.name,
                    0,
                    "the history is too short: it has " + known.size() + " values in the months asked for");
        }
        YearMonth first = known.get(0);
        YearMonth last = known.get(known.size() - 1);
        long step = IntStream.range(1, window.size())
                .mapToLong(i -> window.get(i - 1).until(window.get(i), ChronoUnit.MONTHS))
                .min()
                .orElseThrow();
        if (12 % step != 0) {
            throw new BadInput(file.name, 0, "the rows are " + step + " months apart, which does not divide a year");
        }
        // One missing step at the start is normal: a series of returns has no value for its first month.
        if (first.minusMonths(step).isAfter(from.orElse(window.get(0)))
                || !last.plusMonths(step).isAfter(to.orElse(window.get(window.size() - 1)))) {
            file.problems.warn(new Problem(file.name, 0, "", "there are values only from " + first + " to " + last));
        }
        file.use(all, first, last);
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(step))
                .toList();
    }

    /** Reports each run of months without a value as one error. */
    void reportGaps(Series series, List<YearMonth> months) {
        Set<YearMonth> known = series.byMonth().keySet();
        int gaps = 0;
        for (int end = 0; end < months.size(); end++) {
            int start = end;
            while (!known.contains(months.get(end))) {
                end++;
            }
            if (end > start && ++gaps <= LISTED_GAPS) {
                YearMonth month = months.get(start);
                file.problems.error(new Problem(
                        file.name,
                        series.rows().getOrDefault(month, 0),
                        series.header(),
                        (end == start + 1
                                        ? month + " is"
                                        : "the stretch from " + month + " to " + months.get(end - 1) + " is")
                                + " missing" + ADVICE));
            }
        }
        if (gaps > LISTED_GAPS) {
            file.problems.error(new Problem(file.name, 0, series.header(), "the series has " + gaps + " gaps in all"));
        }
    }
}
