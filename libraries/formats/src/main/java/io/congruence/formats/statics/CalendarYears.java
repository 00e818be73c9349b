package io.congruence.formats.statics;

import io.congruence.engine.bonds.Flow;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.yaml.Setting;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a column of years such as 2026 or 2026/27 into the times of their payments. A year runs from 1 January unless
 * its heading or an option says otherwise, and its payments fall at its start, middle or end.
 */
final class CalendarYears {
    private static final Pattern YEAR = Pattern.compile(
            "(?<fiscal>fy ?)?(?<year>(?:19|2[0-3])\\d\\d)(?:[.,]0)?(?:[-/\u2013](?<next>\\d\\d|\\d{4}))?(?<later> ?\\+| ?(?:&|and|et|und) ?(?:later|after|beyond|over|suivantes|spater))?");
    private static final Pattern BOUND = Pattern.compile(
            "\\b(?:(?<starts>beginning|starting|commencing|begins|starts|from)|ending|ended|ends|to)(?: on)? (?:(?<before>\\d\\d?)(?:st|th)? )?(?<month>[a-z]{3})[a-z]*\\.?(?: (?<after>\\d\\d?)(?!\\d))?");
    private static final Pattern OWN_YEAR =
            Pattern.compile("\\b(plan|scheme|fiscal|financial|fy|exercice|geschaftsjahr)");
    private static final MonthDay NEW_YEAR = MonthDay.of(1, 1);

    /** When in a year its payments fall. */
    private enum Timing {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double elapsed;

        Timing(double elapsed) {
            this.elapsed = elapsed;
        }
    }

    /** The first day of each year, or its last. A year is named after the calendar year of that day. */
    private record Bound(MonthDay day, boolean isStart) {
        LocalDate start(int year) {
            return isStart ? day.atYear(year) : day.atYear(year - 1).plusDays(1);
        }

        String words() {
            return (isStart ? "start" : "end") + " on "
                    + DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH).format(day);
        }
    }

    private final Request request;
    private final Records table;
    private final String name;
    private final List<Matcher> labels;

    private CalendarYears(Request request, Records table, String name, List<Matcher> labels) {
        this.request = request;
        this.table = table;
        this.name = name;
        this.labels = labels;
    }

    /** Empty unless most cells of the column are years. Throws {@link BadInput} if others then are not. */
    static Optional<CalendarYears> in(Request request, Records table, String name) {
        List<String> texts = table.texts(name);
        List<Matcher> labels =
                texts.stream().map(text -> YEAR.matcher(Words.folded(text))).toList();
        int[] others = IntStream.range(0, labels.size())
                .filter(row -> !isYear(labels.get(row)))
                .toArray();

        if (2 * others.length >= labels.size() || Times.unitsInAYear(table.heading(name)) > 1) {
            return Optional.empty();
        }
        Arrays.stream(others)
                .forEach(row -> table.error(
                        row, name, Words.quoted(texts.get(row)) + " is not a year, as the other times are"));
        request.problems().refuseIfAny();
        return Optional.of(new CalendarYears(request, table, name, labels));
    }

    private static boolean isYear(Matcher label) {
        return label.matches()
                && (label.group("next") == null
                        || Integer.toString(year(label) + 1).endsWith(label.group("next")));
    }

    private static int year(Matcher label) {
        return Integer.parseInt(label.group("year"));
    }

    /** In years from the option {@code date}. */
    double[] times(double[] amounts) {
        LocalDate today = request.today();
        Bound bound = bound();
        Timing timing = request.get("timing").choice(Timing.MIDDLE);
        request.problems().refuseIfAny();
        String rule = "each year's amount is paid at its " + Words.of(timing) + ", and years " + bound.words();
        table.cells(name).readAs(rule);
        if (!request.get("timing").isPresent()) {
            table.warn(0, name, rule + "; set " + flag("timing") + " to start, middle or end");
        }
        double[] times = new double[labels.size()];
        for (int row = 0; row < times.length; row++) {
            Matcher label = labels.get(row);
            // 2026/27 names both its first year and its last.
            double opens = opening(
                    today, bound.start(year(label) + (label.group("next") != null && !bound.isStart() ? 1 : 0)));
            times[row] = opens + timing.elapsed;
            // Half a year of days is up to two days from its middle.
            if (times[row] < -2 / 365.0 || opens <= -1) {
                table.error(
                        row,
                        name,
                        "this year's amount is paid before " + today + "; remove the row, or check " + flag("date")
                                + " and " + flag("timing"));
            } else if (opens < 0) {
                table.warn(
                        row,
                        name,
                        "this year began before " + today + ", and its whole amount is taken as still to be paid");
            }
            times[row] = Math.max(0, times[row]);
            if (label.group("later") != null && amounts[row] != 0) {
                table.warn(row, name, "the amount of the later years is taken as paid in " + year(label));
            }
        }
        return times;
    }

    /** The time at which a year opens; negative if it has. It is 0 both on its first day and on the day before. */
    private static double opening(LocalDate today, LocalDate start) {
        LocalDate day = MonthDay.from(today).equals(MonthDay.from(start)) ? start : start.minusDays(1);
        return day.isBefore(today) ? -Flow.yearsBetween(day, today) : Flow.yearsBetween(today, day);
    }

    private Bound bound() {
        if (request.get("yearStarts").isPresent()) {
            request.get("yearEnds").refuse("beside " + flag("yearStarts"));
            return new Bound(day(request.get("yearStarts")), true);
        }
        if (request.get("yearEnds").isPresent()) {
            return new Bound(day(request.get("yearEnds")), false);
        }
        String heading = Words.folded(table.heading(name));
        return inHeading(heading).orElseGet(() -> {
            String advice = "set " + flag("yearStarts") + " or " + flag("yearEnds") + " to a day such as 07-01";
            if (labels.stream().anyMatch(label -> label.group("next") != null || label.group("fiscal") != null)) {
                table.error(
                        0, name, "these are not calendar years, and the file does not say when they start; " + advice);
            } else if (OWN_YEAR.matcher(heading).find()) {
                table.warn(0, name, "the years are taken as calendar years; if they are not, " + advice);
            }
            return new Bound(NEW_YEAR, true);
        });
    }

    /** Such as "Plan year beginning July 1" or "Year to 31 March". */
    private static Optional<Bound> inHeading(String heading) {
        Matcher words = BOUND.matcher(heading);
        if (!words.find()) {
            return Optional.empty();
        }
        boolean isStart = words.group("starts") != null;
        Optional<Integer> day = Optional.ofNullable(words.group(words.group("before") == null ? "after" : "before"))
                .map(Integer::valueOf);
        return Stream.of(Month.values())
                .filter(month -> Words.of(month).startsWith(words.group("month")))
                .filter(month -> day.orElse(1) >= 1 && day.orElse(1) <= month.maxLength())
                .findFirst()
                .map(month -> new Bound(MonthDay.of(month, day.orElse(isStart ? 1 : month.maxLength())), isStart));
    }

    private static MonthDay day(Setting option) {
        try {
            return option.text().map(text -> MonthDay.parse("--" + text)).orElse(NEW_YEAR);
        } catch (DateTimeParseException e) {
            option.error("write the month and the day as MM-DD, such as 07-01");
            return NEW_YEAR;
        }
    }

    private String flag(String key) {
        return request.names().apply(key);
    }
}
