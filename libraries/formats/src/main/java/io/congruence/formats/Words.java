package io.congruence.formats;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Wording that messages share. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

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
}
