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
        this(file, known, key, expected, conventions, problems, Map.of());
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
        this.conventions = conventions;
        this.problems = problems;
        ColumnNames names = new ColumnNames(known, named, conventions.setting("columns"));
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
                .filter(name -> known.containsKey(name) || named.containsKey(name))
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
    }

    public int size() {
        return body.size();
    }

    public boolean has(String name) {
        return places.containsKey(name);
    }

    public Cells cells(String name) {
        return body.column(place(name));
    }

    /** A column's position, from 0. Throws {@link BadInput} if the file lacks it. */
    public int place(String name) {
        Integer place = places.get(name);
        if (place == null) {
            throw new BadInput(sheet.fileName(), sheet.header().line(), "the file needs a column " + name);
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

    /** Whether a column holds dates, and not numbers of years. */
    public boolean holdsDates(String name) {
        return IntStream.range(0, size())
                .mapToObj(cells(name)::text)
                .anyMatch(text -> text.matches("\\d{5,8}|.*\\d[-/. ].+[-/. ]\\d.*|.*\\p{L}{3}.*\\d"));
    }

    /** Reads a column of dates. A two-digit year falls between the year before {@code near} and 98 years after it. */
    public List<Optional<LocalDate>> dates(String name, LocalDate near) {
        DateColumn column = new DateColumn(sheet, cells(name), Optional.empty(), conventions, problems);
        List<Optional<LocalDate>> dates = IntStream.range(0, size())
                .mapToObj(row -> column.value(row, near.getYear() + 98))
                .toList();
        IntStream.range(0, size())
                .filter(row -> dates.get(row).isEmpty())
                .forEach(row -> error(row, name, column.fault(row)));
        return dates;
    }

    /** Reads a column of names, and reports any that is empty or repeated. */
    public List<String> names(String name) {
        List<String> names =
                IntStream.range(0, size()).mapToObj(cells(name)::text).toList();
        Set<String> seen = new HashSet<>(Set.of(""));
        IntStream.range(0, size())
                .filter(row -> !seen.add(Words.key(names.get(row))))
                .forEach(row -> error(row, name, "every row needs a name of its own"));
        return names;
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
