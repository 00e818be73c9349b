package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A CIR curve, plus the shift by date that makes it open at the market's zero yields if those are given (CIR++). */
public final class CurveModel {
    /** Close enough that interpolated yields are within a basis point of the model's at ordinary short rates. */
    private static final double[] TENORS = {
        0.25, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 25, 30, 40, 50, 70, 100
    };

    final CirCurve cir;
    private final double[] tenors;

    /** Minus the logarithm of the market's discount factors, from tenor 0; empty without a shift. */
    private final NavigableMap<Double, Double> market = new TreeMap<>();

    public CurveModel(Economy.CirRates rates, Economy.Curve curve) {
        cir = new CirCurve(rates, curve.riskPremium());
        tenors = tenorsOf(curve);
        curve.zeros().forEach((tenor, zero) -> market.putAll(Map.of(0.0, 0.0, tenor, tenor * zero)));
    }

    /** The one that the short rate belongs to: the first, or else the real-world model without a premium. */
    public static CurveModel leading(Economy economy) {
        return new CurveModel(
                economy.rates(),
                economy.curves().isEmpty()
                        ? new Economy.Curve("", 0)
                        : economy.curves().get(0));
    }

    /** With the market's own, so that the grid holds the opening curve exactly. */
    static double[] tenorsOf(Economy.Curve curve) {
        return DoubleStream.concat(
                        Arrays.stream(TENORS), curve.zeros().keySet().stream().mapToDouble(Double::doubleValue))
                .distinct()
                .sorted()
                .toArray();
    }

    /** On the valuation date. */
    public double discount(double tenor) {
        return Math.exp(-(market.isEmpty() ? unshifted(tenor) : quoted(tenor)));
    }

    /** What is added to the CIR variable on a date, in years, to give the short rate. */
    public double shift(double date) {
        return market.isEmpty()
                ? 0
                : forward(date) - cir.forwardRate(cir.rates().initial(), date);
    }

    /** The zero yield of a tenor on a date is this + b / tenor x the CIR variable. */
    double level(double date, double tenor) {
        return (shiftUpTo(date + tenor) - shiftUpTo(date) - cir.logA(tenor)) / tenor;
    }

    /** Takes the CIR variable and a shift of all yields, at these many dates a year. */
    ZeroCurves price(ByYear variable, int datesPerYear, Optional<ByYear> whatIf) {
        List<ByYear> grid = new ArrayList<>();
        for (double tenor : tenors) {
            double slope = cir.b(tenor) / tenor;
            double always = level(0, tenor);
            ByYear yields = new ByYear(variable.years(), variable.scenarios());
            for (int t = 0; t <= variable.years(); t++) {
                Arrays.fill(yields.year(t), market.isEmpty() ? always : level(t / (double) datesPerYear, tenor));
                Vectors.add(yields.year(t), slope, variable.year(t));
                if (whatIf.isPresent()) {
                    Vectors.add(yields.year(t), 1, whatIf.get().year(t));
                }
            }
            grid.add(yields);
        }
        return new ZeroCurves(tenors, grid);
    }

    private double shiftUpTo(double date) {
        return market.isEmpty() ? 0 : quoted(date) - unshifted(date);
    }

    private double unshifted(double tenor) {
        return cir.b(tenor) * cir.rates().initial() - cir.logA(tenor);
    }

    private double quoted(double tenor) {
        Map.Entry<Double, Double> before = Objects.requireNonNull(market.floorEntry(tenor));
        return before.getValue() + forward(tenor) * (tenor - before.getKey());
    }

    /** Flat between the market's tenors, and after the last. */
    private double forward(double tenor) {
        Map.Entry<Double, Double> after = Objects.requireNonNullElse(market.higherEntry(tenor), market.lastEntry());
        Map.Entry<Double, Double> before = Objects.requireNonNull(market.lowerEntry(after.getKey()));
        return (after.getValue() - before.getValue()) / (after.getKey() - before.getKey());
    }
}
