package io.congruence.formats.market;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.DateColumn;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column of months, of years, or of whole dates. */
final class Months {
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<year>1[6-9]\\d\\d|2[01]\\d\\d)(?:[-/m]?(?<month>0[1-9]|1[0-2])|-?q(?<quarter>[1-4]))?");
    private static final Pattern MONTH_FIRST = Pattern.compile("(?:\\d\\d?|[a-z]{3,9}\\.?)[-/. ]\\d{4}");

    private Months() {}

    /** Reads each cell as a month, and reports those that are not. A year or a quarter stands for its last month. */
    static List<Optional<YearMonth>> read(Sheet sheet, Cells cells, Conventions conventions, Problems problems) {
        Cells dates = new Cells(cells.name());
        for (int row = 0; row < cells.size(); row++) {
            dates.add(new Row(cells.line(row), List.of(asDate(cells.text(row))), Set.of()), 0);
        }
        DateColumn column = new DateColumn(sheet, dates, Optional.empty(), conventions, problems);
        List<Optional<YearMonth>> months = new ArrayList<>();
        for (int row = 0; row < cells.size(); row++) {
            Optional<YearMonth> month = column.hasShortYear(row)
                    ? Optional.empty()
                    : column.value(row, 0).map(YearMonth::from);
            if (month.isEmpty()) {
                problems.error(new Problem(
                        sheet.fileName(),
                        cells.line(row),
                        cells.name(),
                        Words.quoted(cells.text(row)) + " is not a month or a date with a year of four digits"));
            }
            months.add(month);
        }
        return months;
    }

    private static String asDate(String text) {
        String folded = Words.folded(text);
        Matcher month = YEAR_FIRST.matcher(folded);
        if (month.matches()) {
            int quarter = Integer.parseInt(Objects.requireNonNullElse(month.group("quarter"), "4"));
            return month.group("year") + "-"
                    + Objects.requireNonNullElse(month.group("month"), Integer.toString(3 * quarter)) + "-01";
        }
        // Supplies the day. No month is numbered 15, so day and month cannot be confused.
        return MONTH_FIRST.matcher(folded).matches() ? "15 " + folded : text;
    }
}
