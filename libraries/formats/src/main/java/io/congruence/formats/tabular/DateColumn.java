package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Conventions.DateOrder;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A column of dates, all read in one order. */
public final class DateColumn {
    private static final List<DateOrder> ORDERS =
            List.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST, DateOrder.YEAR_FIRST);

    private final Cells cells;

    private final DateOrder order;
    private final double[] values;
    private final String reason;

    /**
     * Infers the order of day, month and year from the whole column. Throws {@link BadInput} if two orders fit and give
     * different dates.
     *
     * @param headed the order that the column's header shows, which breaks a tie
     */
    public DateColumn(
            Sheet sheet, Cells cells, Optional<DateOrder> headed, Conventions conventions, Problems problems) {
        this.cells = cells;
        String setting = conventions.setting("dates");
        boolean from1904 = sheet.countsDaysFrom1904()
                || conventions.order(cells.name()).equals(Optional.of(DateOrder.DAYS_FROM_1904));
        Optional<DateOrder> stated = conventions.order(cells.name()).filter(ORDERS::contains);
        CandidateReadings<DateOrder> candidates = new CandidateReadings<>(
                cells,
                stated.map(List::of).orElse(ORDERS),
                (text, typed, candidate) -> DateText.read(text, candidate, from1904));

        OptionalInt disputed = candidates.disputed().findFirst();
        // Dates with dots, such as 03.04.1950, are written only in countries that put the day first.
        Optional<DateOrder> dotted = Optional.of(DateOrder.DAY_FIRST)
                .filter(unused ->
                        candidates.disputed().allMatch(row -> cells.text(row).matches("\\d+\\..*")));
        order = disputed.isEmpty()
                ? candidates.best().get(0)
                : headed.or(() -> dotted)
                        .filter(candidates.best()::contains)
                        .orElseThrow(() -> new BadInput(List.of(problem(
                                sheet,
                                disputed.getAsInt(),
                                "the day and the month"
                                        + (candidates.best().contains(DateOrder.YEAR_FIRST) ? " and the year" : "")
                                        + " of "
                                        + Words.quoted(cells.text(disputed.getAsInt()))
                                        + " cannot be told apart, and no value of the column tells; set " + setting
                                        + " to "
                                        + candidates.best().stream()
                                                .map(Words::of)
                                                .collect(Collectors.joining(" or "))))));
        values = candidates.values(order);
        OptionalInt witness = candidates.best().size() < ORDERS.size() || disputed.isPresent()
                ? candidates.witness(order)
                : OptionalInt.empty();
        if (stated.isPresent()) {
            reason = ", as " + setting + " says";
        } else {
            reason = witness.isPresent() ? ", like the rest of the column" : "";
        }
        if (sheet.isText() && !from1904) {
            IntStream.range(0, values.length)
                    .filter(row -> isSerial(cells.text(row)))
                    .findFirst()
                    .ifPresent(row -> problems.warn(problem(
                            sheet,
                            row,
                            "day numbers are counted from 1900, as spreadsheets do; for an old Mac's set " + setting
                                    + " to days-from-1904")));
        } else if (!sheet.isText()) {
            refuseHalfConverted(sheet);
        }
    }

    /** Whether a text is a day, month and year in some order. A spreadsheet's day number could be any number, and is not. */
    public static boolean isDate(String text) {
        return !DateText.SERIAL.matcher(text).matches()
                && ORDERS.stream().anyMatch(order -> !Double.isNaN(DateText.read(text, order, false)));
    }

    /** The number of a month's name or abbreviation in English, French or German, from 1; 0 for any other word. */
    public static int monthOf(String word) {
        return word.isEmpty() || !Character.isLetter(word.charAt(0))
                ? 0
                : DateText.numberOrMonth(Words.folded(word).replaceFirst("\\.$", ""));
    }

    private static boolean isSerial(String text) {
        return text.length() >= 4
                && (text.length() <= 5 || text.charAt(5) == '.' || text.charAt(5) == ',')
                && DateText.SERIAL.matcher(text).matches();
    }

    /**
     * Refuses a column that Excel has half converted: on import in another locale, it turns 03/04 into a date with day
     * and month swapped, and leaves 14/03 as text.
     */
    private void refuseHalfConverted(Sheet sheet) {
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        int[] texts = Arrays.stream(rows).filter(row -> !cells.isTyped(row)).toArray();
        if (texts.length > 0
                && texts.length < rows.length
                && Arrays.stream(texts).allMatch(row -> cells.text(row).matches("\\d\\d?[-/.]\\d\\d?[-/.].*"))
                && Arrays.stream(rows).allMatch(row -> cells.isTyped(row) == (values[row] % 100 <= 12))) {
            throw new BadInput(
                    List.of(
                            problem(
                                    sheet,
                                    texts[0],
                                    "dates are text where the day is above 12, and true dates elsewhere, so Excel may have swapped days and months; use the file that was imported, or make them all dates")));
        }
    }

    private Problem problem(Sheet sheet, int row, String message) {
        return new Problem(sheet.fileName(), cells.line(row), cells.name(), message);
    }

    public boolean isEmpty(int row) {
        return cells.isNoValue(row);
    }

    public boolean hasShortYear(int row) {
        return values[row] < 1_000_000;
    }

    /** Empty if the cell is empty or no date. A year of two digits falls in the hundred years up to {@code latestYear}. */
    public Optional<LocalDate> value(int row, int latestYear) {
        if (Double.isNaN(values[row])) {
            return Optional.empty();
        }
        int code = (int) values[row];
        int year = hasShortYear(row) ? latestYear - Math.floorMod(latestYear - code / 10_000, 100) : code / 10_000;
        try {
            return Optional.of(LocalDate.of(year, code / 100 % 100, code % 100));
        } catch (DateTimeException leapDayOf1900) {
            return Optional.empty();
        }
    }

    /** Why a cell that is not empty has no value. */
    public String fault(int row) {
        boolean otherOrder =
                ORDERS.stream().anyMatch(other -> !Double.isNaN(DateText.read(cells.text(row), other, false)));
        return Words.quoted(cells.text(row)) + " is not a date that exists"
                + (otherOrder ? " if read " + Words.of(order) + reason : ", with its day, month and year");
    }

    /**
     * The order that was used, such as "day-first", for the report on how the file was read; empty if it made no
     * difference.
     */
    public String form() {
        return reason.isEmpty() ? "" : Words.of(order);
    }
}
