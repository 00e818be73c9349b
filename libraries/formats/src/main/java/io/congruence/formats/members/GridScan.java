package io.congruence.formats.members;

import io.congruence.formats.BadInput;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import io.congruence.formats.tabular.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Goes down the rows of a census grid, and gathers the figures of each cell: one sex, one band of ages and one of service. */
final class GridScan {
    private static final Pattern SUMMARY = Pattern.compile(
            "(grand |sub)?totals?|all( ages)?|average|avg\\.?|mean|tous|ensemble|moyenne|summe|gesamt|alle");
    private static final Pattern CORNER = Pattern.compile("(attained )?(age|alter|(years of )?service)\\b.*");
    private static final Pattern MEN = Pattern.compile("\\b(males?|men|hommes?|manner)\\b");
    private static final Pattern WOMEN = Pattern.compile("\\b(females?|women|femmes?|frauen)\\b");
    private static final Pattern TWO_FIGURES = Pattern.compile("\\s*\\R\\s*| / ");

    /** Bands across the top that start here or later are ages, and those down the side are then service. */
    private static final int YOUNGEST = 14;

    private static final int OLDEST = 120;

    record Key(String sex, String age, String service) {}

    /** A figure as written, with what its labels say of it. */
    record Figure(String text, boolean typed, int line, GridLabel label, String words) {}

    final Map<Key, List<Figure>> cells = new LinkedHashMap<>();

    /** The cell in the column of totals of each band's first row, by line. */
    final Map<Integer, String> rowTotals = new HashMap<>();

    /** The headers of columns that have figures, and are neither bands nor totals. */
    final Set<String> otherColumns = new LinkedHashSet<>();

    private final Sheet sheet;

    /** The titles above the present header and the labels below it. */
    private final List<Row> texts = new ArrayList<>();

    private final Map<Integer, String> sexes = new HashMap<>();
    private Row header;
    private boolean afterFigures;

    /** The label down the side that holds at present; empty before the first, and in the rows of totals. */
    private String side = "";

    private int sideColumn = -1;
    private int rowsOfSide;
    private boolean inTotals;

    GridScan(Sheet sheet) {
        this.sheet = sheet;
        header = sheet.header();
        texts.addAll(sheet.titles());
        texts.addAll(sheet.subheaders());
        sheet.forEachRow(this::add);
    }

    /** Whether a row has bands across it, or rising whole years beside a corner that says age or service. */
    static boolean isHeader(Row row) {
        List<Span> spans = row.cells().stream()
                .limit(200)
                .flatMap(cell -> Span.of(cell).stream())
                .toList();
        if (spans.size() < 2
                || spans.get(0).from() >= spans.get(1).from()
                || row.cells().stream()
                        .anyMatch(cell -> isFigure(cell)
                                && Span.of(cell)
                                        .filter(span -> span.bound() <= OLDEST)
                                        .isEmpty())) {
            return false;
        }
        String corner = Words.folded(row.cell(row.first()));
        long bands = spans.stream().filter(span -> !span.isPoint()).distinct().count();
        if (Span.of(corner).isPresent()) {
            return row.first() > 0 && bands > 1;
        }
        return bands > 1 || (CORNER.matcher(corner).matches() && (bands > 0 || spans.size() > 2));
    }

    private void add(Row row) {
        boolean isHeader = isHeader(row);
        int first = firstBand();
        boolean figures = !isHeader
                && (IntStream.range(first, row.width()).anyMatch(column -> isFigure(row.cell(column)))
                        || IntStream.range(0, first)
                                .anyMatch(column -> Span.of(row.cell(column)).isPresent()));
        boolean title = !isHeader
                && !figures
                && (!afterFigures
                        || IntStream.range(first, row.width())
                                .noneMatch(column -> !row.cell(column).isEmpty() && Cells.isNoValue(row.cell(column))));
        if ((isHeader || title) && afterFigures) {
            // A header that is only repeated on a new page keeps its titles.
            if (title) {
                texts.removeIf(text -> text.line() < header.line() || text.width() <= first);
            }
            afterFigures = false;
        }
        if (isHeader) {
            header = row;
            side = "";
            inTotals = false;
        } else if (title) {
            texts.add(row);
        } else {
            afterFigures = true;
            addFigures(row, first);
        }
    }

    private static boolean isFigure(String cell) {
        return cell.matches("(?s)[^\\p{L}\\d]*(\\p{L}{1,3}\\W*)?\\d[^\\p{L}]*\\p{L}{0,3}");
    }

    private int firstBand() {
        return IntStream.range(0, header.width())
                .filter(column -> Span.of(header.cell(column)).isPresent())
                .findFirst()
                .orElseThrow();
    }

    private void addFigures(Row row, int first) {
        String words = stub(row, first);
        if (inTotals) {
            sheet.reading().leftOut("totals and averages");
            return;
        }
        if (side.isEmpty()) {
            throw new BadInput(sheet.fileName(), row.line(), "the row has figures, and no age or service beside them");
        }
        Span firstAcross = Span.of(header.cell(first)).orElseThrow();
        boolean agesAcross = firstAcross.bound() > YOUNGEST;
        for (int column = first; column < row.width(); column++) {
            String band = band(column);
            String cell = row.cell(column);
            if (band.isEmpty() || Cells.isNoValue(cell)) {
                besideBands(row, column);
                continue;
            }
            List<String> labels = labels(column, words);
            Key key = new Key(sex(column, labels), agesAcross ? band : side, agesAcross ? side : band);
            String decisive = labels.stream()
                    .filter(label -> GridLabel.of(label) != GridLabel.NONE)
                    .findFirst()
                    .orElse("");
            for (String part : TWO_FIGURES.split(cell, -1)) {
                cells.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(new Figure(
                                part, row.typed().contains(column), row.line(), GridLabel.of(decisive), decisive));
            }
            sheet.reading().took(column, agesAcross ? "a band of ages" : "a band of service");
        }
    }

    /** Reads what stands left of the bands. Gives the words that label the row's figures. */
    private String stub(Row row, int first) {
        String words = "";
        rowsOfSide++;
        for (int column = 0; column < first; column++) {
            String cell = row.cell(column);
            if (Span.of(cell).isPresent()) {
                side = cell;
                sideColumn = column;
                rowsOfSide = 1;
                inTotals = false;
                sheet.reading().took(column, "the bands down the side");
            } else if (column == sideColumn
                    && SUMMARY.matcher(Words.folded(cell)).matches()) {
                inTotals = true;
            } else if (column == sideColumn
                    && !cell.isEmpty()
                    && !inTotals
                    && (GridLabel.of(cell) == GridLabel.NONE
                            || rowsOfSide > 3
                            || GridLabel.of(cell) == GridLabel.COUNT)) {
                if (!Words.folded(cell).startsWith("total")) {
                    throw new BadInput(
                            sheet.fileName(), row.line(), Words.quoted(cell) + " is not a band of ages or of service");
                }
                inTotals = true;
            } else {
                words = (words + " " + cell).strip();
            }
        }
        return words;
    }

    private void besideBands(Row row, int column) {
        String heading = Words.folded(header.cell(column));
        String cell = row.cell(column);
        if (heading.matches("totals?|all") && rowsOfSide == 1) {
            rowTotals.putIfAbsent(row.line(), cell);
        } else if (Span.of(cell).filter(span -> !span.isPoint()).isPresent() && !cell.equals(side)) {
            throw new BadInput(
                    sheet.fileName(),
                    row.line(),
                    "the grids side by side have different bands in this row; put one below the other");
        } else if (heading.isEmpty()
                && isFigure(cell)
                && column > 0
                && !band(column - 1).isEmpty()) {
            throw new BadInput(
                    sheet.fileName(),
                    row.line(),
                    "column " + Words.letter(column) + " has a figure, and no band above it");
        } else if (isFigure(cell)
                && !heading.isEmpty()
                && !SUMMARY.matcher(heading).matches()
                && !CORNER.matcher(heading).matches()) {
            otherColumns.add(header.cell(column));
        }
    }

    /** The band above a column. One band spans the next columns too if a row below the header labels them. */
    private String band(int column) {
        int at = column;
        boolean labelled = texts.stream()
                .anyMatch(text -> text.line() > sheet.header().line()
                        && !text.cell(column).isEmpty());
        while (labelled && at > 0 && header.cell(at).isEmpty()) {
            at--;
        }
        return Span.of(header.cell(at)).isPresent() ? header.cell(at) : "";
    }

    /** From the nearest: the row's label, and each title at or left of the column, from the lowest up. */
    private List<String> labels(int column, String words) {
        List<String> labels = new ArrayList<>(List.of(words));
        for (int i = texts.size() - 1; i >= 0; i--) {
            int at = Math.min(column, texts.get(i).width() - 1);
            while (at > texts.get(i).first() && texts.get(i).cell(at).isEmpty()) {
                at--;
            }
            labels.add(texts.get(i).cell(Math.max(at, texts.get(i).first())));
        }
        labels.add(header.cell(0));
        return labels;
    }

    /** The sex that the nearest label names. A block that names none has that of the block above it. */
    private String sex(int column, List<String> labels) {
        for (String label : labels) {
            boolean men = MEN.matcher(Words.folded(label)).find();
            boolean women = WOMEN.matcher(Words.folded(label)).find();
            if (men || women) {
                sexes.put(column, men == women ? "" : men ? "male" : "female");
                break;
            }
        }
        return sexes.getOrDefault(column, "");
    }
}
