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
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small table whose columns are known by their headers. A faulty cell is reported when it is read. */
public final class Records {
    private static final int MOST_ROWS = 100_000;

    private final Sheet sheet;
    private final Body body;
    private final Conventions conventions;
    private final Problems problems;
    private final Map<String, Integer> places = new LinkedHashMap<>();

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
        this.conventions = conventions;
        this.problems = problems;
        Function<String, Optional<String>> nameOf = header -> known.keySet().stream()
                .filter(name -> Words.key(header).replaceAll("[^a-z0-9]", "").matches(known.get(name)))
                .findFirst();
        sheet = Sheet.open(
                file.atMost(16, "a table"),
                conventions,
                row -> row.width() > 1
                        && row.cells().stream()
                                .anyMatch(header -> nameOf.apply(header).equals(Optional.of(key))),
                "no row names the columns " + expected);
        Map<Integer, String> wanted = new HashMap<>();
        for (int place = 0; place < Math.min(500, sheet.header().width()); place++) {
            String header = sheet.header().cell(place);
            String name = nameOf.apply(header).orElse(header);
            if (!header.isEmpty() && places.put(name, place) != null) {
                throw new BadInput(file.name(), sheet.header().line(), "two columns hold the " + name + "; keep one");
            }
            wanted.put(place, name);
        }
        body = new Body(sheet, wanted, Body.Rows.keyedBy(Objects.requireNonNull(places.get(key))), problems);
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
        Integer place = places.get(name);
        if (place == null) {
            throw new BadInput(sheet.fileName(), sheet.header().line(), "the file needs a column " + name);
        }
        return body.column(place);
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
