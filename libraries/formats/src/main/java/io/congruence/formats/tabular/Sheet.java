package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The table in a CSV, TSV or xlsx file. Every table that the product reads is opened here. */
public final class Sheet {
    /** The header must be among this many rows at the top. Title rows may come before it. */
    private static final int HEADER_WITHIN = 100;

    private final InputFile file;
    private final RowSource source;
    private final List<Row> top;

    /** {@code top} holds the title rows, and then the header. */
    private Sheet(InputFile file, RowSource source, List<Row> top) {
        this.file = file;
        this.source = source;
        this.top = top;
    }

    /**
     * Finds the separator or the sheet by finding the header. Throws {@link BadInput}.
     *
     * @param expected what to say if there is no header
     */
    public static Sheet open(InputFile file, Conventions conventions, Predicate<Row> isHeader, String expected) {
        String setting = conventions.setting("sheet");
        boolean workbook = Worksheet.isWorkbook(file);
        if (!workbook && conventions.sheet().isPresent()) {
            throw new BadInput(file.name(), 0, setting + " has no effect, because this is not a workbook; remove it");
        }
        List<? extends RowSource> sources = workbook ? sheets(file, conventions) : DelimitedText.readings(file);
        List<Sheet> found = new ArrayList<>();
        List<BadInput> faults = new ArrayList<>();
        for (RowSource source : sources) {
            try {
                probe(file, source, isHeader).ifPresent(found::add);
            } catch (BadInput fault) {
                faults.add(fault);
            }
        }
        if (!faults.isEmpty() && (workbook || faults.size() == sources.size())) {
            throw faults.get(0);
        }
        if (workbook && found.size() > 1) {
            throw new BadInput(
                    file.name(),
                    0,
                    "several sheets hold such a table; set " + setting + " to one of: "
                            + found.stream()
                                    .map(sheet -> ((Worksheet) sheet.source).name())
                                    .collect(Collectors.joining(", ")));
        }
        return found.stream()
                .min(Comparator.<Sheet>comparingInt(sheet -> sheet.header().line())
                        .thenComparingInt(sheet -> -sheet.header().width()))
                .orElseThrow(() -> new BadInput(file.name(), 0, file.size() == 0 ? "the file is empty" : expected));
    }

    public static boolean isWorkbook(InputFile file) {
        return Worksheet.isWorkbook(file);
    }

    private static List<Worksheet> sheets(InputFile file, Conventions conventions) {
        List<Worksheet> all = Worksheet.all(file);
        if (conventions.sheet().isEmpty()) {
            return all.stream().filter(Worksheet::isVisible).toList();
        }
        String name = conventions.sheet().get();
        return List.of(all.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> name.matches("[1-9]\\d{0,3}")
                        ? all.stream().skip(Long.parseLong(name) - 1).findFirst()
                        : Optional.empty())
                .orElseThrow(() -> new BadInput(
                        file.name(),
                        0,
                        "there is no sheet " + Words.quoted(name) + "; "
                                + Words.suggestion(
                                        name, all.stream().map(Worksheet::name).toList()))));
    }

    private static Optional<Sheet> probe(InputFile file, RowSource source, Predicate<Row> isHeader) {
        List<Row> top = new ArrayList<>();
        source.forEach(row -> top.add(row) && !isHeader.test(row) && top.size() < HEADER_WITHIN);
        return top.isEmpty() || !isHeader.test(top.get(top.size() - 1))
                ? Optional.empty()
                : Optional.of(new Sheet(file, source, top));
    }

    public String fileName() {
        return file.name();
    }

    public String form() {
        return source.form();
    }

    public Row header() {
        return top.get(top.size() - 1);
    }

    /** The rows above the header. */
    public List<Row> titles() {
        return top.subList(0, top.size() - 1);
    }

    /** Gives the rows below the header. */
    public void forEachRow(Consumer<Row> action) {
        int header = header().line();
        source.forEach(row -> {
            if (row.line() > header) {
                action.accept(row);
            }
            return true;
        });
    }

    boolean isText() {
        return source instanceof DelimitedText;
    }

    /** Spreadsheets separate by commas only where the decimal mark is a point. */
    boolean isCommaSeparated() {
        return source instanceof DelimitedText text && text.separator() == ',';
    }

    boolean countsDaysFrom1904() {
        return source instanceof Worksheet sheet && sheet.countsDaysFrom1904();
    }

    int hiddenRows() {
        return source instanceof Worksheet sheet ? sheet.hiddenRows() : 0;
    }
}
