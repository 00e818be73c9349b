package io.congruence.formats.market;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.market.SeriesCells.Part;
import io.congruence.formats.tabular.Block;
import io.congruence.formats.tabular.Body;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.LongForm;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A history whose rows have dates. It has a column for each series, or a row for each date and series, or a row for each
 * year and a column for each month.
 */
final class DatesDown {
    private static final Pattern DATE = Pattern.compile(
            "(observation|ref)?_?(date|datum)|month|mois|monat|period|periode|time_?period|year|annee|jahr");
    private static final Pattern YEAR = Pattern.compile("year|annee|jahr");
    private static final Pattern WITHIN_YEAR =
            Pattern.compile("month|mois|monat|periode?|quarter|trimestre|quartal|date|datum");
    private static final Pattern DAY = Pattern.compile("day|jour|tag");
    private static final Pattern AMOUNT = Pattern.compile("(CHF|Fr|USD|CAD|EUR|GBP)?[^\\p{L}\\d]*\\d");
    private static final Pattern VALUE = Pattern.compile("(obs_?)?value|valeur|wert");

    private final Sheet sheet;
    private final Conventions conventions;
    private final Problems problems;
    private final Body body;
    private final int key;

    /** The columns that are not part of the date. */
    private final List<Integer> places;

    /** The dates as text, put together if year and month have a column each. */
    private final Cells dateTexts;

    private DatesDown(Sheet sheet, int key, Conventions conventions, Problems problems) {
        this.sheet = sheet;
        this.key = key;
        this.conventions = conventions;
        this.problems = problems;
        places = new ArrayList<>(sheet.places());
        Map<Integer, String> names = new TreeMap<>();
        places.forEach(place -> names.put(place, name(place)));
        // The reading shows a neighbour's title above a column only where the column's name relies on it.
        places.stream()
                .filter(place -> !name(place).equals(sheet.heading(place)))
                .forEach(place ->
                        sheet.reading().heading(place, (sheet.stacked(place) + " " + sheet.unit(place)).strip()));
        names.put(key, sheet.header().cell(key));
        places.remove(Integer.valueOf(key));
        body = new Body(sheet, names, Body.Rows.keyedBy(key), problems);
        dateTexts = joinedDates().orElseGet(() -> body.column(key));
    }

    static boolean isHeader(Row row) {
        return row.width() > 1 && first(row, DATE).isPresent();
    }

    private static Optional<Integer> first(Row header, Pattern wanted) {
        return IntStream.range(0, header.width())
                .filter(place -> wanted.matcher(Words.key(header.cell(place))).matches())
                .boxed()
                .findFirst();
    }

    /** Tables that stand side by side are each read with their own dates. */
    static List<SeriesCells> series(Sheet sheet, Conventions conventions, Problems problems) {
        Row header = sheet.header();
        int first = first(header, DATE).orElseThrow();
        // A spreadsheet or a data frame numbers a header that repeats: Date.1, Date_2.
        IntFunction<String> bare = place -> Words.key(header.cell(place)).replaceFirst("[._]*\\d{1,2}$", "");
        List<Block> blocks = Block.of(
                sheet.places(),
                place -> place == first
                        || (place > first
                                && DATE.matcher(bare.apply(place)).matches()
                                && (bare.apply(place).equals(bare.apply(first))
                                        || sheet.stacked(place - 1).isEmpty())));
        return blocks.size() <= 1
                ? new DatesDown(sheet, first, conventions, problems).series()
                : blocks.stream()
                        .flatMap(block ->
                                new DatesDown(sheet.only(block), block.key(), conventions, problems).series().stream())
                        .toList();
    }

    private String name(int place) {
        String own = sheet.header().cell(place);
        if (!own.isEmpty() && Collections.frequency(sheet.header().cells(), own) == 1) {
            return own;
        }
        // Only a text that stands straight above a column is sure to be meant for it.
        return sheet.stacked(place).equals(own) ? sheet.heading(place) : sheet.stacked(place);
    }

    /** Empty unless the year and the month or quarter have a column each. A year holds until the next one. */
    private Optional<Cells> joinedDates() {
        Optional<Integer> year = first(sheet.header(), YEAR);
        Optional<Integer> part = first(sheet.header(), WITHIN_YEAR);
        if (year.isEmpty() || part.isEmpty() || (key != year.get() && key != part.get())) {
            return Optional.empty();
        }
        Cells years = body.column(year.get());
        Cells parts = body.column(part.get());
        Optional<Integer> day = first(sheet.header(), DAY);
        boolean quarters = Words.key(parts.name()).matches("quart.*|trimestre");
        Cells joined = new Cells(years.name() + " and " + parts.name());
        String latest = "";
        for (int row = 0; row < body.size(); row++) {
            latest = years.text(row).isEmpty() ? latest : years.text(row);
            String within = (quarters && parts.text(row).matches("\\d") ? "Q" : "") + parts.text(row);
            String text = latest + " " + within
                    + (day.isEmpty() ? "" : " " + body.column(day.get()).text(row));
            joined.add(new Row(years.line(row), List.of(Months.isDate(within) ? within : text.strip()), Set.of()), 0);
        }
        // A column of whole dates needs no year, and keeps what a workbook knows of its cells.
        boolean whole = IntStream.range(0, body.size()).anyMatch(row -> Months.isDate(parts.text(row)));
        if (!whole && IntStream.range(0, body.size()).noneMatch(row -> Months.isDate(joined.text(row)))) {
            return Optional.empty();
        }
        places.removeAll(List.of(year.get(), part.get(), day.orElse(-1)));
        return Optional.of(whole ? parts : joined);
    }

    private List<SeriesCells> series() {
        List<Optional<DateLabel>> dates = Months.read(sheet, dateTexts, conventions, problems);
        leaveOutUndated();
        List<Integer> dateColumns = Stream.concat(Stream.of(key), sheet.places().stream())
                .distinct()
                .filter(place -> !places.contains(place))
                .toList();
        Optional<LongForm> longForm = LongForm.of(body, dateColumns);
        if (longForm.isPresent()) {
            return ofRows(longForm.get(), dates);
        }
        List<SeriesCells> all = new ArrayList<>();
        byYearAndMonth(dates).ifPresent(all::add);
        List<Integer> words = places.stream().filter(this::holdsWords).toList();
        // A word that every row repeats, such as a ticker or a unit, describes the series.
        List<String> constants = words.stream()
                .map(place -> filled(place).distinct().limit(2).toList())
                .filter(texts -> texts.size() == 1)
                .map(texts -> texts.get(0))
                .toList();
        places.stream()
                .filter(place -> !words.contains(place) || words.size() == places.size())
                .forEach(place -> all.add(new SeriesCells(
                        name(place),
                        Stream.concat(labels(place).stream(), constants.stream())
                                .toList(),
                        place,
                        () -> List.of(new Part(dates, body.column(place))))));
        return all;
    }

    private Stream<String> filled(int place) {
        Cells cells = body.peek(place);
        return IntStream.range(0, cells.size())
                .filter(row -> !cells.isNoValue(row))
                .mapToObj(cells::text);
    }

    private boolean holdsWords(int place) {
        return filled(place).findAny().isPresent()
                && filled(place).noneMatch(text -> AMOUNT.matcher(text).lookingAt());
    }

    /** A row without a date is a remark if it has no number. */
    private void leaveOutUndated() {
        BitSet remarks = new BitSet();
        IntStream.range(0, body.size())
                .filter(row -> dateTexts.text(row).isEmpty())
                .forEach(row -> {
                    if (places.stream()
                            .anyMatch(place -> Cells.isNumber(body.peek(place).text(row)))) {
                        problems.error(new Problem(
                                sheet.fileName(), dateTexts.line(row), dateTexts.name(), "the date is missing"));
                    } else {
                        remarks.set(dateTexts.line(row));
                    }
                });
        sheet.leaveOut("remarks without a date", remarks, problems);
    }

    /** A block above the table may describe each column: in that column, or in a row that starts with its header. */
    private List<String> labels(int place) {
        String own = sheet.header().cell(place);
        Stream<String> above = sheet.titles().stream()
                .map(row -> !own.isEmpty() && row.cell(0).equals(own)
                        ? row.cell(1)
                        : row.width() == sheet.header().width() && row.width() > 2 ? row.cell(place) : "");
        return Stream.of(
                        Stream.of(sheet.stacked(place), sheet.heading(place), own),
                        sheet.headingParts(place).stream(),
                        above)
                .flatMap(Function.identity())
                .toList();
    }

    private List<SeriesCells> ofRows(LongForm form, List<Optional<DateLabel>> dates) {
        // Beside a column headed value, the other numbers are codes.
        List<Integer> values = first(sheet.header(), VALUE)
                .filter(form.values()::contains)
                .map(List::of)
                .orElse(form.values());
        List<SeriesCells> all = new ArrayList<>();
        for (String series : form.names()) {
            List<String> labels = places.stream()
                    .filter(place ->
                            !form.values().contains(place) || form.values().size() == 1)
                    .map(place -> values.contains(place) ? sheet.heading(place) : form.firstText(series, place))
                    .toList();
            for (int place : values) {
                String name = values.size() == 1 ? series : series + " " + name(place);
                all.add(new SeriesCells(name, labels, place, () -> {
                    warnOfTwins(form, series);
                    List<Optional<DateLabel>> own =
                            IntStream.of(form.rows(series)).mapToObj(dates::get).toList();
                    return List.of(new Part(own, form.cells(series, place)));
                }));
            }
        }
        return all;
    }

    /** A slip in the name on a series' first or last row would shorten it without leaving a gap. */
    private void warnOfTwins(LongForm form, String series) {
        UnaryOperator<String> bare = name ->
                Words.key(Normalizer.normalize(name, Normalizer.Form.NFKC)).replaceAll("\\p{Punct}+$", "");
        form.names().stream()
                .filter(other -> !other.equals(series) && bare.apply(other).equals(bare.apply(series)))
                .forEach(other -> problems.warn(new Problem(
                        sheet.fileName(),
                        0,
                        series,
                        "the rows of " + Words.quoted(other) + " are taken for another series")));
    }

    /** The one series of a table with a column for each of the twelve months, or each of the four quarters. */
    private Optional<SeriesCells> byYearAndMonth(List<Optional<DateLabel>> years) {
        if (!years.stream().flatMap(Optional::stream).allMatch(date -> date.period() == DateLabel.Period.YEAR)) {
            return Optional.empty();
        }
        BiFunction<Integer, Integer, Optional<DateLabel>> date =
                (year, place) -> Months.period(year + " " + sheet.header().cell(place));
        for (DateLabel.Period period : List.of(DateLabel.Period.MONTH, DateLabel.Period.QUARTER)) {
            List<Integer> own = places.stream()
                    .filter(place -> date.apply(2000, place)
                            .filter(label -> label.period() == period)
                            .isPresent())
                    .toList();
            if (own.size() == (period == DateLabel.Period.MONTH ? 12 : 4)) {
                Function<Integer, Part> part = place -> new Part(
                        years.stream()
                                .map(year -> year.flatMap(
                                        label -> date.apply(label.day().getYear(), place)))
                                .toList(),
                        body.column(place));
                return Optional.of(new SeriesCells(
                        name(own.get(0)) + " to " + name(own.get(own.size() - 1)),
                        List.of(HistoryFile.WHOLE_TABLE),
                        -1,
                        () -> own.stream().map(part).toList()));
            }
        }
        return Optional.empty();
    }
}
