package io.congruence.engine.scenario;

import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;

/**
 * The exact distribution of the CIR variable after one time step, given its value x before: scale x a non-central
 * chi-square with inflow / scale degrees of freedom and non-centrality decay x / scale. For a real-world step of h
 * years:
 *
 * <pre>
 * decay    = exp(-speed h)
 * inflow   = mean (1 - decay)
 * scale    = volatility² (1 - decay) / (4 speed)
 * E[after] = inflow + decay x,   Var[after] = 2 scale (inflow + 2 decay x)
 * </pre>
 */
public record CirStep(double inflow, double decay, double scale) {
    /** In the real world. The step is in years. */
    public static CirStep of(Economy.CirRates rates, double step) {
        return of(rates, -Math.expm1(-rates.speed() * step) / rates.speed(), Math.exp(-rates.speed() * step));
    }

    /**
     * Under the forward measure of the step's end: B(h) replaces (1 - decay) / speed, and B'(h) replaces decay. The
     * numeraire is an account rolled over at each step, so deflated prices are exact martingales and no integral of the
     * rate is approximated.
     */
    static CirStep riskNeutral(CirCurve curve, double step) {
        return of(curve.rates(), curve.b(step), curve.slopeOfB(step));
    }

    /**
     * The step of a simulation of CIR rates.
     *
     * @deprecated use {@link CurveModel#shortRateMoments}, which serves every rate model
     */
    @Deprecated(since = "0.2.0")
    public static CirStep of(Economy economy, Simulation.Sampling sampling) {
        return new CirDynamics(economy.rates(), economy.risklessCurve()).step(sampling);
    }

    private static CirStep of(Economy.CirRates rates, double ramp, double decay) {
        return new CirStep(
                rates.speed() * rates.mean() * ramp, decay, rates.volatility() * rates.volatility() * ramp / 4);
    }

    public double mean(double before) {
        return inflow + decay * before;
    }

    public double variance(double before) {
        return 2 * scale * (inflow + 2 * decay * before);
    }
}
