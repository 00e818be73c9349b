package io.congruence.formats.tabular;

import io.congruence.formats.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the rows of a header from rows of data by what their cells look like. */
final class HeaderText {
    private static final Pattern VALUE =
            Pattern.compile("(?:[-+(<>=\u2264\u2265\u2212$\u20ac\u00a3.,]|CHF|Fr|USD|CAD|EUR|GBP|\\h){0,6}\\d");
    private static final Pattern UNIT_WORD =
            Pattern.compile("%|\u2030|[$\u20ac\u00a3][km]?|in|en|of|per|par|pro|pour|cent|percent"
                    + "|pct|prozent|mille?|promille|bps?|basis|points?|decimal|face|nominal|years?|yrs?|ans?|annees?|jahre?|annum"
                    + "|months?|mo|mois|monate?|days?|date|datum|text|number|index|monthly|annual(ly)?|yearly|mensuel(le)?"
                    + "|annuel(le)?|monatlich|jahrlich|p\\.?[am]\\.?|chf|fr\\.?|usd|cad|eur|gbp|thousands?|millions?|[$']?000s"
                    + "|([-.]?(dd|jj|tt|mm|yy|aa))+");
    private static final Pattern UNIT_FIGURE = Pattern.compile("1?,?0+|1'000");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[][^\\d]*\\p{L}[^\\d]*[)\\]]|\\(\\d\\)");
    private static final Pattern PLAIN_UNIT = Pattern.compile(
            ".(in |en )?(%|% ?p\\.?a\\.?|percent|per cent|prozent|years|yrs|ans|annees|jahre|per 100|[$\u20ac\u00a3]|chf|usd|cad|eur|gbp).");
    private static final Pattern UNIT_LABEL = Pattern.compile("(units?|unites?|einheit(en)?) ?:?");

    private HeaderText() {}

    static Stream<String> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty());
    }

    /** Whether a cell starts as a number or a date does. */
    static boolean isValue(String cell) {
        return VALUE.matcher(cell).lookingAt();
    }

    /** Whether a row has words and no values. */
    static boolean isText(Row row) {
        return filled(row).noneMatch(cell -> isValue(cell) && !isUnit(cell));
    }

    /** Such as "%", "per 100", "CHF/month", a remark in brackets, or a column's number in brackets. */
    static boolean isUnit(String cell) {
        if (cell.length() > 40) {
            return false;
        }
        List<String> words = Stream.of(Words.folded(cell).split("[ /()\\[\\]_]+"))
                .filter(word -> !word.isEmpty() && !UNIT_FIGURE.matcher(word).matches())
                .toList();
        // "1 year" is a tenor, and "$ 100" an amount.
        return BRACKETED.matcher(cell).matches()
                || (!words.isEmpty() && !isValue(cell) && words.stream().allMatch(UNIT_WORD.asMatchPredicate()));
    }

    /** Whether a remark in brackets is a unit that the readers assume or look for anyway. */
    static boolean isPlainUnit(String bracketed) {
        return PLAIN_UNIT.matcher(Words.folded(bracketed).strip()).matches();
    }

    /** Whether a row calls itself a row of units. */
    static boolean isLabelledUnits(Row row) {
        return UNIT_LABEL.matcher(Words.folded(row.cell(row.first()))).matches();
    }

    /** Whether the second row follows the first without an empty line. A cell of a text file may span lines. */
    static boolean adjacent(Row upper, Row lower) {
        long breaks = filled(upper).mapToLong(cell -> cell.lines().count() - 1).sum();
        return lower.line() - upper.line() <= 1 + breaks;
    }

    /** Each column's texts, from the top down, as one row. */
    static Row joined(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        return new Row(
                rows.get(0).line(),
                IntStream.range(0, width)
                        .mapToObj(column -> rows.stream()
                                .map(row -> row.cell(column))
                                .filter(cell -> !cell.isEmpty())
                                .collect(Collectors.joining(" ")))
                        .toList(),
                Set.of());
    }
}
