package io.congruence.formats.tabular;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a workbook shows a number, where that says what the number means. */
public enum CellFormat {
    /** Any other format, and every cell of a text file. */
    PLAIN,
    /** A day number, shown as a date. */
    DATE,
    /** The cell holds 0.0425 and shows 4.25%, so its value is a decimal. */
    PERCENT,
    /** The cell holds 4.25 and shows 4.25%, because the format appends the sign as text. Its value is in percent. */
    PERCENT_SIGN;

    private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-7]|22|2[7-9]|3[0-6]|5[0-8]");

    /** Quoted text, colours and conditions, and single characters that are escaped or only take up room. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

    /** Classifies one of Excel's number formats. The code, such as {@code 0.00%}, is null for a built-in one. */
    static CellFormat of(int id, @Nullable String code) {
        if (code == null) {
            if (id == 9 || id == 10) {
                return PERCENT;
            }
            return BUILT_IN_DATES.matcher(Integer.toString(id)).matches() ? DATE : PLAIN;
        }
        String bare = LITERALS.matcher(code).replaceAll("");
        if (bare.matches("(?is).*(yy|d.*m|m.*d).*")) {
            return DATE;
        }
        if (bare.contains("%")) {
            return PERCENT;
        }
        return code.matches("(?s).*(\\\\%|\" ?%\").*") ? PERCENT_SIGN : PLAIN;
    }
}
