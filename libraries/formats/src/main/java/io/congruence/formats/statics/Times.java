package io.congruence.formats.statics;

import io.congruence.engine.bonds.Flow;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.tabular.Span;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a column of times in years: from numbers, from labels such as 6M, or from dates. */
final class Times {
    /** What may follow the name of such a column in its header, without spaces or brackets. */
    static final String UNIT = "(in|en)?(years?|yrs|months?|days?|annees|mois|jours|jahren?|monaten?|tagen?)?";

    private static final Pattern YEARS = Pattern.compile("\\b(years?|yrs?|ans|annees?|jahren?)\\b");
    private static final Pattern MONTHS = Pattern.compile("\\b(months?|mths?|mo|mois|monat(en?)?)\\b");
    private static final Pattern DAYS = Pattern.compile("\\b(days?|jours|tagen?)\\b");

    private Times() {}

    static boolean areDates(Records table, String name) {
        Cells cells = table.cells(name);
        boolean inDays = unitsInAYear(table.heading(name)) == 365
                && IntStream.range(0, cells.size())
                        .allMatch(row -> cells.text(row).matches("\\d{1,5}"));
        boolean labelled = IntStream.range(0, cells.size())
                .allMatch(row -> Span.of(cells.text(row)).filter(Span::isPoint).isPresent());
        return table.holdsDates(name) && !inDays && !labelled;
    }

    /** A number without a unit of its own is in that of the heading, and else in years. NaN where a cell is faulty. */
    static double[] durations(Records table, String name, double least, double most) {
        Cells cells = table.cells(name);
        int units = unitsInAYear(table.heading(name));
        double[] times = table.numbers(name, Kind.YEARS, true, least, most * units);
        if (units > 1) {
            cells.readAs((units == 12 ? "months" : "days") + ", as the header says");
            Arrays.setAll(times, row -> Cells.isNumber(cells.text(row)) ? times[row] / units : times[row]);
        }
        return times;
    }

    /** From the option {@code date}, which no date may precede. */
    static double[] toDates(Request request, Records table, String name) {
        LocalDate today = request.today();
        List<Optional<LocalDate>> dates = table.dates(name, today);
        IntStream.range(0, dates.size())
                .filter(row -> dates.get(row).filter(today::isAfter).isPresent())
                .forEach(row -> table.error(row, name, "the date is before " + today));
        table.cells(name).readAs("dates, counted from " + today);
        return dates.stream()
                .mapToDouble(date -> Flow.yearsBetween(today, date.orElse(today)))
                .toArray();
    }

    /** 12 if a heading speaks of months, 365 if of days, and otherwise 1. */
    static int unitsInAYear(String heading) {
        String words = Words.folded(heading).replace('_', ' ');
        if (YEARS.matcher(words).find()) {
            return 1;
        }
        if (MONTHS.matcher(words).find()) {
            return 12;
        }
        return DAYS.matcher(words).find() ? 365 : 1;
    }
}
