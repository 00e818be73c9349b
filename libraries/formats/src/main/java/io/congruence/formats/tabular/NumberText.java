package io.congruence.formats.tabular;

import io.congruence.formats.tabular.Conventions.DecimalMark;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one column, as they are written in North America, France, Germany and Switzerland. */
final class NumberText {
    private static final String CURRENCY =
            "(?:US|CAN?|C)? ?\\$(?: ?(?:CAN?|CAD|US|USD))?|\u20ac|\u00a3|CHF|S?Frs?\\.?|CAD|USD|EUR|GBP";

    /**
     * Matches the signs, brackets and currency around a number whose digits have been replaced by 0, as in "(CHF 0)".
     */
    private static final Pattern AFFIXES = Pattern.compile(
            "(?<sign>[-+(]?) ?(?<before>" + CURRENCY
                    + ")? ?(?<inner>[-(]?) ?0(?<noCents>[.,]--?)?(?<close>[-)]?) ?(?<after>" + CURRENCY
                    + "|%|\u2030)?(?<end>\\)?)",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern EXPONENT = Pattern.compile("[eE][-+]?\\d{1,2}");
    private static final int LONGEST = 64;

    /** Up to here a whole number and a power of ten are exact, and so their quotient is correctly rounded. */
    private static final int EXACT_DIGITS = 15;

    private final boolean isRate;
    private final Set<String> currencies = new TreeSet<>();

    /** Caches the analysis of the text around the digits, which takes few forms in one column. */
    private final Map<String, Optional<Affixes>> affixesByText = new HashMap<>();

    /**
     * What the text around the digits says. {@code shift} moves the decimal point left: 2 for percent and 3 for per
     * mille. {@code noCents} is the Swiss form 120.-, which allows no decimals.
     */
    private record Affixes(boolean negative, int shift, boolean noCents) {
        static final Optional<Affixes> NONE = Optional.of(new Affixes(false, 0, false));
    }

    /** Only a rate may have a sign for percent or per mille. */
    NumberText(boolean isRate) {
        this.isRate = isRate;
    }

    /** The currencies seen in the numbers read so far. */
    Set<String> currencies() {
        return currencies;
    }

    /** NaN if the text is not a number with this mark. */
    double read(String text, boolean typed, DecimalMark mark) {
        int start = 0;
        int end = text.length();
        while (start < end && !isDigit(text.charAt(start))) {
            start++;
        }
        while (start < end && !isDigit(text.charAt(end - 1))) {
            end--;
        }
        if (start == end || text.length() > LONGEST) {
            // An accounting format writes zero as a dash.
            return start == end
                            && affixes(plainSigns(text).replaceFirst("-", "0")).isPresent()
                    ? 0
                    : Double.NaN;
        }
        char decimal = typed || mark == DecimalMark.POINT ? '.' : ',';
        if (start > 0
                && text.charAt(start - 1) == decimal
                && (start == 1 || !Character.isLetter(text.charAt(start - 2)))) {
            start--;
        } else if (end + 1 == text.length() && text.charAt(end) == decimal) {
            end++;
        }
        Optional<Affixes> affixes = start == 0 && end == text.length()
                ? Affixes.NONE
                : affixes(text.substring(0, start) + "0" + text.substring(end));
        return affixes.isEmpty() ? Double.NaN : digits(text, start, end, decimal, affixes.get());
    }

    private static double digits(String text, int start, int end, char decimal, Affixes affixes) {
        long number = 0;
        int count = 0;
        int fraction = -1;
        int inGroup = 0;
        char thousands = 0;
        int i = start;
        for (; i < end; i++) {
            char c = plain(text.charAt(i));
            boolean groupIsWhole = thousands == 0 || inGroup == 3;
            if (isDigit(c)) {
                number = 10 * number + c - '0';
                count++;
                inGroup += fraction < 0 ? 1 : 0;
                fraction += fraction < 0 ? 0 : 1;
            } else if (c == decimal && fraction < 0 && groupIsWhole) {
                fraction = 0;
            } else if (fraction < 0
                    && c != decimal
                    && ".,' ".indexOf(c) >= 0
                    && (thousands == 0 ? inGroup <= 3 && text.charAt(start) != '0' : groupIsWhole && c == thousands)) {
                thousands = c;
                inGroup = 0;
            } else {
                break;
            }
        }
        boolean power = i < end;
        if ((thousands != 0 && inGroup != 3)
                || (affixes.noCents() && fraction >= 0)
                || (power
                        && ((text.charAt(i) | ' ') != 'e'
                                || !EXPONENT.matcher(text).region(i, end).matches()))) {
            return Double.NaN;
        }
        int scale = Math.max(0, fraction) + affixes.shift();
        double value = power || count > EXACT_DIGITS
                ? new BigDecimal(text.substring(start, i).replaceAll("\\D", "") + text.substring(i, end))
                        .movePointLeft(scale)
                        .doubleValue()
                : number / Math.pow(10, scale);
        return affixes.negative() ? 0 - value : value;
    }

    private Optional<Affixes> affixes(String text) {
        if (affixesByText.size() > 1000) {
            affixesByText.clear();
        }
        return affixesByText.computeIfAbsent(text, this::match);
    }

    private Optional<Affixes> match(String text) {
        Matcher parts = AFFIXES.matcher(plainSigns(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String signs = parts.group("sign") + parts.group("inner") + parts.group("close") + parts.group("end");
        int shift = Map.of("%", 2, "\u2030", 3).getOrDefault(String.valueOf(parts.group("after")), 0);
        if (!Set.of("", "+", "-", "()").contains(signs) || (shift > 0 && !isRate)) {
            return Optional.empty();
        }
        note(parts.group("before"));
        note(shift > 0 ? null : parts.group("after"));
        return Optional.of(new Affixes(signs.equals("-") || signs.equals("()"), shift, parts.group("noCents") != null));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static String plainSigns(String text) {
        StringBuilder plain = new StringBuilder();
        text.chars().forEach(c -> plain.append(plain((char) c)));
        return plain.toString();
    }

    private static char plain(char c) {
        return switch (c) {
            case '\u00a0', '\u202f', '\u2009' -> ' ';
            case '\u2019', '\u2018', '\u02bc', '\u00b4', '`' -> '\'';
            case '\u2212', '\u2013', '\u2014' -> '-';
            default -> c;
        };
    }

    private void note(@Nullable String currency) {
        String sign = currency == null ? "" : currency.strip().toUpperCase(Locale.ROOT);
        if (sign.contains("US") || sign.contains("CA")) {
            currencies.add(sign.contains("US") ? "USD" : "CAD");
        } else if (sign.contains("F")) {
            currencies.add("CHF");
        } else if (!sign.isEmpty()) {
            currencies.add(
                    sign.contains("$") ? "$" : sign.replace("\u20ac", "EUR").replace("\u00a3", "GBP"));
        }
    }
}
