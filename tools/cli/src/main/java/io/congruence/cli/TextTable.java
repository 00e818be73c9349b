package io.congruence.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Aligned columns: text to the left, then figures to the right. */
public final class TextTable {
    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(int textColumns) {
        this.textColumns = textColumns;
    }

    public static String money(double amount) {
        return String.format(Locale.ROOT, "%,.2f", amount).replaceFirst("^-0\\.00$", "0.00");
    }

    /** A head count, which in a grouped file need not be whole. */
    public static String count(double people) {
        return String.format(Locale.ROOT, "%,.2f", people).replaceFirst("\\.00$", "");
    }

    public static String percent(double rate, int decimals) {
        return decimal(100 * rate, decimals) + "%";
    }

    public static String decimal(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    public static String significant(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    public TextTable row(Object... cells) {
        rows.add(Arrays.stream(cells).map(String::valueOf).toList());
        return this;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> Arrays.setAll(
                widths, i -> Math.max(widths[i], i < row.size() ? row.get(i).length() : 0)));
        StringJoiner text = new StringJoiner("\n");
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.add(i < textColumns ? row.get(i) + padding : padding + row.get(i));
            }
            text.add(line.toString().stripTrailing());
        }
        return text.toString();
    }
}
