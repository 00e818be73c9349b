package io.congruence.formats.tabular;

import io.congruence.formats.tabular.Conventions.DecimalMark;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One number, as it is written in North America, France, Germany and Switzerland. */
final class NumberText {
    private static final String CURRENCY =
            "(?:US|CAN?|C)? ?\\$(?: ?(?:CAN?|CAD|US|USD))?|\u20ac|\u00a3|CHF|S?Frs?\\.?|CAD|USD|EUR|GBP";
    private static final Pattern DRESSED = Pattern.compile(
            "(?<sign>[-+(]?) ?(?<before>" + CURRENCY
                    + ")? ?(?<inner>[-(]?) ?(?<digits>[\\d.,][\\d.,' ]*?(?:E[-+]?\\d{1,2})?|-(?= |$))(?<noCents>[.,]--?)?(?<close>[-)]?) ?(?<after>"
                    + CURRENCY + "|%|\u2030)?(?<end>\\)?)",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern WITH_POINT = digits("\\.", ",");
    private static final Pattern WITH_COMMA = digits(",", "\\.");
    private static final int LONGEST = 64;

    /** Up to here a whole number and a power of ten are exact, and so their quotient is correctly rounded. */
    private static final int EXACT_DIGITS = 15;

    private final boolean isRate;
    private final Set<String> currencies = new TreeSet<>();

    /** Only a rate may have a sign for percent or per mille. */
    NumberText(boolean isRate) {
        this.isRate = isRate;
    }

    private static Pattern digits(String decimal, String thousands) {
        return Pattern.compile("(?<whole>\\d*|[1-9]\\d{0,2}([" + thousands + "' ])\\d{3}(?:\\2\\d{3})*)(?:" + decimal
                + "(?<fraction>\\d*))?(?<power>[eE].*)?");
    }

    /** That the numbers read so far were in. */
    Set<String> currencies() {
        return currencies;
    }

    /** NaN if the text is not a number with this mark. */
    double read(String text, boolean typed, DecimalMark mark) {
        DecimalMark used = typed ? DecimalMark.POINT : mark;
        long digits = 0;
        long scale = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && i < EXACT_DIGITS) {
                digits = 10 * digits + c - '0';
                scale *= 10;
            } else if (c == (used == DecimalMark.POINT ? '.' : ',') && scale == 0 && i > 0) {
                scale = 1;
            } else {
                return text.length() > LONGEST ? Double.NaN : dressed(text, used);
            }
        }
        return digits / (double) Math.max(1, scale);
    }

    private double dressed(String text, DecimalMark mark) {
        Matcher parts = DRESSED.matcher(plainSigns(text));
        if (!parts.matches()) {
            return Double.NaN;
        }
        String signs = parts.group("sign") + parts.group("inner") + parts.group("close") + parts.group("end");
        String unit = Objects.requireNonNullElse(parts.group("after"), "");
        int shift = "%\u2030".indexOf(unit.isEmpty() ? "?" : unit) + 2;
        // An accounting format writes zero as a dash.
        Matcher number = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                .matcher(parts.group("digits").equals("-") ? "0" : parts.group("digits"));
        if (!Set.of("", "+", "-", "()").contains(signs) || (shift > 1 && !isRate) || !number.matches()) {
            return Double.NaN;
        }
        String fraction = Objects.requireNonNullElse(number.group("fraction"), "");
        if ((number.group("whole") + fraction).isEmpty() || (parts.group("noCents") != null && !fraction.isEmpty())) {
            return Double.NaN;
        }
        note(parts.group("before"));
        note(shift > 1 ? null : parts.group("after"));
        String whole = number.group(2) == null
                ? number.group("whole")
                : number.group("whole").replace(number.group(2), "");
        double value = new BigDecimal(whole + "." + fraction + Objects.requireNonNullElse(number.group("power"), ""))
                .movePointLeft(shift > 1 ? shift : 0)
                .doubleValue();
        return signs.isEmpty() || signs.equals("+") ? value : 0 - value;
    }

    private static String plainSigns(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = switch (chars[i]) {
                case '\u00a0', '\u202f', '\u2009' -> ' ';
                case '\u2019', '\u2018', '\u02bc', '\u00b4', '`' -> '\'';
                case '\u2212', '\u2013', '\u2014' -> '-';
                default -> chars[i];
            };
        }
        return new String(chars);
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
