package io.congruence.formats.statics;

import io.congruence.engine.bonds.CurveFit;
import io.congruence.engine.bonds.YieldCurve;
import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Scale;
import io.congruence.formats.tabular.Sheet;
import io.congruence.formats.tabular.Units;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rates of a curve as a file gives them: decides their unit, doubts the absurd, and makes annual zero rates of them. */
final class CurveRates {
    private static final double LEAST = -0.2;
    private static final double GREATEST = 0.5;

    /** No market has had a rate below this. */
    private static final double LEAST_SEEN = -0.02;

    /** The most by which a curve is expected to rise above its shortest rate. */
    private static final double STEEPEST = 0.08;

    /** A curve whose largest number is below this is taken to be in decimals, unless its shape rules that out. */
    private static final double USUAL = 0.2;

    private static final Pattern PAR = Pattern.compile("\\b(par|swaps?|constant maturity|cmt)\\b(?! an\\b)");
    private static final Pattern ZERO = Pattern.compile("\\b(zero|spot)");
    private static final Pattern NO_YIELD = Pattern.compile("\\b(forwards?|fwd|factors?)\\b");

    private enum Type {
        ZERO,
        PAR
    }

    private enum Compounding {
        ANNUAL,
        HALF_YEARLY,
        CONTINUOUS
    }

    private final Request request;
    private final Sheet sheet;
    private final int place;
    private final Cells cells;
    private final Conventions conventions;

    /** Takes the rates' cells, and a column whose header holds for them all. */
    CurveRates(Request request, Sheet sheet, int place, Cells cells, Conventions conventions) {
        this.request = request;
        this.sheet = sheet;
        this.place = place;
        this.cells = cells;
        this.conventions = conventions;
    }

    /**
     * Throws {@link BadInput}, or {@code NoSolution} if no curve gives the par yields.
     *
     * @param tenors in years, for each cell
     * @param mayBePar whether the table has the form in which treasuries publish par yields
     */
    YieldCurve curve(double[] tenors, String heading, boolean mayBePar) {
        double[] rates = numbers();
        int[] rows = usable(tenors, rates);
        Scale scale = Units.decide(
                sheet,
                place,
                cells,
                rates,
                request.scale("rateUnit"),
                "rateUnit",
                plausible(rates, rows),
                conventions,
                request.problems());
        sheet.reading().note("rates without a percent sign are read as " + Words.of(scale));
        List<YieldCurve.Point> points = new ArrayList<>();
        for (int row : rows) {
            double rate = cells.isSigned(row) ? rates[row] : scale.toDecimal(rates[row]);
            if (rate < LEAST || rate > GREATEST) {
                request.problems()
                        .error(problem(row, "a rate of " + Numbers.percent(rate) + " is outside -20% to 50%"));
            } else if (!points.isEmpty() && isJump(points.get(points.size() - 1).rate(), rate)) {
                request.problems()
                        .warn(problem(
                                row,
                                "the rate jumps from "
                                        + Numbers.percent(
                                                points.get(points.size() - 1).rate()) + " to " + Numbers.percent(rate)
                                        + "; check that both are in the same unit"));
            }
            points.add(new YieldCurve.Point(tenors[row], rate));
        }
        return zeroCurve(points, Words.folded(heading).replace('_', ' '), mayBePar);
    }

    private double[] numbers() {
        NumberColumn column = NumberColumn.read(sheet, Map.of(cells, Kind.RATE), conventions, request.problems())
                .get(cells);
        request.problems().refuseIfAny();
        double[] rates = IntStream.range(0, cells.size())
                .mapToDouble(Objects.requireNonNull(column)::value)
                .toArray();
        IntStream.range(0, rates.length)
                .filter(row -> Double.isNaN(rates[row]) && !cells.isNoValue(row))
                .forEach(row -> request.problems().error(problem(row, column.fault(row))));
        return rates;
    }

    /** The cells that make the curve, by rising tenor. */
    private int[] usable(double[] tenors, double[] rates) {
        NavigableMap<Double, Integer> byTenor = new TreeMap<>();
        List<Integer> empty = new ArrayList<>();
        for (int row = 0; row < tenors.length; row++) {
            if (Double.isNaN(rates[row])) {
                empty.add(row);
            } else if (tenors[row] == 0) {
                sheet.reading().leftOut("the tenor 0, whose rate discounts nothing");
            } else if (byTenor.put(tenors[row], row) != null) {
                request.problems()
                        .error(new Problem(
                                sheet.fileName(),
                                cells.line(row),
                                "tenor",
                                "the tenor is there twice; of several curves, choose one with "
                                        + conventions.setting("curveSeries")));
            }
        }
        request.problems().refuseIfAny();
        if (byTenor.isEmpty()) {
            throw new BadInput(List.of(problem(0, "the curve has no rate at a tenor above 0")));
        }
        if (!empty.isEmpty()) {
            String what = "the tenors without a rate, in years: "
                    + empty.stream()
                            .limit(12)
                            .map(row -> Numbers.plain(Math.round(100 * tenors[row]) / 100.0))
                            .collect(Collectors.joining(", "))
                    + (empty.size() > 12 ? " and others" : "");
            sheet.reading().leftOut(what);
            request.problems().warn(problem(empty.get(0), "the curve leaves out " + what));
        }
        return byTenor.values().stream().mapToInt(row -> row).toArray();
    }

    /**
     * Where the largest rate may lie. Numbers up to 0.5 could be low rates in percent or high ones in decimals, and the
     * curve's sign and shape may tell: a curve near zero dips below it or rises, and one of 30% falls.
     */
    private Units.Plausible plausible(double[] rates, int[] rows) {
        double[] bare = Arrays.stream(rows)
                .filter(row -> !cells.isSigned(row))
                .mapToDouble(row -> rates[row])
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(bare).summaryStatistics();
        double size = Math.max(range.getMax(), -range.getMin());
        if (bare.length == 0 || size > GREATEST) {
            return new Units.Plausible(0.002, GREATEST);
        }
        if (range.getMin() < LEAST_SEEN || range.getMax() - bare[0] > STEEPEST) {
            return new Units.Plausible(0, GREATEST / 100);
        }
        if (sheet.scale(place).isPresent()
                || cells.isFormattedInPercent()
                || request.get("rateUnit").isPresent()) {
            return new Units.Plausible(0.001, GREATEST);
        }
        boolean falls = bare[bare.length - 1] < bare[0];
        if (size >= USUAL && !falls) {
            return new Units.Plausible(USUAL / 100, GREATEST);
        }
        if (size > 0.12) {
            request.problems()
                    .warn(problem(
                            rows[0],
                            "the rates are read as decimals, up to " + Numbers.percent(size)
                                    + "; if they are in percent, set " + conventions.setting("rateUnit")
                                    + " to percent"));
        }
        return new Units.Plausible(size, GREATEST);
    }

    /** More than three points and a factor of twenty from one tenor to the next, as when one is in the wrong unit. */
    private static boolean isJump(double from, double to) {
        double smaller = Math.min(Math.abs(from), Math.abs(to));
        return Math.abs(to - from) > 0.03 && Math.max(Math.abs(from), Math.abs(to)) > 20 * smaller;
    }

    private YieldCurve zeroCurve(List<YieldCurve.Point> points, String heading, boolean mayBePar) {
        Setting stated = request.get("curveType");
        boolean saysZero = ZERO.matcher(heading).find();
        Type type = stated.choice(PAR.matcher(heading).find() && !saysZero ? Type.PAR : Type.ZERO);
        Setting compounded = request.get("compounding");
        Compounding compounding = compounded.choice(compounding(heading));
        if (!stated.isPresent() && NO_YIELD.matcher(heading).find()) {
            request.problems()
                    .error(problem(
                            0,
                            "the header speaks of forward rates or factors, and a curve needs zero rates or par yields; if it has those, set "
                                    + conventions.setting("curveType")));
        }
        if (type == Type.PAR && compounding == Compounding.CONTINUOUS) {
            compounded.error("par yields are compounded as their coupons are paid: annual or half-yearly");
        }
        request.problems().refuseIfAny();
        String rule = "the rates are taken as " + (type == Type.PAR ? "par yields" : "zero rates") + " with "
                + Words.of(compounding) + " compounding";
        sheet.reading().note(rule);
        if (!stated.isPresent() && (type == Type.PAR || (mayBePar && !saysZero))) {
            request.problems()
                    .warn(problem(
                            0,
                            rule + "; " + conventions.setting("curveType") + " and "
                                    + conventions.setting("compounding") + " decide"));
        }
        if (type == Type.PAR) {
            return CurveFit.ofParYields(points, compounding == Compounding.ANNUAL ? 1 : 2);
        }
        return new YieldCurve(points.stream()
                .map(point -> new YieldCurve.Point(
                        point.tenor(),
                        switch (compounding) {
                            case ANNUAL -> point.rate();
                            case HALF_YEARLY -> Math.pow(1 + point.rate() / 2, 2) - 1;
                            case CONTINUOUS -> Math.expm1(point.rate());
                        }))
                .toList());
    }

    private static Compounding compounding(String heading) {
        if (heading.contains("continuous")) {
            return Compounding.CONTINUOUS;
        }
        return heading.matches(".*(semi.?annual|half.?yearly|bond.equivalent).*")
                ? Compounding.HALF_YEARLY
                : Compounding.ANNUAL;
    }

    private Problem problem(int row, String message) {
        return new Problem(sheet.fileName(), cells.line(row), "rate", message);
    }
}
