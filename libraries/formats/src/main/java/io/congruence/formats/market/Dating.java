package io.congruence.formats.market;

import io.congruence.formats.Words;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * How the dates of a history become months.
 *
 * @param rule for months with several values. If empty, daily and weekly values give each month's last, and in any other
 *     history a second value in a month is refused
 * @param previousMonth whether a value dated at the start of a month is the close of the month before
 */
public record Dating(Optional<MonthlyRule> rule, boolean previousMonth) {
    public static final Dating AS_WRITTEN = new Dating(Optional.empty(), false);

    /** A weekend and a holiday put a month's first or last trading day up to so many days from its edge. */
    private static final int DAYS_CLOSED = 3;

    /** Weekly values come as close to the edge of a month as this. */
    private static final int WEEK = 7;

    /** When in their months the values of a series were observed. */
    public enum Timing {
        MONTH_STARTS,
        MONTH_ENDS,

        /** On other days, or over the month, or the file names only the month. */
        OTHER
    }

    /** The series with its dates moved, if they are to be. */
    Series shifted(HistoryFile file, Series series) {
        if (!previousMonth) {
            return series;
        }
        if (timing(series) != Timing.MONTH_STARTS || series.isDaily()) {
            throw file.refusal(
                    series, "--previous-month is for a series with one value a month, dated in its first days");
        }
        file.note(series, "each value closes the month before its date, as --previous-month says");
        NavigableMap<YearMonth, Integer> rows = new TreeMap<>();
        series.rows().forEach((month, line) -> rows.put(month.minusMonths(1), line));
        List<Observation> values = series.values().stream()
                .map(value -> new Observation(
                        new DateLabel(
                                value.date().month().minusMonths(1).atEndOfMonth(),
                                DateLabel.Period.DAY,
                                value.date().text()),
                        value.line(),
                        value.value(),
                        value.signed()))
                .toList();
        return new Series(series.header(), series.words(), series.scale(), values, rows);
    }

    Timing timing(Series series) {
        if (series.isDaily()) {
            return switch (rule.orElse(MonthlyRule.LAST)) {
                case LAST -> Timing.MONTH_ENDS;
                case FIRST -> Timing.MONTH_STARTS;
                case MEAN -> Timing.OTHER;
            };
        }
        Predicate<Predicate<DateLabel>> mostly = test -> series.values().stream()
                        .map(Observation::date)
                        .filter(date -> date.period() == DateLabel.Period.DAY && test.test(date))
                        .count()
                > 0.9 * series.values().size();
        if (mostly.test(date -> date.day().getDayOfMonth() <= 1 + DAYS_CLOSED)) {
            return Timing.MONTH_STARTS;
        }
        return mostly.test(date -> date.daysToMonthEnd() <= DAYS_CLOSED) ? Timing.MONTH_ENDS : Timing.OTHER;
    }

    /** One value for each month. Log returns are added up, and levels and rates follow the rule. */
    Series monthly(HistoryFile file, Series series, boolean areLogReturns) {
        Collection<List<Observation>> months = series.values().stream()
                .collect(Collectors.groupingBy(value -> value.date().month(), TreeMap::new, Collectors.toList()))
                .values();
        if (months.size() == series.values().size()) {
            rule.ifPresent(unused -> file.say(series, "--monthly has no effect, because no month has two values"));
            return series;
        }
        if (areLogReturns && rule.isPresent()) {
            throw file.refusal(series, "the returns of a month are compounded, so --monthly has no effect; remove it");
        }
        if (!series.isDaily() && rule.isEmpty()) {
            months.stream()
                    .filter(days -> days.size() > 1)
                    .forEach(days -> file.problems.error(file.at(
                            days.get(1),
                            series.header(),
                            "line " + days.get(0).line() + " is in the same month; give one row a month at most"
                                    + (areLogReturns ? "" : ", or choose with --monthly"))));
            file.problems.refuseIfAny();
        }
        MonthlyRule chosen = rule.orElse(MonthlyRule.LAST);
        String words = chosen == MonthlyRule.MEAN ? "the mean of its values" : "its " + Words.of(chosen) + " value";
        if (areLogReturns) {
            file.say(series, "the returns within each month are compounded");
        } else if (rule.isPresent()) {
            file.note(series, "each month takes " + words + ", as --monthly says");
        } else {
            file.say(series, "each month takes " + words + "; --monthly chooses last, first or mean");
        }
        if (series.isDaily()) {
            boolean whole = areLogReturns || chosen == MonthlyRule.MEAN;
            warnOfPartMonths(
                    file, series, months, whole || chosen == MonthlyRule.FIRST, whole || chosen == MonthlyRule.LAST);
        }
        return series.with(months.stream()
                .map(days -> areLogReturns
                        ? days.get(days.size() - 1)
                                .with(days.stream()
                                        .mapToDouble(Observation::value)
                                        .sum())
                        : chosen.pick(days))
                .toList());
    }

    private static void warnOfPartMonths(
            HistoryFile file,
            Series series,
            Collection<List<Observation>> months,
            boolean needsStart,
            boolean needsEnd) {
        List<List<Observation>> partial = months.stream()
                .filter(days -> (needsStart && days.get(0).date().day().getDayOfMonth() > 1 + WEEK)
                        || (needsEnd && days.get(days.size() - 1).date().daysToMonthEnd() > WEEK))
                .toList();
        if (!partial.isEmpty()) {
            List<Observation> days = partial.get(0);
            Observation last = days.get(days.size() - 1);
            file.problems.warn(file.at(
                    last,
                    series.header(),
                    last.date().month() + " has values only from "
                            + days.get(0).date().text() + " to " + last.date().text()
                            + (partial.size() > 1
                                    ? ", and " + (partial.size() - 1) + " later months are incomplete too"
                                    : "")
                            + "; --from and --to choose the months"));
        }
    }
}
