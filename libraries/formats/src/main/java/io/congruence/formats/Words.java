package io.congruence.formats;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Wording that messages share. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

    private static final int LISTED_RANGES = 10;

    private Words() {}

    /** In lower case, without accents, and with single plain spaces. */
    public static String folded(String text) {
        String bare =
                ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return SPACES.matcher(bare).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /**
     * Text reduced for comparison: in lower case, without accents or spaces. "Date de Naissance" gives datedenaissance.
     */
    public static String key(String text) {
        return folded(text).replace(" ", "");
    }

    /** A user's text in quotes, cut short and on one line. */
    public static String quoted(String text) {
        String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** An enum constant as users write it: {@code last-birthday}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Suggests the nearest of the known words if one is near, and lists them all if not. */
    public static String suggestion(String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return "there is none to choose from";
        }
        String lower = typed.toLowerCase(Locale.ROOT);
        ToIntFunction<String> distance =
                word -> LevenshteinDistance.getDefaultInstance().apply(lower, word.toLowerCase(Locale.ROOT));
        String nearest = Collections.min(known, Comparator.comparingInt(distance));
        return distance.applyAsInt(nearest) <= Math.max(2, nearest.length() / 3)
                ? "did you mean " + nearest + "?"
                : "use one of: " + String.join(", ", known);
    }

    /** A column's letter in a spreadsheet, from its position: A for 0, and AA for 26. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Such as "1 strategy" or "1,500 strategies". */
    public static String counted(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    /** A run's size, such as "1 strategy x 1,000 scenarios x 20 years" with the separator " x ". */
    public static String runSize(int strategies, int scenarios, int years, String separator) {
        return String.join(
                separator,
                counted(strategies, "strategy", "strategies"),
                counted(scenarios, "scenario", "scenarios"),
                counted(years, "year", "years"));
    }

    /** Such as "line 4" or "lines 4-9, 12". */
    public static String lines(BitSet numbers) {
        return (numbers.cardinality() == 1 ? "line " : "lines ") + ranges(numbers);
    }

    /** Such as "4-9, 12". Of many ranges, the first few and the last number are given. */
    public static String ranges(BitSet numbers) {
        StringJoiner text = new StringJoiner(", ");
        int from = numbers.nextSetBit(0);
        for (int listed = 0; from >= 0 && listed < LISTED_RANGES; listed++) {
            int to = numbers.nextClearBit(from) - 1;
            text.add(from == to ? Integer.toString(from) : from + "-" + to);
            from = numbers.nextSetBit(to + 1);
        }
        return text + (from < 0 ? "" : " and others up to " + (numbers.length() - 1));
    }
}
