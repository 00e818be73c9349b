package io.congruence.engine.scenario;

import io.congruence.engine.Require;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;

/**
 * The parameters of inflation, wages and factors in one year, scaled to a time step so that the year's steps add up to
 * the yearly distribution. For a factor with yearly mean m and standard deviation s, n steps a year and a standard
 * normal Z (Langmeier 2000, section 4.4.2), a step's log return is:
 *
 * <pre>
 * lognormal: (ln(1 + m) - v / 2) / n + sqrt(v / n) Z,   v = ln(1 + (s / (1 + m))²)
 * normal:    ln(max(0.01, 1 + m + s Z)),                yearly steps only
 * </pre>
 *
 * <p>Under the risk-neutral measure m is 0, except in v.
 */
final class StepParameters {
    /** A normal return has no floor, and an index must stay above zero. */
    private static final double WORST_GROWTH = 0.01;

    /** Mean log inflation of the whole year, not of a step. */
    final double meanInflation;

    /** The same for the year before. */
    final double lastMeanInflation;

    final double inflationDeviation;
    final double realGrowth;
    final double wageDeviation;
    private final boolean[] normal;
    private final double[] means;
    private final double[] deviations;

    /** For the year that starts on a date, in years from the valuation date. */
    StepParameters(Economy economy, Simulation simulation, int date) {
        int steps = simulation.sampling().stepsPerYear();
        meanInflation = economy.inflation().mean().at(date);
        lastMeanInflation = economy.inflation().mean().at(date - 1);
        inflationDeviation = economy.inflation().volatility().at(date) / Math.sqrt(steps);
        realGrowth = economy.wages().realGrowth().at(date) / steps;
        wageDeviation = economy.wages().volatility().at(date) / Math.sqrt(steps);
        normal = new boolean[economy.factors().size()];
        means = new double[normal.length];
        deviations = new double[normal.length];
        for (int i = 0; i < normal.length; i++) {
            Economy.Factor factor = economy.factors().get(i);
            normal[i] = factor.law() == Economy.Law.NORMAL;
            Require.that(
                    !normal[i] || steps == 1, "normal returns do not compound to a normal one, and cannot be monthly");
            double mean = factor.mean().at(date);
            double volatility = simulation.mode() == Simulation.Mode.DETERMINISTIC
                    ? 0
                    : factor.volatility().at(date);
            double variance = Math.log1p(Math.pow(volatility / (1 + mean), 2));
            double premium = simulation.sampling().riskNeutral() ? 0 : mean;
            means[i] = normal[i] ? premium : (Math.log1p(premium) - variance / 2) / steps;
            deviations[i] = normal[i] ? volatility : Math.sqrt(variance / steps);
        }
    }

    /** A factor's log return over a step. Under the risk-neutral measure it excludes the riskless return. */
    double logReturn(int factor, double z) {
        double drawn = means[factor] + deviations[factor] * z;
        return normal[factor] ? Math.log(Math.max(WORST_GROWTH, 1 + drawn)) : drawn;
    }
}
