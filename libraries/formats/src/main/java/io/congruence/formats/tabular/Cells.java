package io.congruence.formats.tabular;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The cells of one column, packed so that millions take little more room than their characters. */
public final class Cells {
    private static final Set<String> NO_VALUE = Set.of(
            "", "-", "\u2013", "\u2014", ".", "n/a", "na", "n.a.", "null", "n/d", "n.d.", "s.o.", "s/o", "k.a.", "\\n",
            "..", "...", "\u2026", ":", "nd", "#n/a");
    private static final Pattern NUMBER =
            Pattern.compile("[-+(\u2212]?[.,]?\\d[\\d.,'\u2019\\h]*([eE][-+]?\\d+)?[)%\u2030]?");

    private final String name;
    private final StringBuilder text = new StringBuilder();
    private final BitSet typed = new BitSet();
    private final BitSet blank = new BitSet();
    private final BitSet percent = new BitSet();

    /** Cells that hold 4.25 and show 4.25%, because their format appends the sign as text. */
    private final BitSet appendedPercent = new BitSet();

    /** Passes on what is said of the column's unit and spelling. */
    private final Consumer<String> account;

    private int[] ends = new int[16];
    private int[] lines = new int[16];
    private int size;

    /** An empty column. The name is the product's own for it, and appears in messages. */
    public Cells(String name) {
        this(name, words -> {});
    }

    Cells(String name, ReadingNotes reading, int place) {
        this(name, words -> reading.readAs(place, words));
    }

    private Cells(String name, Consumer<String> account) {
        this.name = name;
        this.account = account;
    }

    /** These rows alone, in this order. */
    public Cells only(int[] rows) {
        Cells part = new Cells(name, account);

        for (int row : rows) {
            part.add(this, row);
        }
        return part;
    }

    /** Adds a cell of another column, so that both are read with one decimal mark. */
    public void add(Cells other, int row) {
        makeRoom();
        typed.set(size, other.typed.get(row));
        blank.set(size, other.blank.get(row));
        percent.set(size, other.percent.get(row));
        appendedPercent.set(size, other.appendedPercent.get(row));
        lines[size] = other.lines[row];
        ends[size++] = text.append(other.text(row)).length();
    }

    private void makeRoom() {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
            lines = Arrays.copyOf(lines, ends.length);
        }
    }

    /** Tells a user who asks for the reading in which unit or spelling the column was read. */
    public void readAs(String words) {
        account.accept(words);
    }

    /** Whether a cell shows a sign for percent or per mille, so that its value is already a decimal. */
    public boolean isSigned(int row) {
        char last = blank.get(row) ? ' ' : text.charAt(ends[row] - 1);
        return percent.get(row)
                || last == '%'
                || last == '\u2030'
                || (last == ')' && text(row).contains("%"));
    }

    /** Whether a workbook's format appends a percent sign to the numbers without scaling them, so that they are in percent. */
    public boolean isFormattedInPercent() {
        return !appendedPercent.isEmpty();
    }

    /** Whether a text looks like a number in some convention, with nothing around it but signs. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    public void add(Row row, int column) {
        makeRoom();
        if (!row.typed().isEmpty() && row.typed().contains(column)) {
            typed.set(size);
            percent.set(size, row.format(column) == CellFormat.PERCENT);
            appendedPercent.set(size, row.format(column) == CellFormat.PERCENT_SIGN);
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
                        // No mark is a single letter, as the sex of each of a million members is.
                        && !(text.length() == 1
                                ? Character.isLetterOrDigit(text.charAt(0))
                                : Character.isDigit(text.charAt(0)))
                        && NO_VALUE.contains(text.toLowerCase(Locale.ROOT)));
    }

    boolean isTyped(int row) {
        return typed.get(row);
    }
}
