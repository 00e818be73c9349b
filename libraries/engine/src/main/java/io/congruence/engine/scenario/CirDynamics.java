package io.congruence.engine.scenario;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The Cox-Ingersoll-Ross model (Gagné 2008, section 4.1.1), with one state variable x. If the curve has market yields, a
 * deterministic shift makes it open exactly at them (CIR++); otherwise the shift is 0.
 *
 * <pre>
 * dx                   = speed (mean - x) dt + volatility sqrt(x) dW
 * shift(t)             = market forward(t) - CIR forward(t), both on the valuation date
 * zero yield(t, tenor) = (B(tenor) x(t) - ln A(tenor) + integral of the shift from t to t + tenor) / tenor
 * </pre>
 *
 * <p>{@link CirCurve} gives A and B, and {@link CirStep} the distribution of a step.
 */
final class CirDynamics implements RateDynamics {
    private final Economy.CirRates rates;
    private final CirCurve prices;
    private final MarketCurve market;

    CirDynamics(Economy.CirRates rates, Economy.Curve curve) {
        this.rates = rates;
        prices = new CirCurve(rates, curve.riskPremium());
        market = new MarketCurve(curve.zeros());
    }

    @Override
    public int stateVariables() {
        return 1;
    }

    @Override
    public double discount(double tenor) {
        return Math.exp(-(market.isEmpty() ? forwardIntegral(tenor) : market.forwardIntegral(tenor)));
    }

    @Override
    public double shift(double date) {
        return market.isEmpty() ? 0 : market.forward(date) - prices.forwardRate(rates.initial(), date);
    }

    @Override
    public DoubleUnaryOperator intercept(double tenor) {
        double logA = prices.logA(tenor);
        return date -> (shiftIntegral(date + tenor) - shiftIntegral(date) - logA) / tenor;
    }

    @Override
    public double loading(int variable, double tenor) {
        return prices.b(tenor) / tenor;
    }

    @Override
    public double shareOfShortRateMove(int variable) {
        return 1;
    }

    /**
     * In the real world, with d = exp(-speed x year):
     *
     * <pre>
     * E[x]   = mean + (initial - mean) d
     * Var[x] = volatility² / speed (1 - d) (initial d + mean (1 - d) / 2)
     * </pre>
     */
    @Override
    public ShortRateMoments shortRateMoments(Simulation.Sampling sampling, int year) {
        double decay = Math.exp(-rates.speed() * year);
        double mean = rates.mean() + (rates.initial() - rates.mean()) * decay;
        double variance = rates.volatility()
                * rates.volatility()
                / rates.speed()
                * (1 - decay)
                * (rates.initial() * decay + rates.mean() * (1 - decay) / 2);
        if (sampling.riskNeutral()) {
            // Each step has its own forward measure, so the moments are carried from one to the next.
            CirStep step = step(sampling);
            mean = rates.initial();
            variance = 0;
            for (int n = 0; n < year * sampling.stepsPerYear(); n++) {
                variance = step.decay() * step.decay() * variance + step.variance(mean);
                mean = step.mean(mean);
            }
        }
        return new ShortRateMoments(mean + shift(year), variance);
    }

    @Override
    public Sampler sampler(Simulation simulation, int steps, int drawn, boolean correlated) {
        return new CirSampler(simulation, steps, drawn, correlated);
    }

    CirStep step(Simulation.Sampling sampling) {
        double years = 1.0 / sampling.stepsPerYear();
        return sampling.riskNeutral() ? CirStep.riskNeutral(prices, years) : CirStep.of(rates, years);
    }

    private double shiftIntegral(double date) {
        return market.isEmpty() ? 0 : market.forwardIntegral(date) - forwardIntegral(date);
    }

    /** -ln P(0, tenor) without the shift. */
    private double forwardIntegral(double tenor) {
        return prices.b(tenor) * rates.initial() - prices.logA(tenor);
    }

    /**
     * After the last drawn step, x keeps its ratio to its mean path. The risk-neutral numeraire is rolled over at each
     * step, so its log return is -ln P(t, t + step) = riskless intercept + B(step) x(t).
     */
    private final class CirSampler implements Sampler {
        private final long seed;
        private final int drawn;
        private final boolean correlated;
        private final CirStep step;
        private final double[] meanPath;
        private final double[] path;
        private final double[] risklessReturns;

        /** By step; empty in the real world. */
        private final double[] risklessIntercepts;

        private final double risklessSlope;

        CirSampler(Simulation simulation, int steps, int drawn, boolean correlated) {
            this.drawn = drawn;
            this.correlated = correlated;
            seed = simulation.seed();
            step = step(simulation.sampling());
            meanPath = Vectors.filled(steps + 1, rates.initial());
            for (int n = 0; n < steps; n++) {
                meanPath[n + 1] = step.mean(meanPath[n]);
            }
            path = meanPath.clone();
            int perYear = simulation.sampling().stepsPerYear();
            DoubleUnaryOperator intercept = intercept(1.0 / perYear);
            risklessReturns = new double[steps];
            risklessIntercepts = new double[simulation.sampling().riskNeutral() ? steps : 0];
            Arrays.setAll(risklessIntercepts, n -> intercept.applyAsDouble(n / (double) perYear) / perYear);
            risklessSlope = prices.b(1.0 / perYear);
        }

        @Override
        public void draw(int scenario, int stream, double sign, double[][] shocks) {
            // A step without a normal part has no mirror image, so each scenario of a pair then has its own stream.
            CirTransition transition = new CirTransition(
                    step,
                    RandomStreams.of(seed, rates.hasNormalNoise() ? stream : scenario, RandomStreams.Factor.SHORT_RATE),
                    sign);
            for (int n = 0; n < drawn; n++) {
                path[n + 1] = transition.next(path[n]);
                shocks[0][n] = correlated ? transition.noise() : 0;
            }
            double ratioToMean = path[drawn] / meanPath[drawn];
            for (int n = drawn + 1; n < path.length; n++) {
                path[n] = ratioToMean * meanPath[n];
            }
            for (int n = 0; n < risklessIntercepts.length; n++) {
                risklessReturns[n] = risklessIntercepts[n] + risklessSlope * path[n];
            }
        }

        @Override
        public double[] state(int variable) {
            return path;
        }

        @Override
        public double[] risklessReturns() {
            return risklessReturns;
        }
    }
}
