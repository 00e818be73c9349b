package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.List;

/** The models that make scenarios. */
public record Economy(
        CirRates rates, List<Curve> curves, Inflation inflation, Wages wages, List<EquityIndex> equities) {
    public Economy {
        curves = List.copyOf(curves);
        equities = List.copyOf(equities);
        // Independent indices would show a diversification that does not exist.
        Require.that(equities.size() <= 1, "an economy has at most one equity index");
    }

    /** The real-world short rate, continuously compounded: dr = speed (mean - r) dt + volatility sqrt(r) dW. */
    public record CirRates(double initial, double mean, double speed, double volatility) {
        public CirRates {
            Require.nonNegative("a CIR parameter", initial, mean, speed, volatility);
            Require.that(mean > 0 && speed > 0, "the CIR mean and speed must be above zero");
        }
    }

    /** A zero curve for one level of risk. It is priced with speed + riskPremium, and speed x mean unchanged. */
    public record Curve(String name, double riskPremium) {
        public Curve {
            Require.finite("a risk premium", riskPremium);
        }
    }

    /**
     * The yearly change in the logarithm of prices: mean + persistence x (last year's - mean) + volatility x Z.
     *
     * @param initial the change in the year before the valuation date
     */
    public record Inflation(double mean, double volatility, double persistence, double initial) {
        public Inflation {
            Require.finite("an inflation parameter", mean, persistence, initial);
            Require.nonNegative("the volatility of inflation", volatility);
        }
    }

    /** The yearly change in the logarithm of wages: that of prices + realGrowth + volatility x Z. */
    public record Wages(double realGrowth, double volatility) {
        public Wages {
            Require.finite("real wage growth", realGrowth);
            Require.nonNegative("the volatility of wages", volatility);
        }
    }

    /** Hardy's two-regime lognormal total return. All six parameters are monthly; mu and sigma are of log returns. */
    public record EquityIndex(
            String name, double mu1, double sigma1, double p12, double mu2, double sigma2, double p21) {
        public EquityIndex {
            Require.finite("a mean log return", mu1, mu2);
            Require.nonNegative("a volatility", sigma1, sigma2);
            Require.probability("a switching probability", p12, p21);
            Require.that(p12 + p21 > 0, "regimes that never switch have no stationary distribution");
        }
    }
}
