package io.congruence.formats.members;

import io.congruence.formats.Words;
import io.congruence.formats.tabular.Conventions.DateOrder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One column header of a member file, analysed. "Monthly salary (CHF)" has the stem "salary" and 12 periods a year.
 *
 * @param stem its words without spaces, accents, articles, currency, period or date format
 * @param perYear 12 or 1 if it names a period, and else 0
 */
record Heading(int place, String text, String stem, int perYear, Optional<DateOrder> order) {
    private static final Pattern MONTHLY = Pattern.compile(
            "monthly|mensuel(le)?s?|monatliche?[rs]?|\\bmonats|\\b(month|mthly|mo|mois|monat|mtl|p m)\\b");
    private static final Pattern YEARLY = Pattern.compile(
            "annual(i[sz]ed)?|yearly|annuel(le)?s?|ja(e)?hrliche?[rs]?|\\bjahres|\\b((per|par|pro) (year|annum|an|annee|jahr)|p a)\\b");
    private static final Pattern FILLER = Pattern.compile(
            "\\b(of|the|in|per|de|du|des|d|la|l|en|par|pro|chf|fr|cad|usd|eur|[mh] [fw])\\b|\\b(19|20)\\d\\d\\b");
    private static final Pattern FORMAT = Pattern.compile(
            "\\b(?:(?<day>(dd|jj|tt) ?mm ?([yaj]{2}){1,2})|(?<month>mm ?(dd|jj|tt) ?([yaj]{2}){1,2})|([yaj]{2}){1,2} ?mm ?(dd|jj|tt))\\b");

    static Heading of(int place, String text) {
        String words = Words.folded(text.length() > 200 ? "" : text).replaceAll("[^a-z0-9]+", " ");
        Matcher format = FORMAT.matcher(words);
        Optional<DateOrder> order = Optional.empty();
        if (format.find()) {
            DateOrder unlessDay = format.group("month") == null ? DateOrder.YEAR_FIRST : DateOrder.MONTH_FIRST;
            order = Optional.of(format.group("day") == null ? unlessDay : DateOrder.DAY_FIRST);
        }
        int unlessMonthly = YEARLY.matcher(words).find() ? 1 : 0;
        String stem = words;
        for (Pattern removed : List.of(FORMAT, MONTHLY, YEARLY, FILLER)) {
            stem = removed.matcher(stem).replaceAll(" ");
        }
        return new Heading(
                place, text, stem.replace(" ", ""), MONTHLY.matcher(words).find() ? 12 : unlessMonthly, order);
    }

    /** Whether a name from the user's settings is this header, ignoring case, accents and spaces. */
    boolean isCalled(String name) {
        return Words.key(name).equals(Words.key(text));
    }

    /**
     * How well this header names a column: 3 clearly, 2 clearly but as a monthly amount, 1 vaguely, and 0 not at all.
     */
    int rankFor(Column column) {
        // Service in months, say, is not the column of service.
        if (perYear == 12 && !column.isPeriodic()) {
            return 0;
        }
        if (column.clear.matcher(stem).matches() || stem.equals(column.word().replace("_", ""))) {
            return perYear == 12 ? 2 : 3;
        }
        return column.vague.matcher(stem).matches() ? 1 : 0;
    }
}
