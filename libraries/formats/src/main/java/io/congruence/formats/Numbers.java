package io.congruence.formats;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as study files and flags spell them: a decimal point, no grouping, and a percent sign for rates. */
public final class Numbers {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");
    private static final Pattern SPACES = Pattern.compile("\\h");

    private Numbers() {}

    public static Optional<BigDecimal> decimal(String text) {
        return DECIMAL.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }

    /** Reads 0.04, 4% and 4 % as the same number. */
    public static Optional<BigDecimal> rate(String text) {
        if (text.endsWith("%")) {
            String digits = SPACES.matcher(text.substring(0, text.length() - 1))
                    .replaceAll(" ")
                    .strip();
            return decimal(digits).map(percent -> percent.movePointLeft(2));
        }
        return decimal(text);
    }

    /** The shortest decimal that reads back as the same number. Whole cents, the usual case, take a short cut. */
    public static BigDecimal exact(double value) {
        long cents = Math.round(100 * value);
        return Math.abs(value) < 1e12 && cents / 100.0 == value
                ? BigDecimal.valueOf(cents, 2)
                : BigDecimal.valueOf(value);
    }

    /** The shortest decimal that reads back as the same number, as text without an exponent. */
    public static String plain(double value) {
        return exact(value).stripTrailingZeros().toPlainString();
    }

    /** A rate with all its digits, such as 4.25%. */
    public static String percent(double rate) {
        return BigDecimal.valueOf(rate).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }
}
