package io.congruence.formats.statics;

import io.congruence.engine.bonds.YieldCurve;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Body;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import io.congruence.formats.tabular.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a yield curve in a table that has a row for each tenor, or a column for each. */
final class CurveTable {
    private static final String TENOR = "tenor|maturity|term|time|years?|echeance|laufzeit";
    private static final String DATE = "date|datum|day|curvedate|asof(date)?|timeperiod";
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "tenor",
                    List.of(
                            TENOR,
                            "(tenors?|(residual|remaining)?maturit(y|ies|e)|term|time|(rest)?laufzeit|duree)"
                                    + Times.UNIT + "|(years|months|days|time|term)tomaturity|maturitydate|months?"),
            "rate",
                    List.of(
                            "(zero|spot)?(rate|yield)|taux|zins(satz)?",
                            "(zero(coupon)?|spot|par(swap)?|swap|discount|interest)?(rates?|yields?|curve)?(in)?(pct|percent|bps?|pa)?|taux(zerocoupon|spot)|rendement|rendite|kassazins(satz)?",
                            "value|obsvalue|valeur|wert"),
            "curve_date", List.of("", DATE));
    private static final Pattern ROW_OF_TENORS = Pattern.compile(DATE + "|(" + TENOR + "|months|days)" + Times.UNIT);

    private CurveTable() {}

    /** Reads the file of the option {@code curve}. Throws {@link BadInput}. */
    static YieldCurve read(Request request) {
        InputFile file = request.file("curve");
        Conventions conventions = request.conventions("curve", file);
        if (request.namesColumn("tenor") || request.namesColumn("rate")) {
            return ofOneColumn(request, file, conventions);
        }
        return withTenorsAcross(file, conventions)
                .map(sheet -> ofOneRow(request, sheet, conventions))
                .orElseGet(() -> ofOneColumn(request, file, conventions));
    }

    private static YieldCurve ofOneColumn(Request request, InputFile file, Conventions conventions) {
        Records table = request.table("curve", file, COLUMNS, "tenor", "tenor and rate");
        List<String> used = new ArrayList<>(List.of("tenor", "rate"));
        List<String> labels = RowChoice.labelColumns(table, COLUMNS.keySet());
        if (request.get("curveSeries").isPresent()) {
            used.addAll(labels);
            table = table.only(RowChoice.ofSeries(
                    request.get("curveSeries"),
                    labels.stream().map(table::cells).toList(),
                    request.problems()));
        }
        boolean tenorsRepeat = Set.copyOf(table.texts("tenor")).size() < table.size();
        if (table.has("curve_date")
                && (request.get("curveDate").isPresent()
                        || (tenorsRepeat
                                && Set.copyOf(table.texts("curve_date")).size() > 1))) {
            used.add("curve_date");
            table = table.only(RowChoice.ofCurveDate(request, table.sheet(), table.cells("curve_date"), conventions));
        } else {
            request.get("curveDate").refuse("on a curve without dates");
        }
        table = withoutOvernight(table, request);
        table.warnOfColumnsOtherThan(used);
        double[] tenors = Times.areDates(table, "tenor")
                ? Times.toDates(request, table, "tenor")
                : Times.durations(table, "tenor", 0, 300);
        return new CurveRates(request, table.sheet(), table.place("rate"), table.cells("rate"), conventions)
                .curve(tenors, table.heading("rate"), false);
    }

    /** An overnight rate, like that of the tenor 0, discounts next to nothing. */
    private static Records withoutOvernight(Records table, Request request) {
        Cells tenors = table.cells("tenor");
        BitSet lines = new BitSet();
        IntStream.range(0, table.size())
                .filter(row -> Words.key(tenors.text(row)).matches("[ots]/?n|overnight"))
                .forEach(row -> lines.set(tenors.line(row)));
        if (lines.cardinality() == table.size()) {
            return table;
        }
        table.sheet().leaveOut("overnight rates", lines, request.problems());
        return table.only(IntStream.range(0, table.size())
                .filter(row -> !lines.get(tenors.line(row)))
                .toArray());
    }

    /** Empty if no row is a header of tenors. */
    private static Optional<Sheet> withTenorsAcross(InputFile file, Conventions conventions) {
        List<Row> headers = new ArrayList<>();
        try {
            return Optional.of(Sheet.open(
                    file.atMost(16, "a table"),
                    conventions,
                    row -> !tenors(row).isEmpty() && headers.add(row),
                    "no row names the tenors"));
        } catch (BadInput refusal) {
            if (headers.isEmpty()) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /**
     * In years by column; empty unless most of the row's cells are different tenors. Plain numbers are tenors only after
     * a cell such as Date or Maturity.
     */
    private static Map<Integer, Double> tenors(Row row) {
        String first = row.cell(row.first());
        boolean announced = ROW_OF_TENORS
                .matcher(Words.key(first).replaceAll("[^a-z0-9]", ""))
                .matches();
        int units = Times.unitsInAYear(first);
        Map<Integer, Double> tenors = new TreeMap<>();
        for (int place = row.first(); place < row.width(); place++) {
            boolean plain = Cells.isNumber(row.cell(place));
            Optional<Span> tenor = Span.of(row.cell(place)).filter(span -> span.isPoint() && (announced || !plain));
            if (tenor.isPresent()) {
                tenors.put(place, tenor.get().from() / (plain ? units : 1));
            }
        }
        long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
        long different = tenors.values().stream().distinct().count();
        boolean within = tenors.values().stream().allMatch(years -> years <= 300);
        return different > 1 && 2 * different > filled && within ? tenors : Map.of();
    }

    private static YieldCurve ofOneRow(Request request, Sheet sheet, Conventions conventions) {
        Map<Integer, Double> tenors = tenors(sheet.header());
        int first = Collections.min(tenors.keySet());
        Row row = chosenRow(request, sheet, tenors.keySet(), conventions);
        Cells rates = new Cells("rate");
        tenors.forEach((place, years) -> {
            rates.add(row, place);
            sheet.reading().took(place, "rate");
        });
        String others = IntStream.range(first, sheet.width())
                .filter(place ->
                        !tenors.containsKey(place) && !sheet.heading(place).isEmpty() && !isDate(sheet.heading(place)))
                .mapToObj(place -> Words.quoted(sheet.heading(place)))
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            request.problems()
                    .warn(new Problem(sheet.fileName(), sheet.header().line(), "", "columns not used: " + others));
        }
        return new CurveRates(request, sheet, first, rates, conventions)
                .curve(
                        tenors.values().stream().mapToDouble(years -> years).toArray(),
                        sheet.heading(first) + " " + row.cell(first - 1),
                        true);
    }

    /** The only row, or that of a series or a day, which the other columns name. */
    private static Row chosenRow(Request request, Sheet sheet, Set<Integer> tenors, Conventions conventions) {
        int firstTenor = Collections.min(tenors);
        List<Integer> others = IntStream.range(0, sheet.width())
                .filter(place -> !tenors.contains(place))
                .boxed()
                .toList();
        Optional<Integer> headedDate =
                others.stream().filter(place -> isDate(sheet.heading(place))).findFirst();
        Map<Integer, String> wanted = new TreeMap<>(Map.of(firstTenor, "rate"));
        others.forEach(place -> wanted.put(place, Words.folded(sheet.heading(place))));
        Body body = new Body(sheet, wanted, Body.Rows.keyedBy(headedDate.orElse(firstTenor)), request.problems());
        request.problems().refuseIfAny();
        Cells lines = body.column(firstTenor);
        List<Cells> labels = others.stream().map(body::column).toList();
        int[] rows = request.get("curveSeries").isPresent()
                ? RowChoice.ofSeries(request.get("curveSeries"), labels, request.problems())
                : IntStream.range(0, body.size()).toArray();
        Optional<Cells> dates = headedDate
                .map(body::column)
                .or(() -> labels.stream()
                        .filter(cells ->
                                cells.size() > 0 && cells.text(0).matches("\\d{8}|\\w+[-/. ]\\w+[-/., ]+\\d.*"))
                        .findFirst());
        if (dates.isPresent() && (rows.length > 1 || request.get("curveDate").isPresent())) {
            int[] ofSeries = rows;
            rows = Arrays.stream(
                            RowChoice.ofCurveDate(request, sheet, dates.get().only(rows), conventions))
                    .map(row -> ofSeries[row])
                    .toArray();
        } else {
            request.get("curveDate").refuse("on a curve without dates");
        }
        if (rows.length != 1) {
            throw new BadInput(
                    sheet.fileName(),
                    0,
                    rows.length == 0
                            ? "there are no rates below the tenors"
                            : rows.length + " rows hold a curve; choose one with "
                                    + request.names().apply("curveSeries"));
        }
        int line = lines.line(rows[0]);
        List<Row> found = new ArrayList<>();
        sheet.forEachRow(row -> {
            if (row.line() == line) {
                found.add(row);
            }
        });
        sheet.reading().startAgain();
        sheet.reading().row(line);
        others.stream()
                .filter(place -> (place < firstTenor || headedDate.equals(Optional.of(place)))
                        && !found.get(0).cell(place).isEmpty())
                .forEach(body::column);
        return found.get(0);
    }

    private static boolean isDate(String heading) {
        return Words.key(heading).matches(DATE);
    }
}
