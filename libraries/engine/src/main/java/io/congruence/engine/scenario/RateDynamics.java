package io.congruence.engine.scenario;

import io.congruence.engine.study.Economy;
import io.congruence.engine.study.RateModel;
import io.congruence.engine.study.Simulation;
import java.util.function.DoubleUnaryOperator;

/**
 * The mathematics of one kind of {@link RateModel}, for one curve. The model is affine in its state variables x(i):
 *
 * <pre>
 * short rate(t)        = sum of x(i, t) + shift(t)
 * zero yield(t, tenor) = sum of loading(i, tenor) x(i, t) + intercept(t, tenor)
 * </pre>
 *
 * <p>Dates and tenors are in years, dates from the valuation date. Rates are continuously compounded. All curves of an
 * economy share one state, which the dynamics of {@link Economy#risklessCurve()} draw. Implementations are immutable.
 */
interface RateDynamics {
    static RateDynamics of(RateModel model, Economy.Curve curve) {
        return model.accept(new RateModel.Visitor<RateDynamics>() {
            @Override
            public RateDynamics cir(Economy.CirRates rates) {
                return new CirDynamics(rates, curve);
            }
        });
    }

    int stateVariables();

    /** The price on the valuation date of 1 paid after the tenor. */
    double discount(double tenor);

    double shift(double date);

    /** The intercept of a tenor's zero yield, as a function of the date. */
    DoubleUnaryOperator intercept(double tenor);

    double loading(int variable, double tenor);

    /**
     * The expected move of a state variable when the short rate moves by 1 at once: cov(dx, dr) / var(dr). The shares
     * sum to 1.
     */
    double shareOfShortRateMove(int variable);

    /** At the end of a year, from closed forms, under the measure of the sampling. */
    ShortRateMoments shortRateMoments(Simulation.Sampling sampling, int year);

    /**
     * Makes a sampler for one thread.
     *
     * @param steps the number of steps up to the horizon
     * @param drawn how many of the first steps are random: all, one in the mode once-per-path, or none in a
     *     deterministic study, whose state follows its mean
     * @param correlated whether other risk factors need the shocks
     */
    Sampler sampler(Simulation simulation, int steps, int drawn, boolean correlated);

    /** Draws one scenario at a time, into arrays that the next draw overwrites. */
    interface Sampler {
        /**
         * Not called in a deterministic study.
         *
         * @param stream the scenario whose random stream is used: the first of an antithetic pair, or else this one
         * @param sign -1 for the second of an antithetic pair, or else 1
         * @param shocks if they are needed, its first rows receive the independent standard normal variables behind
         *     {@link RateModel#noiseNames()}, by drawn step
         */
        void draw(int scenario, int stream, double sign, double[][] shocks);

        /** By date from 0. Before the first draw it is the mean path. */
        double[] state(int variable);

        /** By step, the log return of the risk-neutral numeraire. Zeros in the real world. Always the same array. */
        double[] risklessReturns();
    }
}
