package io.congruence.formats.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes formatted tables to an xlsx workbook. Text is always written as text, never as a formula. */
public final class Spreadsheet {
    private static final double POINTS_PER_LINE = 16;

    private final Workbook workbook;

    /** A number with the way to show it. */
    public record Figure(double value, Labels.Unit unit) {}

    /** The width is in characters. */
    public record Heading(String title, int width) {}

    public Spreadsheet(OutputStream out) {
        workbook = new Workbook(out, "Congruence", null);
    }

    /** A cell is a text, a number, a figure, or null. */
    public void sheet(String name, List<Heading> headings, Iterable<List<@Nullable Object>> rows) throws IOException {
        Worksheet sheet = workbook.newWorksheet(name);
        Iterator<List<@Nullable Object>> first = rows.iterator();
        writeHeadings(sheet, headings, first.hasNext() ? first.next() : List.of());
        sheet.freezePane(0, 1);
        // Printed one page wide, on as many pages as it takes, each with the headings.
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.repeatRows(0);
        int line = 1;
        for (List<@Nullable Object> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                write(sheet, line, column, row.get(column), headings.get(column));
            }
            if (++line % 2000 == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    /** Each is aligned as the cell below it. */
    private static void writeHeadings(Worksheet sheet, List<Heading> headings, List<? extends @Nullable Object> below) {
        int lines = 1;
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            Object cell = column < below.size() ? below.get(column) : null;
            sheet.width(column, heading.width());
            sheet.value(0, column, heading.title());
            sheet.style(0, column)
                    .bold()
                    .fontColor("FFFFFF")
                    .fillColor("1F4E79")
                    .wrapText(true)
                    .verticalAlignment("top")
                    .horizontalAlignment(cell instanceof Figure ? "right" : cell instanceof Number ? "center" : "left")
                    .set();
            // Bold type and whole words fill about four fifths of a line.
            lines = Math.max(lines, (int) Math.ceil(heading.title().length() / (0.8 * heading.width())));
        }
        sheet.rowHeight(0, POINTS_PER_LINE * Math.min(lines, 8));
    }

    private static void write(Worksheet sheet, int line, int column, @Nullable Object cell, Heading heading) {
        if (cell instanceof Figure figure) {
            sheet.value(line, column, figure.value());
            sheet.style(line, column)
                    .format(
                            switch (figure.unit()) {
                                case RATE -> "0.00%";
                                case MONEY -> Math.abs(figure.value()) < 10_000 ? "#,##0.00" : "#,##0";
                                case NUMBER -> "0.00";
                            })
                    .set();
        } else if (cell instanceof Number number) {
            sheet.value(line, column, number);
            sheet.style(line, column).horizontalAlignment("center").set();
        } else if (cell != null) {
            sheet.value(line, column, cell.toString());
            if (cell.toString().length() > heading.width()) {
                sheet.style(line, column).wrapText(true).set();
            }
        }
    }

    public void finish() throws IOException {
        workbook.finish();
    }
}
