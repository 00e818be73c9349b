package io.congruence.formats.members;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Body;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.DateColumn;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.ReadingLog;
import io.congruence.formats.tabular.Scale;
import io.congruence.formats.tabular.Sheet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a member file, each read in its own convention. */
final class MemberTable {
    final Sheet sheet;
    final Header header;
    final Body body;
    final boolean hasDetails;

    /** Whether a row's amounts are those of all whom it stands for. */
    final boolean hasTotals;

    /** For a column with bands such as 25-29, the middle of each. */
    final Map<Column, Map<String, Double>> bands = new EnumMap<>(Column.class);

    /** The birth dates, if the file gives only their years. */
    final @Nullable BirthYears birthYears;

    final Map<Column, Cells> cells = new EnumMap<>(Column.class);
    final Map<Column, NumberColumn> numbers = new EnumMap<>(Column.class);
    final Map<Column, DateColumn> dates = new EnumMap<>(Column.class);
    final Map<Column, Codes> codes = new EnumMap<>(Column.class);

    private final Map<Column, Double> perYear = new EnumMap<>(Column.class);

    /**
     * Throws {@code BadInput} if the file has no usable header. A column whose dates or decimal mark are ambiguous is
     * reported, and has no values.
     */
    MemberTable(InputFile file, MemberSettings settings, Set<Column> wanted, Problems problems) {
        Conventions conventions = settings.conventions();
        Layout layout = layout(file, settings, wanted, problems);
        sheet = layout.sheet();
        header = layout.header();
        hasDetails = header.chosen().keySet().stream().anyMatch(Column::isDetail);
        Map<Integer, String> places = new LinkedHashMap<>();
        Stream.of(header.chosen(), header.monthlyDuplicates())
                .forEach(some -> some.forEach((column, heading) -> places.put(heading.place(), column.word())));
        body = new Body(sheet, places, header, problems);

        birthYears = Optional.ofNullable(header.chosen().get(Column.BIRTH_DATE))
                // Under a header that promises whole dates, years alone are a fault.
                .filter(heading -> heading.rankFor(Column.BIRTH_DATE) < 2)
                .flatMap(heading -> BirthYears.in(file.name(), body.column(heading.place()), problems))
                .orElse(null);
        Map<Cells, NumberColumn.Kind> kinds = new LinkedHashMap<>();
        header.chosen().forEach((column, heading) -> {
            Cells own = body.column(heading.place());
            cells.put(column, own);
            perYear.put(column, header.perYear(column));
            column.numbers().ifPresent(kind -> kinds.put(own, kind));
            if (column.isDate() && (column != Column.BIRTH_DATE || birthYears == null)) {
                problems.attempt(() -> new DateColumn(sheet, own, heading.order(), conventions, problems))
                        .ifPresent(read -> dates.put(column, read));
            }
        });
        header.monthlyDuplicates()
                .values()
                .forEach(duplicate -> kinds.put(body.column(duplicate.place()), NumberColumn.Kind.AMOUNT));
        Map<Cells, NumberColumn> read = NumberColumn.read(sheet, kinds, conventions, problems);
        cells.forEach(
                (column, own) -> Optional.ofNullable(read.get(own)).ifPresent(values -> numbers.put(column, values)));
        header.monthlyDuplicates()
                .forEach((column, duplicate) ->
                        compare(column, duplicate, read.get(body.column(duplicate.place())), problems));
        List.of(Column.STATUS, Column.SEX, Column.GROUP)
                .forEach(column -> codes.put(column, new Codes(column, settings)));
        reconcile();
        numbers.forEach((column, values) -> readUnit(column, values, problems));
        hasTotals = layout.grid()
                .filter(grid -> numbers.keySet().containsAll(Set.of(Column.COUNT, Column.SALARY)))
                .map(grid -> grid.settle(
                        Objects.requireNonNull(cells.get(Column.COUNT)),
                        Objects.requireNonNull(numbers.get(Column.COUNT)),
                        Objects.requireNonNull(numbers.get(Column.SALARY)),
                        header.perYear(Column.SALARY),
                        settings,
                        problems))
                .or(settings::amounts)
                .equals(Optional.of(MemberSettings.Amounts.TOTALS));
    }

    private record Layout(Sheet sheet, Header header, Optional<CensusGrid> grid) {}

    /** A list with a row for each member or group, or failing that a grid of age by service. */
    private static Layout layout(InputFile file, MemberSettings settings, Set<Column> wanted, Problems problems) {
        Conventions conventions = settings.conventions();
        Optional<Sheet> list = Optional.empty();
        try {
            list = Optional.of(Sheet.open(
                    file,
                    conventions,
                    row -> new Header(row, settings, wanted).isHeader(),
                    "no row names the columns, such as id, status, sex, birth_date, service, salary, pension; for other names set "
                            + conventions.setting("columns")));
            return checked(list.get(), settings, wanted, Optional.empty(), problems);
        } catch (BadInput notAList) {
            CensusGrid grid = CensusGrid.find(file, conventions, problems).orElseThrow(() -> notAList);
            list.ifPresent(sheet -> ReadingLog.forget(sheet.reading()));
            return checked(grid.list(), settings, wanted, Optional.of(grid), problems);
        }
    }

    private static Layout checked(
            Sheet sheet, MemberSettings settings, Set<Column> wanted, Optional<CensusGrid> grid, Problems problems) {
        Header header = new Header(sheet, settings, wanted);
        header.check(sheet, problems);
        return new Layout(sheet, header, grid);
    }

    /** Bands of years, shares in percent, and amounts for part of a year. */
    private void readUnit(Column column, NumberColumn values, Problems problems) {
        Cells own = Objects.requireNonNull(cells.get(column));
        Heading heading = Objects.requireNonNull(header.chosen().get(column));
        if (column == Column.AGE || column == Column.SERVICE) {
            bands.put(column, Bands.middles(sheet.fileName(), own, values, problems));
        } else if (column == Column.SURVIVOR_SHARE
                && (own.isFormattedInPercent() || sheet.scale(heading.place()).equals(Optional.of(Scale.PERCENT)))
                && IntStream.range(0, own.size()).anyMatch(row -> values.value(row) > 1)
                && IntStream.range(0, own.size())
                        .noneMatch(row -> own.isSigned(row) || (values.value(row) > 0 && values.value(row) <= 1))) {
            perYear.put(column, 0.01);
            own.readAs("percent, as the header says");
        } else if (header.perYear(column) != 1) {
            own.readAs("multiplied by " + Numbers.plain(header.perYear(column)));
        }
    }

    private void compare(Column column, Heading duplicate, @Nullable NumberColumn monthly, Problems problems) {
        NumberColumn yearly = numbers.get(column);
        if (monthly != null && yearly != null) {
            // The tolerance is 12, because each monthly amount may have been rounded to a whole unit of currency.
            int[] rows = IntStream.range(0, body.size())
                    .filter(row -> Math.abs(12 * monthly.value(row) - yearly.value(row)) > 12)
                    .toArray();
            if (rows.length > 0) {
                problems.warn(new Problem(
                        sheet.fileName(),
                        line(rows[0]),
                        column.word(),
                        "the yearly amount is used, and it is not 12 times " + Words.quoted(duplicate.text())
                                + "; rows like this: " + rows.length));
            }
        }
    }

    private void reconcile() {
        NumberColumn counts = numbers.get(Column.COUNT);
        numbers.forEach((column, values) -> {
            if (column.isPeriodic() || column == Column.ACCOUNT || column == Column.COUNT) {
                body.reconcile(
                        Objects.requireNonNull(header.chosen().get(column)).place(),
                        values,
                        row -> counts == null ? 1 : counts.value(row));
            }
        });
    }

    int line(int row) {
        return cells.values().iterator().next().line(row);
    }

    /** An amount for a year, multiplied in decimal so that cents stay whole. */
    double yearly(Column column, double value) {
        double times = perYear.getOrDefault(column, 1.0);
        return times == 1
                ? value
                : Numbers.exact(value).multiply(Numbers.exact(times)).doubleValue();
    }

    MemberFile.Reading reading() {
        Map<String, MemberFile.ColumnReading> columns = new LinkedHashMap<>();
        header.chosen().forEach((column, heading) -> {
            String form = dates.containsKey(column) ? dates.get(column).form() : "";
            columns.put(
                    column.word(),
                    new MemberFile.ColumnReading(
                            heading.text(),
                            numbers.containsKey(column) ? numbers.get(column).form() : form,
                            header.perYear(column)));
        });
        return new MemberFile.Reading(sheet.form(), sheet.header().line(), columns, body.totalLines());
    }
}
