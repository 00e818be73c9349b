package io.congruence.formats.tabular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's header in full: the row that its reader recognised, the rows of headings above and below it, and its units. */
final class Headings {
    /** The rows of headings that are looked for on each side of the recognised one. */
    static final int MOST_ROWS = 4;

    /** A longer text is a remark, and heads nothing. */
    private static final int LONGEST = 80;

    private static final int MOST_COLUMNS = 2000;

    final Row header;
    final List<Row> titles;

    /** The rows of headings below the recognised one. */
    final List<Row> subheaders = new ArrayList<>();

    private final List<Row> layers;
    private final List<Row> units = new ArrayList<>();
    private final List<String[]> spread;
    private final int width;
    private int lastLine;

    /**
     * @param top the first rows of the file
     * @param from and {@code to}: the rows of {@code top}, both included, that {@code header} was made of
     */
    Headings(List<Row> top, int from, int to, Row header) {
        this.header = header;
        titles = List.copyOf(top.subList(0, from));
        layers = new ArrayList<>(top.subList(from, to + 1));
        lastLine = top.get(to).line();
        for (int i = from - 1; i >= Math.max(0, from - MOST_ROWS) && headsColumns(top.get(i), top.get(i + 1)); i--) {
            layers.add(0, top.get(i));
        }
        titles.stream().filter(HeaderText::isLabelledUnits).forEach(units::add);
        for (int i = to + 1; i < Math.min(top.size() - 1, to + 1 + MOST_ROWS); i++) {
            Row row = top.get(i);
            if (isUnits(row)) {
                units.add(0, row);
            } else if (HeaderText.adjacent(top.get(i - 1), row) && isSubheader(row)) {
                subheaders.add(row);
                layers.add(row);
            } else {
                break;
            }
            lastLine = row.line();
        }
        int headed = Math.max(
                header.width(), subheaders.stream().mapToInt(Row::width).max().orElse(0));
        while (!stacked(headed).isEmpty()) {
            headed++;
        }
        width = headed;
        spread = layers.subList(0, layers.size() - 1).stream().map(this::spread).toList();
    }

    /** A title stands alone in the first column, and a line such as "Published: 2020" starts there. */
    private boolean headsColumns(Row row, Row below) {
        String first = row.cell(header.first());
        return HeaderText.adjacent(row, below)
                && row.width() > header.first() + 1
                && !first.endsWith(":")
                && (first.isEmpty() || HeaderText.isText(row));
    }

    private boolean isUnits(Row row) {
        return row.width() > header.first() + 1
                && HeaderText.filled(row).anyMatch(HeaderText::isUnit)
                && (HeaderText.isLabelledUnits(row)
                        || HeaderText.filled(row).allMatch(cell -> HeaderText.isUnit(cell) || Cells.isNoValue(cell)));
    }

    /**
     * A row of words could also be a faulty row of data, so it needs a sign that the header is unfinished: a heading
     * that is missing or repeated. Numbers head columns only if they rise from left to right under a common heading, as
     * years do.
     */
    private boolean isSubheader(Row row) {
        boolean indented = row.cell(header.first()).isEmpty();
        boolean fillsGap = IntStream.range(header.first(), row.width())
                .anyMatch(
                        column -> !row.cell(column).isEmpty() && stacked(column).isEmpty());
        if (!HeaderText.isText(row)) {
            List<Span> labels = HeaderText.filled(row)
                    .limit(2)
                    .flatMap(cell -> Span.of(cell).stream())
                    .toList();
            return indented
                    && fillsGap
                    && labels.size() == 2
                    && labels.get(0).from() < labels.get(1).from()
                    && labels.stream().allMatch(label -> label.bound() % 1 == 0);
        }
        return row.width() > header.first() + 1
                && row.first() <= header.width()
                && !row.cells().equals(header.cells())
                && HeaderText.filled(row).noneMatch(cell -> Cells.isNoValue(cell) || cell.length() > LONGEST)
                && (indented
                        || fillsGap
                        || repeats(header)
                        || repeats(row)
                        || HeaderText.filled(row).anyMatch(HeaderText::isUnit));
    }

    private static boolean repeats(Row row) {
        return HeaderText.filled(row).distinct().count()
                < HeaderText.filled(row).count();
    }

    /**
     * A row of group titles, with each title repeated over the columns that it spans: up to the next title or empty
     * column. If the lowest headings repeat, as in qx ex qx ex, and each round has one title, that title spans its round
     * wherever it stands in it.
     */
    private String[] spread(Row groups) {
        Row lowest = layers.get(layers.size() - 1);
        String[] spans = new String[Math.min(width, MOST_COLUMNS)];
        List<List<Integer>> rounds = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int column = 0; column < spans.length; column++) {
            boolean continues = column > 0 && !lowest.cell(column - 1).isEmpty();
            String own = part(groups, column);
            spans[column] = own.isEmpty() && continues && !lowest.cell(column).isEmpty() ? spans[column - 1] : own;
            if (!lowest.cell(column).isEmpty()) {
                if (!continues || seen.contains(lowest.cell(column))) {
                    rounds.add(new ArrayList<>());
                    seen.clear();
                }
                seen.add(lowest.cell(column));
                rounds.get(rounds.size() - 1).add(column);
            }
        }
        List<List<Integer>> wide =
                rounds.stream().filter(round -> round.size() > 1).toList();
        Function<List<Integer>, List<Integer>> titled = round -> round.stream()
                .filter(column ->
                        column != header.first() && !part(groups, column).isEmpty())
                .toList();
        if (wide.size() > 1
                && wide.stream().allMatch(round -> titled.apply(round).size() == 1)) {
            wide.forEach(round -> round.stream()
                    .filter(column -> column != header.first())
                    .forEach(column ->
                            spans[column] = part(groups, titled.apply(round).get(0))));
        }
        return spans;
    }

    /** Merged cells tell exactly which columns a group's title spans. */
    void span(List<MergedCells> merged) {
        for (int layer = 0; layer < spread.size(); layer++) {
            Row groups = layers.get(layer);
            String[] spans = spread.get(layer);
            merged.stream()
                    .filter(cells -> cells.firstLine() == groups.line()
                            && cells.lastColumn() > cells.firstColumn()
                            && cells.firstColumn() < spans.length)
                    .forEach(cells -> {
                        int end = Math.min(spans.length, cells.lastColumn() + 1);
                        Arrays.fill(spans, cells.firstColumn(), end, part(groups, cells.firstColumn()));
                        for (int column = end;
                                column < spans.length && groups.cell(column).isEmpty();
                                column++) {
                            spans[column] = "";
                        }
                    });
        }
    }

    private String part(Row layer, int column) {
        return layer.cell(column).length() > LONGEST && layer.line() != header.line() ? "" : layer.cell(column);
    }

    /** The texts straight above and below each other in a column, from the top down. */
    String stacked(int column) {
        return layers.stream()
                .map(layer -> part(layer, column))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** A column's headings from the top down, with the group titles that span it. */
    List<String> parts(int column) {
        return Stream.concat(
                        spread.stream().map(spans -> column < spans.length ? spans[column] : ""),
                        Stream.of(part(layers.get(layers.size() - 1), column)))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    String unit(int column) {
        return units.stream()
                .filter(row -> column != row.first() || !HeaderText.isLabelledUnits(row))
                .map(row -> row.cell(column))
                .filter(unit -> !Cells.isNoValue(unit))
                .findFirst()
                .orElse("");
    }

    int width() {
        return width;
    }

    /** The data start below this line. */
    int lastLine() {
        return lastLine;
    }

    List<Integer> lines() {
        return Stream.concat(layers.stream(), units.stream())
                .map(Row::line)
                .distinct()
                .sorted()
                .toList();
    }
}
