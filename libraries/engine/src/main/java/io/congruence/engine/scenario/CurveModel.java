package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.RateModel;
import io.congruence.engine.study.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * One zero curve of an economy, under any rate model. Dates and tenors are in years, dates from the valuation date.
 * Rates are continuously compounded.
 */
public final class CurveModel {
    /** Close enough that interpolated yields are within a basis point of the model's at ordinary short rates. */
    private static final double[] TENORS = {
        0.25, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 25, 30, 40, 50, 70, 100
    };

    private final RateDynamics dynamics;
    private final double[] tenors;

    public CurveModel(RateModel model, Economy.Curve curve) {
        dynamics = RateDynamics.of(model, curve);
        tenors = tenorsOf(curve);
    }

    /**
     * A curve under CIR rates.
     *
     * @deprecated use the constructor that takes any {@link RateModel}
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public CurveModel(Economy.CirRates rates, Economy.Curve curve) {
        this((RateModel) rates, curve);
    }

    /** The model of {@link Economy#risklessCurve()}, which the short rate and the deflator belong to. */
    public static CurveModel leading(Economy economy) {
        return new CurveModel(economy.rateModel(), economy.risklessCurve());
    }

    /** The standard tenors and the market's, so that the grid holds the opening curve exactly. */
    static double[] tenorsOf(Economy.Curve curve) {
        return DoubleStream.concat(
                        Arrays.stream(TENORS), curve.zeros().keySet().stream().mapToDouble(Double::doubleValue))
                .distinct()
                .sorted()
                .toArray();
    }

    /** P(0, tenor): the price on the valuation date of 1 paid after the tenor. */
    public double discount(double tenor) {
        return dynamics.discount(tenor);
    }

    /** The deterministic part of the short rate on a date, which fits the model to the market's opening curve. */
    public double shift(double date) {
        return dynamics.shift(date);
    }

    /**
     * How far the zero yield of a tenor moves when the short rate moves by 1 at once. For CIR it is B(tenor) / tenor: at
     * 0.25, a rise of one point in the short rate adds 0.25 points to the yield. With several state variables it is the
     * expected move, cov(dy, dr) / var(dr). It is the same on every date and in every scenario, and 1 at tenor 0.
     */
    public double yieldSensitivity(double tenor) {
        Require.nonNegative("a tenor", tenor);
        if (tenor == 0) {
            return 1;
        }
        double sum = 0;
        for (int i = 0; i < dynamics.stateVariables(); i++) {
            sum += dynamics.shareOfShortRateMove(i) * dynamics.loading(i, tenor);
        }
        return sum;
    }

    /** At the end of a year, from closed forms, if this is the economy's riskless curve. */
    public ShortRateMoments shortRateMoments(Simulation.Sampling sampling, int year) {
        return dynamics.shortRateMoments(sampling, year);
    }

    /**
     * The curve on every date of a batch.
     *
     * @param state the rate model's state variables
     * @param whatIf a parallel shift of all yields
     */
    ZeroCurves price(List<ByYear> state, int datesPerYear, Optional<ByYear> whatIf) {
        int lastDate = state.get(0).years();
        List<ByYear> grid = new ArrayList<>();
        for (double tenor : tenors) {
            double[] loadings = new double[state.size()];
            Arrays.setAll(loadings, i -> dynamics.loading(i, tenor));
            DoubleUnaryOperator intercept = dynamics.intercept(tenor);
            ByYear yields = new ByYear(lastDate, state.get(0).scenarios());
            for (int t = 0; t <= lastDate; t++) {
                Arrays.fill(yields.year(t), intercept.applyAsDouble(t / (double) datesPerYear));
                for (int i = 0; i < loadings.length; i++) {
                    Vectors.add(yields.year(t), loadings[i], state.get(i).year(t));
                }
                if (whatIf.isPresent()) {
                    Vectors.add(yields.year(t), 1, whatIf.get().year(t));
                }
            }
            grid.add(yields);
        }
        return new ZeroCurves(tenors, grid);
    }
}
