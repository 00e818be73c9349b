package io.congruence.formats.tables;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Block;
import io.congruence.formats.tabular.Body;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.LongForm;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the tables under one header. Each column of ages starts a block. In a block, a column is a table, or a year of one;
 * or the rows are long, with one for each age and year or series. Ages may also run across, with a row for each year.
 */
final class PlainLayout {
    /** Fewer numbered columns beside a year are more likely series than ages. */
    private static final int FEWEST_AGES_ACROSS = 5;

    private static final Pattern WORDS = Pattern.compile("(?s).*\\p{L}{2}.*");

    private final Sheet sheet;
    private final Problems problems;
    private final Axis axis;
    private final int key;
    private final Body body;
    private final Map<Integer, Cells> columns = new TreeMap<>();

    /** The rows of the body, less any last ones that hold only a word. */
    private final int size;

    PlainLayout(Sheet sheet, Problems problems) {
        this.sheet = sheet;
        this.problems = problems;
        axis = axisOf(sheet.header()).orElseThrow();
        key = axis.in(sheet.header()).orElseThrow();
        Map<Integer, String> wanted = new TreeMap<>();
        IntStream.range(sheet.header().first(), sheet.width())
                .forEach(place -> wanted.put(place, place == key ? Words.of(axis) : sheet.heading(place)));
        body = new Body(sheet, wanted, Body.Rows.keyedBy(key), problems);
        problems.refuseIfAny();
        wanted.keySet().forEach(place -> columns.put(place, body.peek(place)));
        BitSet totals = new BitSet();
        body.totalLines().forEach(totals::set);
        sheet.leaveOut("totals", totals, problems);
        int rows = body.size();
        while (rows > 0 && isNote(rows - 1)) {
            rows--;
            problems.warn(
                    new Problem(sheet.fileName(), column(key).line(rows), "", "text below the table is left out"));
        }
        size = rows;
    }

    /** What the rows under this header are counted by; empty if it is not the header of a plain table. */
    static Optional<Axis> axisOf(Row header) {
        if (header.width() <= header.first() + 1 || header.cell(header.first()).endsWith(":")) {
            return Optional.empty();
        }
        return Stream.of(Axis.values())
                .filter(axis -> axis.in(header).isPresent())
                .filter(axis -> axis != Axis.YEAR
                        || header.cells().stream().filter(Axis.AGE::holds).count() >= FEWEST_AGES_ACROSS)
                .findFirst();
    }

    private Cells column(int place) {
        return Objects.requireNonNull(columns.get(place));
    }

    private boolean isNote(int row) {
        List<String> filled = columns.values().stream()
                .map(cells -> cells.text(row))
                .filter(text -> !text.isEmpty())
                .toList();
        return filled.size() == 1 && WORDS.matcher(filled.get(0)).matches() && !axis.holds(filled.get(0));
    }

    private List<String> filled(int place) {
        return IntStream.range(0, size)
                .filter(row -> !column(place).isNoValue(row))
                .mapToObj(column(place)::text)
                .toList();
    }

    List<Draft> drafts() {
        List<Integer> places = columns.keySet().stream()
                .filter(place ->
                        !sheet.stacked(place).isEmpty() || !filled(place).isEmpty())
                .toList();
        places.forEach(body::column);
        if (axis == Axis.YEAR) {
            return List.of(agesAcross(places));
        }
        List<Block> blocks = Block.of(places, this::isKey);
        return blocks.stream()
                .flatMap(block -> drafts(block, blocks.size() == 1).stream())
                .filter(draft -> !draft.isEmpty())
                .toList();
    }

    /** Rates for men and women are sometimes headed x and y, so a further column of ages must also start with one. */
    private boolean isKey(int place) {
        return place == key
                || ((axis.heads(sheet.header().cell(place)) || axis.heads(sheet.stacked(place)))
                        && filled(place).stream().limit(2).allMatch(axis::holds));
    }

    private List<Draft> drafts(Block block, boolean alone) {
        Cells keys = column(block.key());
        boolean repeats = filled(block.key()).stream().distinct().count()
                < filled(block.key()).size();
        Optional<Integer> years = block.columns().stream()
                .filter(place -> repeats
                        && Axis.YEAR.heads(sheet.header().cell(place))
                        && filled(place).stream().allMatch(Axis.YEAR::holds))
                .findFirst();
        Optional<LongForm> series = repeats && alone
                ? LongForm.of(
                        body,
                        Stream.concat(Stream.of(block.key()), years.stream()).toList())
                : Optional.empty();
        List<Integer> labels = series.map(LongForm::labels).orElse(List.of());
        List<Integer> values = block.columns().stream()
                .filter(place -> !years.equals(Optional.of(place)) && !labels.contains(place))
                .filter(this::holdsNumbers)
                .toList();
        if (values.isEmpty() && !labels.isEmpty()) {
            return List.of();
        }
        List<Draft> drafts = new ArrayList<>();
        for (String name : series.map(LongForm::names).orElse(List.of(""))) {
            int[] rows = series.map(form -> form.rows(name))
                    .orElseGet(() -> IntStream.range(0, size).toArray());
            // A series that a number names is told by its header too, as in "service 20".
            String title = Cells.isNumber(name) ? sheet.stacked(labels.get(0)) + " " + name : name;
            for (List<Integer> group :
                    years.isPresent() ? values.stream().map(List::of).toList() : grouped(values)) {
                Draft draft = draft(title, group, years.isPresent());
                draft.uses(block.key(), Words.of(axis));
                years.ifPresent(place -> draft.uses(place, "year"));
                labels.forEach(place -> draft.uses(place, "series"));
                fill(draft, rows, keys, group, years);
                drafts.add(draft);
            }
        }
        return drafts;
    }

    private void fill(Draft draft, int[] rows, Cells keys, List<Integer> group, Optional<Integer> years) {
        for (int row : rows) {
            int[] given = group.stream()
                    .filter(place -> row < size && !column(place).isNoValue(row))
                    .mapToInt(place -> place)
                    .toArray();
            if (given.length == 0) {
                continue;
            }
            int line = keys.line(row);
            Axis.Keys own = axis.keys(keys.text(row), sheet.fileName(), line);
            for (int place : given) {
                OptionalInt year = OptionalInt.empty();
                if (years.isPresent()) {
                    year = year(column(years.get()).text(row), line);
                } else if (group.size() > 1) {
                    year = year(header(place), sheet.header().line());
                }
                draft.add(own, year, column(place), row);
            }
        }
    }

    private OptionalInt year(String label, int line) {
        return OptionalInt.of(Axis.YEAR.keys(label, sheet.fileName(), line).first());
    }

    private Draft draft(String title, List<Integer> group, boolean byYear) {
        List<String> labels = new ArrayList<>(title.isEmpty() ? List.of() : List.of(title));
        labels.addAll(group.size() > 1 ? above(group.get(0)) : sheet.headingParts(group.get(0)));
        Draft draft = new Draft(
                sheet.fileName(),
                labels,
                sheet.unit(group.get(0)),
                byYear || group.size() > 1 ? List.of(axis, Axis.YEAR) : List.of(axis));
        group.forEach(place -> draft.uses(place, "values"));
        return draft;
    }

    /** The columns of each table: those that are headed by years together, and otherwise each alone. */
    private List<List<Integer>> grouped(List<Integer> values) {
        if (values.size() < 2 || !values.stream().allMatch(place -> Axis.YEAR.holds(header(place)))) {
            return values.stream().map(List::of).toList();
        }
        return values.stream().map(this::header).distinct().count() == values.size()
                ? List.of(values)
                : List.copyOf(values.stream()
                        .collect(Collectors.groupingBy(this::above, LinkedHashMap::new, Collectors.toList()))
                        .values());
    }

    private String header(int place) {
        List<String> parts = sheet.headingParts(place);
        return parts.isEmpty() ? "" : parts.get(parts.size() - 1);
    }

    private List<String> above(int place) {
        List<String> parts = sheet.headingParts(place);
        return parts.subList(0, Math.max(0, parts.size() - 1));
    }

    /** Warns of a column that does not. */
    private boolean holdsNumbers(int place) {
        if (filled(place).stream().anyMatch(SheetTableReader::isNumeric)) {
            return true;
        }
        String column = sheet.stacked(place).isEmpty() ? Words.letter(place) : Words.quoted(sheet.stacked(place));
        problems.warn(new Problem(
                sheet.fileName(),
                sheet.header().line(),
                "",
                "the column " + column + " has no numbers, and is left out"));
        sheet.reading().readAs(place, "left out, having no numbers");
        return false;
    }

    private Draft agesAcross(List<Integer> places) {
        Draft draft = new Draft(sheet.fileName(), List.of(), "", List.of(Axis.AGE, Axis.YEAR));
        draft.uses(key, "year");
        for (int place : places.stream()
                .filter(other -> other != key && holdsNumbers(other))
                .toList()) {
            Axis.Keys ages = Axis.AGE.keys(
                    header(place), sheet.fileName(), sheet.header().line());
            draft.uses(place, "values");
            IntStream.range(0, size)
                    .filter(row -> !column(place).isNoValue(row))
                    .forEach(row -> draft.add(
                            ages, year(column(key).text(row), column(key).line(row)), column(place), row));
        }
        return draft;
    }
}
