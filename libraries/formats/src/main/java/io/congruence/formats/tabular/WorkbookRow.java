package io.congruence.formats.tabular;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects a workbook's cells into a {@link Row}, spelling numbers and dates alike for every kind of workbook. */
final class WorkbookRow {
    /** Excel shows 15 digits, and saves the binary noise beyond them too. */
    private static final MathContext SHOWN = new MathContext(15);

    private final boolean from1904;
    private final List<String> cells = new ArrayList<>();
    private final Set<Integer> typed = new HashSet<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    WorkbookRow(boolean from1904) {
        this.from1904 = from1904;
    }

    void text(int column, String text) {
        set(column, Row.trim(text));
    }

    void number(int column, BigDecimal number, CellFormat format) {
        if (format == CellFormat.DATE && number.signum() > 0 && number.doubleValue() < DateText.LAST_SERIAL) {
            date(column, DateText.ofSerial(number.intValue(), from1904).toString());
            return;
        }
        set(column, number.round(SHOWN).stripTrailingZeros().toPlainString());
        typed.add(column);
        if (format == CellFormat.PERCENT || format == CellFormat.PERCENT_SIGN) {
            formats.put(column, format);
        }
    }

    /** The date is spelt YYYY-MM-DD. */
    void date(int column, String date) {
        set(column, date);
        typed.add(column);
        formats.put(column, CellFormat.DATE);
    }

    private void set(int column, String text) {
        while (cells.size() < column) {
            cells.add("");
        }
        if (column == cells.size()) {
            cells.add(text);
        } else {
            // A file may write a cell twice, and the later one stands.
            cells.set(column, text);
            typed.remove(column);
            formats.remove(column);
        }
    }

    Row at(int line) {
        return new Row(line, cells, typed, formats);
    }
}
