package io.congruence.formats.members;

import io.congruence.formats.Words;
import io.congruence.formats.tabular.Conventions.DateOrder;
import io.congruence.formats.tabular.Sheet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One column header of a member file, analysed. "Monthly salary (CHF)" has the stem "salary" and 12 periods a year.
 *
 * @param stem its words without spaces, accents, articles, currency, period or date format
 * @param perYear 12 or 1 if it names a period, and else 0
 * @param aliases other texts by which the user may name the column, where its header has several rows
 */
record Heading(int place, String text, String stem, int perYear, Optional<DateOrder> order, List<String> aliases) {
    static final String BIRTH_YEAR = "birthyear|yearbirth|yob|anneenaissance|jahrgang|geburtsjahr";

    /** Vague headers that count only where the file cannot be read without them. */
    private static final Pattern LAST_RESORT = Pattern.compile(BIRTH_YEAR
            + "|currentage|.*(band|group|range|gruppe)|groupeage|(average|avg|mean|durchschnitts).*|.*moyen(ne)?");

    private static final Pattern OTHER_MEASURE = Pattern.compile(
            "weekly|\\bweek\\b|fortnight|quarter|hourly|\\bhour\\b|daily|hebdo|trimestr|wochen|thousand|million|milliers|tausend|(?<!\\d)1?[,']?000|[$\u20ac\u00a3] ?[km]\\b|\\b[tk]chf\\b");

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
        // The search for the header tries a hundred rows, and most of their cells are numbers, which name no column.
        if (words.chars().noneMatch(Character::isLetter)) {
            return new Heading(place, text, words.replace(" ", ""), 0, Optional.empty(), List.of());
        }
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
                place,
                text,
                stem.replace(" ", ""),
                MONTHLY.matcher(words).find() ? 12 : unlessMonthly,
                order,
                List.of());
    }

    /**
     * A column's header in full. Its other rows count if all together are a known header, as "Monthly" above "Pension" is, and so
     * does a row of units. A group's title counts only where it has to tell two columns apart.
     */
    static Heading of(int place, Sheet sheet) {
        String own = sheet.header().cell(place);
        boolean repeated = Collections.frequency(sheet.header().cells(), own) > 1;
        Heading best = Stream.of(sheet.stacked(place), repeated ? sheet.heading(place) : own)
                .map(text -> of(place, text))
                .filter(heading -> Stream.of(Column.values()).anyMatch(column -> heading.rankFor(column) > 0))
                .findFirst()
                .orElseGet(() -> of(place, own.isEmpty() ? sheet.stacked(place) : own));
        Heading unit = of(place, sheet.unit(place));
        return new Heading(
                place,
                unit.perYear() == 0 ? best.text() : best.text() + " " + unit.text(),
                best.stem(),
                unit.perYear() == 0 ? best.perYear() : unit.perYear(),
                best.order().or(unit::order),
                List.of(own, sheet.stacked(place), sheet.heading(place)));
    }

    boolean isLastResort() {
        return LAST_RESORT.matcher(stem).matches();
    }

    /** Whether a text speaks of a period other than a year, or of thousands. */
    static boolean namesOtherMeasure(String text) {
        return of(0, text).perYear() == 12
                || OTHER_MEASURE.matcher(Words.folded(text)).find();
    }

    /** Whether a name from the user's settings is this header, ignoring case, accents and spaces. */
    boolean isCalled(String name) {
        return Stream.concat(Stream.of(text), aliases.stream()).map(Words::key).anyMatch(Words.key(name)::equals);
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
