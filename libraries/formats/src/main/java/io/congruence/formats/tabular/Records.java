package io.congruence.formats.tabular;

import io.congruence.engine.Vectors;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.NumberColumn.Kind;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small table whose columns are known by their headers. A faulty cell is reported when it is read. */
public final class Records {
    private static final int MOST_ROWS = 100_000;

    private final Sheet sheet;
    private final Body body;
    private final Conventions conventions;
    private final Problems problems;
    private final Map<String, Integer> places;
    private final ColumnNames names;

    /** The rows of the body that this table has. */
    private final int[] rows;

    private final Map<Integer, Cells> columns = new HashMap<>();

    /**
     * Throws {@link BadInput}.
     *
     * @param known for each of the product's names, a pattern for its header without case, accents, spaces or punctuation
     * @param key the column that every row has, as a number or a date
     */
    public Records(
            InputFile file,
            Map<String, String> known,
            String key,
            String expected,
            Conventions conventions,
            Problems problems) {
        this(file, new ColumnNames(oneRank(known), Map.of(), ""), key, expected, conventions, problems);
    }

    /**
     * The same with the user's choice of columns.
     *
     * @param named for some of the product's names, the column's header, its full heading or its letter
     */
    public Records(
            InputFile file,
            Map<String, String> known,
            String key,
            String expected,
            Conventions conventions,
            Problems problems,
            Map<String, String> named) {
        this(
                file,
                new ColumnNames(oneRank(known), named, conventions.setting("columns")),
                key,
                expected,
                conventions,
                problems);
    }

    private Records(Records whole, int[] rows) {
        sheet = whole.sheet;
        body = whole.body;
        conventions = whole.conventions;
        problems = whole.problems;
        places = whole.places;
        names = whole.names;
        this.rows = rows;
    }

    private Records(
            InputFile file,
            ColumnNames names,
            String key,
            String expected,
            Conventions conventions,
            Problems problems) {
        this.conventions = conventions;
        this.problems = problems;
        this.names = names;
        sheet = Sheet.open(
                file.atMost(16, "a table"),
                conventions,
                row -> row.width() > 1 && names.isHeader(row, key),
                "no row names the columns " + expected,
                new KeyColumn(key, HeaderText::isValue));
        places = names.places(sheet, key);
        Map<Integer, String> wanted = new HashMap<>();
        places.forEach((name, place) -> wanted.put(place, name));
        Set<Integer> own = places.keySet().stream()
                .filter(name -> names.known().containsKey(name) || names.named().containsKey(name))
                .map(this::place)
                .collect(Collectors.toSet());
        body = new Body(sheet, wanted, own, Body.Rows.keyedBy(place(key)), problems);
        problems.refuseIfAny();
        if (body.size() == 0 || body.size() > MOST_ROWS) {
            throw new BadInput(file.name(), 0, "the table must have from 1 to 100,000 rows");
        }
        if (!body.totalLines().isEmpty()) {
            problems.warn(new Problem(file.name(), body.totalLines().get(0), "", "rows of totals are left out"));
        }
        rows = IntStream.range(0, body.size()).toArray();
    }

    /**
     * A table whose columns each have several patterns, from the surest, so that Name is preferred to Description. Throws
     * {@link BadInput}.
     */
    public static Records ranked(
            InputFile file,
            Map<String, List<String>> known,
            String key,
            String expected,
            Conventions conventions,
            Problems problems,
            Map<String, String> named) {
        return new Records(
                file,
                new ColumnNames(known, named, conventions.setting("columns")),
                key,
                expected,
                conventions,
                problems);
    }

    private static Map<String, List<String>> oneRank(Map<String, String> known) {
        return known.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, name -> List.of(name.getValue())));
    }

    /** These rows alone. The reading no longer counts the others as taken. */
    public Records only(int[] kept) {
        Cells any = body.peek(body.places().get(0));
        Arrays.stream(rows).forEach(row -> sheet.reading().forgetRow(any.line(row)));
        int[] own = Arrays.stream(kept).map(row -> rows[row]).toArray();
        Arrays.stream(own).forEach(row -> sheet.reading().row(any.line(row)));
        return new Records(this, own);
    }

    public int size() {
        return rows.length;
    }

    public boolean has(String name) {
        return places.containsKey(name);
    }

    public Cells cells(String name) {
        return columns.computeIfAbsent(place(name), place -> body.column(place).only(rows));
    }

    /** A column's position, from 0. Throws {@link BadInput} if the file lacks it. */
    public int place(String name) {
        Integer place = places.get(name);
        if (place == null) {
            throw new BadInput(
                    sheet.fileName(),
                    sheet.header().line(),
                    "the file needs a column " + name + names.advice(sheet, name));
        }
        return place;
    }

    public Sheet sheet() {
        return sheet;
    }

    /** All that the header says of a column, with its unit. */
    public String heading(String name) {
        return (sheet.heading(place(name)) + " " + sheet.unit(place(name))).strip();
    }

    /**
     * A required column of rates as decimals, in the scale that {@link Units} decides on.
     *
     * @param key of the setting that gave {@code stated}
     */
    public double[] rates(String name, Optional<Scale> stated, String key, Units.Plausible plausible) {
        double[] values = numbers(name, Kind.RATE, true, -1e6, 1e6);
        Cells cells = cells(name);
        Scale scale = problems.attempt(() ->
                        Units.decide(sheet, place(name), cells, values, stated, key, plausible, conventions, problems))
                .orElse(Scale.DECIMAL);
        problems.refuseIfAny();
        Arrays.setAll(values, row -> cells.isSigned(row) ? values[row] : scale.toDecimal(values[row]));
        return values;
    }

    /** NaN where a cell is empty or faulty, or the column is absent and not required. */
    public double[] numbers(String name, Kind kind, boolean required, double least, double most) {
        double[] values = Vectors.filled(size(), Double.NaN);
        if (required || has(name)) {
            NumberColumn column = NumberColumn.read(sheet, Map.of(cells(name), kind), conventions, problems)
                    .get(cells(name));
            for (int row = 0; column != null && row < values.length; row++) {
                if (column.value(row) >= least && column.value(row) <= most) {
                    values[row] = column.value(row);
                } else if (!column.isEmpty(row)) {
                    error(
                            row,
                            name,
                            Double.isNaN(column.value(row))
                                    ? column.fault(row)
                                    : cells(name).text(row) + " is outside " + Numbers.plain(least) + " to "
                                            + Numbers.plain(most));
                } else if (required) {
                    error(row, name, "the value is missing");
                }
            }
        }
        return values;
    }

    /** A column's texts, for a look at it that does not count it as taken. */
    public List<String> texts(String name) {
        return Arrays.stream(rows).mapToObj(body.peek(place(name))::text).toList();
    }

    /** Whether a column holds dates, and not numbers of years. */
    public boolean holdsDates(String name) {
        return IntStream.range(0, size())
                .mapToObj(cells(name)::text)
                .anyMatch(text -> text.matches("\\d{5,8}|.*\\d[-/. ].+[-/. ]\\d.*|.*\\p{L}{3}.*\\d"));
    }

    /** Reads a column of dates. A two-digit year falls between the year before {@code near} and 98 years after it. */
    public List<Optional<LocalDate>> dates(String name, LocalDate near) {
        // Rows that were left out may be those that tell the day from the month.
        DateColumn column = new DateColumn(sheet, body.column(place(name)), Optional.empty(), conventions, problems);
        List<Optional<LocalDate>> dates = IntStream.range(0, size())
                .mapToObj(row -> column.value(rows[row], near.getYear() + 98))
                .toList();
        IntStream.range(0, size())
                .filter(row -> dates.get(row).isEmpty())
                .forEach(row -> error(row, name, column.fault(rows[row])));
        return dates;
    }

    /** Reads a column of names, and reports any that is empty or repeated. */
    public List<String> names(String name) {
        List<String> texts =
                IntStream.range(0, size()).mapToObj(cells(name)::text).toList();
        Set<String> seen = new HashSet<>(Set.of(""));
        IntStream.range(0, size())
                .filter(row -> !seen.add(Words.key(texts.get(row))))
                .forEach(row -> error(row, name, "every row needs a name of its own"));
        return texts;
    }

    /** The name of every column: the product's if the header is recognised, and otherwise the header itself. */
    public Set<String> columns() {
        return places.keySet();
    }

    public void warnOfColumnsOtherThan(Collection<String> used) {
        String unused = places.keySet().stream()
                .filter(name -> !used.contains(name))
                .map(Words::quoted)
                .collect(Collectors.joining(", "));
        if (!unused.isEmpty()) {
            problems.warn(new Problem(sheet.fileName(), sheet.header().line(), "", "columns not used: " + unused));
        }
    }

    public void warn(int row, String name, String message) {
        problems.warn(new Problem(sheet.fileName(), cells(name).line(row), name, message));
    }

    public void error(int row, String name, String message) {
        problems.error(new Problem(sheet.fileName(), cells(name).line(row), name, message));
    }
}
