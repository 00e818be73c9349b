package io.congruence.engine.scenario;

import io.congruence.engine.Require;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;

/** What an economy's schedules say of one year, scaled to a step. A year's steps add up to the yearly law. */
final class StepParameters {
    /** A normal return has no floor, and an index must stay above zero. */
    private static final double WORST_GROWTH = 0.01;

    /** Of the whole year, and of the year before. */
    final double meanInflation;

    final double lastMeanInflation;
    final double inflationDeviation;
    final double realGrowth;
    final double wageDeviation;
    private final boolean[] normal;
    private final double[] means;
    private final double[] deviations;

    /** Of the year that follows the date. */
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

    /** Under the risk-neutral measure, without the riskless return. */
    double logReturn(int factor, double z) {
        double drawn = means[factor] + deviations[factor] * z;
        return normal[factor] ? Math.log(Math.max(WORST_GROWTH, 1 + drawn)) : drawn;
    }
}
