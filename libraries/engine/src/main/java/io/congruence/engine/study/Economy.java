package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The models that make scenarios. */
public record Economy(
        RateModel rateModel,
        List<Curve> curves,
        Inflation inflation,
        Wages wages,
        List<EquityIndex> equities,
        List<Factor> factors,
        Correlations correlations)
        implements ScenarioSource {
    /** The name of the short rate's shock in correlations. */
    public static final String RATES = "rates";

    /** The name of inflation in correlations and what-ifs. */
    public static final String INFLATION = "inflation";

    /** The name of wage growth in correlations and what-ifs. */
    public static final String WAGES = "wages";

    /** The name of a parallel shift of all yields in a what-if. */
    public static final String YIELDS = "yields";

    public Economy {
        factors = List.copyOf(factors);
        curves = List.copyOf(curves);
        equities = List.copyOf(equities);
        Require.that(
                equities.stream()
                                .map(index -> List.of(index.p12(), index.p21()))
                                .distinct()
                                .count()
                        <= 1,
                "equity indices share their regime");
    }

    /**
     * An economy with CIR rates.
     *
     * @deprecated use the constructor that takes any {@link RateModel}
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester")
    public Economy(
            CirRates rates,
            List<Curve> curves,
            Inflation inflation,
            Wages wages,
            List<EquityIndex> equities,
            List<Factor> factors,
            Correlations correlations) {
        this((RateModel) rates, curves, inflation, wages, equities, factors, correlations);
    }

    /**
     * The parameters of the CIR model.
     *
     * @deprecated use {@link #rateModel()}
     */
    @Deprecated(since = "0.2.0")
    public CirRates rates() {
        return rateModel.accept(cir -> cir);
    }

    @Override
    public <R> R accept(ScenarioSource.Visitor<R> visitor) {
        return visitor.drawn(this);
    }

    @Override
    public Optional<Economy> models() {
        return Optional.of(this);
    }

    @Override
    public Optional<UUID> published() {
        return Optional.empty();
    }

    /** The curve that the short rate and the deflator belong to: the first, or else one without a risk premium. */
    public Curve risklessCurve() {
        return curves.isEmpty() ? new Curve("", 0) : curves.get(0);
    }

    /** Whether any shock of the rate model is among the correlations. */
    public boolean correlatesRates() {
        return rateModel.noiseNames().stream().anyMatch(correlations::mention);
    }

    @Override
    public List<String> curveNames() {
        return curves.stream().map(Curve::name).toList();
    }

    /** Equity indices can be correlated only with each other. The correlation is that of their monthly shocks. */
    @Override
    public List<String> equityNames() {
        return equities.stream().map(EquityIndex::name).toList();
    }

    @Override
    public List<String> factorNames() {
        return factors.stream().map(Factor::name).toList();
    }

    /** The shocks that can be correlated with each other, in the order of the rows of their Cholesky factor. */
    public List<String> noiseNames() {
        return Stream.of(rateModel.noiseNames(), List.of(INFLATION, WAGES), factorNames())
                .flatMap(List::stream)
                .toList();
    }

    /** A yearly total return with this mean and standard deviation (Langmeier 2000, section 4.4.2). */
    public record Factor(String name, Law law, Schedule mean, Schedule volatility) {}

    /** The distribution of a factor's return. */
    public enum Law {
        LOGNORMAL,
        NORMAL
    }

    /** The real-world short rate, continuously compounded: dr = speed (mean - r) dt + volatility sqrt(r) dW. */
    public record CirRates(double initial, double mean, double speed, double volatility) implements RateModel {
        public CirRates {
            Require.nonNegative("a CIR parameter", initial, mean, speed, volatility);
            Require.that(mean > 0 && speed > 0, "the CIR mean and speed must be above zero");
        }

        /**
         * Whether an exact step contains a normal variable, which correlation and antithetic pairs need. It does if the
         * non-central chi-square has more than one degree of freedom: 4 x speed x mean above volatility².
         */
        public boolean hasNormalNoise() {
            return 4 * speed * mean > volatility * volatility;
        }

        @Override
        public <R> R accept(RateModel.Visitor<R> visitor) {
            return visitor.cir(this);
        }

        @Override
        public List<String> noiseNames() {
            return List.of(RATES);
        }

        @Override
        public Optional<String> correlationRefusal() {
            return hasNormalNoise()
                    ? Optional.empty()
                    : Optional.of(
                            "rates can be correlated only if 4 x speed x mean is above the square of their volatility");
        }

        @Override
        public Optional<String> antitheticWarning() {
            return hasNormalNoise()
                    ? Optional.empty()
                    : Optional.of("so volatile a short rate has no mirror image, and is drawn anew in every scenario");
        }
    }

    /**
     * A zero curve for one level of credit risk, such as government bonds or swaps.
     *
     * @param riskPremium under CIR, what is added to the speed for pricing, with speed x mean unchanged; a negative one
     *     raises long yields
     * @param zeros the market's continuous zero yields by tenor in years, to which the opening curve is fitted; empty
     *     for the model's own opening curve
     */
    public record Curve(String name, double riskPremium, Map<Double, Double> zeros) {
        public Curve(String name, double riskPremium) {
            this(name, riskPremium, Map.of());
        }

        public Curve {
            zeros = Map.copyOf(zeros);
            Require.finite("a risk premium", riskPremium);
        }
    }

    /**
     * The yearly change in the logarithm of prices: mean + persistence x (last year's - mean) + volatility x Z.
     *
     * @param initial the change in the year before the valuation date
     */
    public record Inflation(Schedule mean, Schedule volatility, double persistence, double initial) {
        public Inflation {
            Require.finite("an inflation parameter", persistence, initial);
        }
    }

    /** The yearly change in the logarithm of wages: that of prices + realGrowth + volatility x Z. */
    public record Wages(Schedule realGrowth, Schedule volatility) {}

    /** Hardy's two-regime lognormal total return. All six parameters are monthly; mu and sigma are of log returns. */
    public record EquityIndex(
            String name, double mu1, double sigma1, double p12, double mu2, double sigma2, double p21) {
        public EquityIndex {
            Require.finite("a mean log return", mu1, mu2);
            Require.nonNegative("a volatility", sigma1, sigma2);
            Require.probability("a switching probability", p12, p21);
            Require.that(p12 + p21 > 0, "regimes that never switch have no stationary distribution");
        }

        /** The stationary probability of regime 1: p21 / (p12 + p21). */
        public double shareOfFirst() {
            return p21 / (p12 + p21);
        }
    }
}
