package io.congruence.formats.tabular;

import io.congruence.formats.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a row for each key and series, such as date, series, value. It is the same data as a wide table with a
 * column for each series, and is handed out as such.
 */
public final class LongForm {
    private static final int MOST_SERIES = 5000;

    private final Body body;
    private final List<Integer> labels;
    private final List<Integer> values;
    private final Map<String, int[]> rows = new LinkedHashMap<>();

    private LongForm(Body body, List<Integer> labels, List<Integer> values) {
        this.body = body;
        this.labels = labels;
        this.values = values;
        IntStream.range(0, body.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> joined(body, labels, row, " "), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) ->
                        rows.put(name, own.stream().mapToInt(row -> row).toArray()));
    }

    /**
     * Finds the columns that name the series. Empty if few keys repeat, or if no columns tell apart the rows of a key:
     * the table is then a wide one, and a key that repeats is a fault.
     */
    public static Optional<LongForm> of(Body body, int key) {
        return of(body, List.of(key));
    }

    /** The same where several columns together are the key, as age and year are. */
    public static Optional<LongForm> of(Body body, List<Integer> key) {
        long keys = distinct(body, key);
        if (4 * keys > 3L * body.size()) {
            return Optional.empty();
        }
        List<Integer> numeric = body.places().stream()
                .filter(place -> !key.contains(place) && holdsNumbers(body.peek(place)))
                .toList();
        List<Integer> texts = body.places().stream()
                .filter(place -> !key.contains(place) && !numeric.contains(place))
                .toList();
        // Numbers can name series too, as tenors do, if most keys have a row for each of them.
        Stream<Integer> numbered = numeric.stream()
                .filter(place -> numeric.size() > 1 && distinct(body, List.of(place)) * keys <= 2L * body.size());
        return Stream.concat(
                        Stream.concat(texts.stream().map(List::of), Stream.of(together(body, key, texts))),
                        numbered.map(List::of))
                .filter(labels ->
                        distinct(body, with(labels, key)) == body.size() && distinct(body, labels) <= MOST_SERIES)
                .findFirst()
                .map(labels -> new LongForm(
                        body,
                        labels,
                        numeric.stream()
                                .filter(place -> !labels.contains(place))
                                .toList()))
                .filter(form -> !form.values.isEmpty());
    }

    /** Those of the columns that each tell more rows apart than the key and the ones before them. */
    private static List<Integer> together(Body body, List<Integer> key, List<Integer> columns) {
        List<Integer> useful = List.of();
        long told = distinct(body, key);
        for (int column : columns) {
            long more = told == body.size() ? told : distinct(body, with(with(useful, List.of(column)), key));
            if (more > told) {
                useful = with(useful, List.of(column));
                told = more;
            }
        }
        return useful;
    }

    private static List<Integer> with(List<Integer> places, List<Integer> others) {
        return Stream.concat(places.stream(), others.stream()).toList();
    }

    private static long distinct(Body body, List<Integer> places) {
        return IntStream.range(0, body.size())
                .mapToObj(row -> joined(body, places, row, "\0"))
                .distinct()
                .count();
    }

    private static String joined(Body body, List<Integer> places, int row, String separator) {
        return places.stream().map(place -> body.peek(place).text(row)).collect(Collectors.joining(separator));
    }

    private static boolean holdsNumbers(Cells cells) {
        int[] filled = IntStream.range(0, cells.size())
                .filter(row -> !cells.isNoValue(row))
                .toArray();
        return 2
                        * Arrays.stream(filled)
                                .filter(row -> Cells.isNumber(cells.text(row)))
                                .count()
                > filled.length;
    }

    /** The series, in the order in which they first appear. One that several columns name has their texts, joined by spaces. */
    public List<String> names() {
        return List.copyOf(rows.keySet());
    }

    /** The places of the columns that name the series. */
    public List<Integer> labels() {
        return labels;
    }

    /** The places of the columns of numbers. */
    public List<Integer> values() {
        return values;
    }

    /** What a column says in a series' first row, such as its unit. */
    public String firstText(String name, int place) {
        return body.peek(place).text(Objects.requireNonNull(rows.get(name))[0]);
    }

    /** The rows of one series, counted from 0 as in the body. */
    public int[] rows(String name) {
        return Objects.requireNonNull(rows.get(name)).clone();
    }

    /** The cells of one series in a column, which may be that of the keys. */
    public Cells cells(String name, int place) {
        labels.forEach(label -> body.column(label).readAs("the rows of " + Words.quoted(name)));
        return body.column(place).only(Objects.requireNonNull(rows.get(name)));
    }
}
