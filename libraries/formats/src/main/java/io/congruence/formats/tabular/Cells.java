package io.congruence.formats.tabular;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;

/** The cells of one column, packed so that millions take little more room than their characters. */
public final class Cells {
    private static final Set<String> NO_VALUE = Set.of(
            "", "-", "\u2013", "\u2014", ".", "n/a", "na", "n.a.", "null", "n/d", "n.d.", "s.o.", "s/o", "k.a.", "\\n");

    private final String name;
    private final StringBuilder text = new StringBuilder();
    private final BitSet typed = new BitSet();
    private final BitSet blank = new BitSet();
    private int[] ends = new int[16];
    private int[] lines = new int[16];
    private int size;

    /** An empty column. The name is the product's own for it, and appears in messages. */
    public Cells(String name) {
        this.name = name;
    }

    public void add(Row row, int column) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
            lines = Arrays.copyOf(lines, ends.length);
        }
        if (!row.typed().isEmpty() && row.typed().contains(column)) {
            typed.set(size);
        }
        if (isNoValue(row.cell(column))) {
            blank.set(size);
        }
        lines[size] = row.line();
        ends[size++] = text.append(row.cell(column)).length();
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    public String text(int row) {
        int start = row == 0 ? 0 : ends[row - 1];
        return start == ends[row] ? "" : text.substring(start, ends[row]);
    }

    public int line(int row) {
        return lines[row];
    }

    public boolean isNoValue(int row) {
        return blank.get(row);
    }

    /** Whether a text is empty, or what people and databases write for no value. */
    public static boolean isNoValue(String text) {
        return text.isEmpty()
                || (text.length() <= 4
                        && !Character.isDigit(text.charAt(0))
                        && NO_VALUE.contains(text.toLowerCase(Locale.ROOT)));
    }

    boolean isTyped(int row) {
        return typed.get(row);
    }
}
