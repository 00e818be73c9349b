package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.scenario.RandomStreams.Factor;
import io.congruence.engine.study.Economy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws an economy's paths. A scenario depends on the seed and its number alone. Safe to share between threads. */
public final class ScenarioModel {
    /** Close enough that interpolated yields are within a basis point of the model's at ordinary short rates. */
    private static final double[] TENORS = {
        0.25, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 25, 30, 40, 50, 70, 100
    };

    private final Economy economy;
    private final long seed;
    private final int years;

    public ScenarioModel(Economy economy, long seed, int years) {
        this.economy = economy;
        this.seed = seed;
        this.years = years;
    }

    /** How many numbers the paths of this economy hold for each scenario and year. */
    public static int seriesCount(Economy economy) {
        return 4 + economy.curves().size() * TENORS.length + economy.equities().size();
    }

    public Paths generate(int firstScenario, int scenarios) {
        ByYear shortRate = new ByYear(years, scenarios);
        ByYear prices = new ByYear(years, scenarios);
        ByYear wages = new ByYear(years, scenarios);
        for (int s = 0; s < scenarios; s++) {
            drawShortRate(firstScenario + s, s, shortRate);
            drawPricesAndWages(firstScenario + s, s, prices, wages);
        }
        shortRate.requireFinite("the short rate", firstScenario);
        prices.requireFinite("the price index", firstScenario);
        wages.requireFinite("the wage index", firstScenario);

        Map<String, ZeroCurves> curves = new LinkedHashMap<>();
        for (Economy.Curve curve : economy.curves()) {
            curves.put(curve.name(), price(new CirCurve(economy.rates(), curve.riskPremium()), shortRate));
        }
        Map<String, ByYear> equities = new LinkedHashMap<>();
        ByYear regime = new ByYear(years, scenarios);
        for (Economy.EquityIndex model : economy.equities()) {
            ByYear index = new ByYear(years, scenarios);
            for (int s = 0; s < scenarios; s++) {
                drawEquities(model, firstScenario + s, s, index, regime);
            }
            index.requireFinite("the equity index " + model.name(), firstScenario);
            equities.put(model.name(), index);
        }
        return new Paths(
                firstScenario,
                shortRate,
                curves,
                prices,
                wages,
                equities,
                equities.isEmpty() ? Optional.empty() : Optional.of(regime));
    }

    private void drawShortRate(int scenario, int s, ByYear shortRate) {
        CirTransition step = new CirTransition(economy.rates(), 1, RandomStreams.of(seed, scenario, Factor.SHORT_RATE));
        shortRate.year(0)[s] = economy.rates().initial();
        for (int t = 1; t <= years; t++) {
            shortRate.year(t)[s] = step.next(shortRate.year(t - 1)[s]);
        }
    }

    private void drawPricesAndWages(int scenario, int s, ByYear prices, ByYear wages) {
        Economy.Inflation model = economy.inflation();
        ContinuousSampler priceNoise = normal(scenario, Factor.INFLATION);
        ContinuousSampler wageNoise = normal(scenario, Factor.WAGES);
        double inflation = model.initial();
        prices.year(0)[s] = 1;
        wages.year(0)[s] = 1;
        for (int t = 1; t <= years; t++) {
            inflation = model.mean()
                    + model.persistence() * (inflation - model.mean())
                    + model.volatility() * priceNoise.sample();
            double real = economy.wages().realGrowth() + economy.wages().volatility() * wageNoise.sample();
            prices.year(t)[s] = prices.year(t - 1)[s] * Math.exp(inflation);
            wages.year(t)[s] = wages.year(t - 1)[s] * Math.exp(inflation + real);
        }
    }

    private void drawEquities(Economy.EquityIndex model, int scenario, int s, ByYear index, ByYear regime) {
        UniformRandomProvider switches = RandomStreams.of(seed, scenario, Factor.REGIME);
        ContinuousSampler noise = normal(scenario, Factor.EQUITY);
        boolean first = switches.nextDouble() < model.p21() / (model.p12() + model.p21());
        index.year(0)[s] = 1;
        regime.year(0)[s] = first ? 1 : 2;
        for (int t = 1; t <= years; t++) {
            double logReturn = 0;
            for (int month = 0; month < 12; month++) {
                first ^= switches.nextDouble() < (first ? model.p12() : model.p21());
                double z = noise.sample();
                logReturn += first ? model.mu1() + model.sigma1() * z : model.mu2() + model.sigma2() * z;
            }
            index.year(t)[s] = index.year(t - 1)[s] * Math.exp(logReturn);
            regime.year(t)[s] = first ? 1 : 2;
        }
    }

    private ZeroCurves price(CirCurve curve, ByYear shortRate) {
        List<ByYear> grid = new ArrayList<>();
        for (double tenor : TENORS) {
            double slope = curve.b(tenor) / tenor;
            double level = -curve.logA(tenor) / tenor;
            ByYear yields = new ByYear(years, shortRate.scenarios());
            for (int t = 0; t <= years; t++) {
                double[] rate = shortRate.year(t);
                double[] zero = yields.year(t);
                for (int s = 0; s < rate.length; s++) {
                    zero[s] = level + slope * rate[s];
                }
            }
            grid.add(yields);
        }
        return new ZeroCurves(TENORS, grid);
    }

    private ContinuousSampler normal(int scenario, Factor factor) {
        return ZigguratSampler.NormalizedGaussian.of(RandomStreams.of(seed, scenario, factor));
    }
}
