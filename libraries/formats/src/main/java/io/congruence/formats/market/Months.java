package io.congruence.formats.market;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.market.DateLabel.Period;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.DateColumn;
import io.congruence.formats.tabular.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a column of whole dates, months, quarters or years. A year or a quarter stands for its last month. */
final class Months {
    private static final String YEAR = "(?<year>1[6-9]\\d\\d|2[01]\\d\\d)";

    /** 2010, 201001, 2010-01, 2010M1, 2010 JAN, 2010:Q1. */
    private static final Pattern YEAR_FIRST =
            Pattern.compile(YEAR + "(?:(?:[-/:_ ]+|\\.?(?=[a-z])|(?=\\d\\d$))(?<part>[a-z]+\\.?|[a-z]?\\d\\d?))?");

    /** 01.2010, Jan 2010, Q1 2010, 1Q2010. */
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<part>[a-z]+\\.?|[a-z]?\\d\\d?|\\dq)(?:[-/., ]+|(?<=[a-z]))" + YEAR);

    private static final Pattern WITH_FRACTION = Pattern.compile(YEAR + "(?:[.,](?<fraction>\\d{1,15}))?");
    private static final Pattern MONTH = Pattern.compile("m?(0?[1-9]|1[0-2])");
    private static final Pattern QUARTER = Pattern.compile("[qt]0?[1-4]|[1-4]q");

    /** How far a rounded fraction of a year may be from the start or middle of its month: 2010.08 is 1 February. */
    private static final double ROUNDING = 0.0051;

    /** What the digits after the point in 2010.1 mean. Only the whole column tells. */
    private enum Fraction {
        MONTH("months, so that .1 is October"),
        QUARTER("quarters"),
        OF_YEAR("years and their fractions");

        private final String meaning;

        Fraction(String meaning) {
            this.meaning = meaning;
        }

        /** The month from 1, or 0 if the digits cannot mean this. */
        int month(String digits) {
            double fraction = Double.parseDouble("0." + digits + "0");
            return switch (this) {
                case MONTH -> whole(100 * fraction, 1e-6, 12);
                case QUARTER -> 3 * whole(10 * fraction, 1e-6, 4);
                case OF_YEAR -> (whole(24 * fraction + 1, 24 * ROUNDING, 24) + 1) / 2;
            };
        }

        private static int whole(double value, double tolerance, int most) {
            long nearest = Math.round(value);
            return Math.abs(value - nearest) <= tolerance && nearest <= most ? (int) nearest : 0;
        }
    }

    private Months() {}

    /** Whether a text could be the date of a value. */
    static boolean isDate(String text) {
        return text.length() <= 60
                && (period(text).isPresent() || WITH_FRACTION.matcher(text).matches() || DateColumn.isDate(text));
    }

    /** Reads each cell, and reports those that are no date. An empty cell gives no date and no report. */
    static List<Optional<DateLabel>> read(Sheet sheet, Cells cells, Conventions conventions, Problems problems) {
        Optional<Fraction> fraction = fraction(cells);
        fraction.ifPresent(own -> sheet.reading().note("dates with a decimal mark are " + own.meaning));
        List<Optional<DateLabel>> labels = new ArrayList<>();
        for (int row = 0; row < cells.size(); row++) {
            String text = cells.text(row);
            labels.add(
                    fraction.isPresent() && WITH_FRACTION.matcher(text).matches()
                            ? withFraction(text, fraction.get())
                            : period(text));
        }
        int[] others = IntStream.range(0, cells.size())
                .filter(row -> labels.get(row).isEmpty() && !cells.text(row).isEmpty())
                .toArray();
        DateColumn days = new DateColumn(sheet, cells.only(others), Optional.empty(), conventions, problems);
        if (!days.form().isEmpty()) {
            cells.readAs(days.form());
        }
        for (int i = 0; i < others.length; i++) {
            String text = cells.text(others[i]);
            Optional<LocalDate> day = days.hasShortYear(i) ? Optional.empty() : days.value(i, 0);
            labels.set(others[i], day.map(own -> new DateLabel(own, Period.DAY, text)));
            if (day.isEmpty()) {
                problems.error(new Problem(
                        sheet.fileName(),
                        cells.line(others[i]),
                        cells.name(),
                        Words.quoted(text) + " is not a month or a date with a year of four digits"));
            }
        }
        return labels;
    }

    /** The meaning that fits most cells; empty if no year has a fraction other than zero. */
    private static Optional<Fraction> fraction(Cells cells) {
        List<String> digits = IntStream.range(0, cells.size())
                .mapToObj(row -> WITH_FRACTION.matcher(cells.text(row)))
                .filter(Matcher::matches)
                .map(Months::digits)
                .toList();
        return digits.stream().allMatch(own -> own.matches("0*"))
                ? Optional.empty()
                : Stream.of(Fraction.values())
                        .max(Comparator.comparingLong(meaning -> digits.stream()
                                .filter(own -> meaning.month(own) > 0)
                                .count()));
    }

    private static String digits(Matcher withFraction) {
        return Objects.requireNonNullElse(withFraction.group("fraction"), "");
    }

    private static Optional<DateLabel> withFraction(String text, Fraction fraction) {
        Matcher parts = WITH_FRACTION.matcher(text);
        int month = parts.matches() ? fraction.month(digits(parts)) : 0;
        return label(parts, month, fraction == Fraction.QUARTER ? Period.QUARTER : Period.MONTH, text);
    }

    /** A month, quarter or year that needs no other cell to be understood. */
    static Optional<DateLabel> period(String text) {
        // A program that holds years as floating-point numbers writes 2010.0.
        String folded = Words.folded(text).replaceFirst("^(\\d{4}|\\d{6})[.,]0+$", "$1");
        Matcher parts = YEAR_FIRST.matcher(folded);
        if (!parts.matches() && !parts.usePattern(YEAR_LAST).matches()) {
            return Optional.empty();
        }
        String part = parts.group("part");
        // The US Bureau of Labor Statistics calls a year's average its thirteenth month.
        if (part == null || part.equals("m13")) {
            return label(parts, 12, Period.YEAR, text);
        }
        String number = part.replaceAll("\\D", "");
        if (QUARTER.matcher(part).matches()) {
            return label(parts, 3 * Integer.parseInt(number), Period.QUARTER, text);
        }
        return label(
                parts,
                MONTH.matcher(part).matches() ? Integer.parseInt(number) : DateColumn.monthOf(part),
                Period.MONTH,
                text);
    }

    private static Optional<DateLabel> label(Matcher parts, int month, Period period, String text) {
        return month == 0
                ? Optional.empty()
                : Optional.of(
                        new DateLabel(LocalDate.of(Integer.parseInt(parts.group("year")), month, 1), period, text));
    }
}
