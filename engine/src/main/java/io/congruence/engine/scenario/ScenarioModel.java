package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Draws an economy's paths. A scenario depends on the seed and its number alone. Safe to share between threads. */
public final class ScenarioModel {
    /** Close enough that interpolated yields are within a basis point of the model's at ordinary short rates. */
    private static final double[] TENORS = {
        0.25, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 25, 30, 40, 50, 70, 100
    };
    /** A normal return has no floor, and an index must stay above zero. */
    private static final double WORST_GROWTH = 0.01;

    private final Economy economy;
    private final Simulation simulation;
    private final int years;
    private final double[][] mixing;

    public ScenarioModel(Economy economy, Simulation simulation) {
        this(economy, simulation, simulation.years());
    }

    private ScenarioModel(Economy economy, Simulation simulation, int years) {
        this.economy = economy;
        this.simulation = simulation;
        this.years = years;
        mixing = economy.correlations()
                .cholesky(economy.noiseNames())
                .orElseThrow(() -> new IllegalArgumentException("the correlations are not positive semi-definite"));
        Require.that(
                economy.rates().hasNormalNoise() || !economy.correlations().mention(Economy.RATES),
                "so volatile a short rate cannot be correlated");
    }

    /** The valuation date alone, which every scenario shares. */
    public static Paths today(Economy economy, Simulation simulation) {
        return new ScenarioModel(economy, simulation, 0).generate(0, 1);
    }

    /** A scenario's standard normal draw for longevity. It is the plan's affair, and so no part of the paths. */
    public static double longevityNoise(Simulation simulation, int scenario) {
        return simulation.mode() == Simulation.Mode.DETERMINISTIC
                ? 0
                : RandomStreams.normal(simulation.seed(), scenario, RandomStreams.Factor.LONGEVITY)
                        .sample();
    }

    /** How many numbers the paths of this economy hold for each scenario and year. */
    public static int seriesCount(Economy economy) {
        return 4
                + economy.curves().size() * TENORS.length
                + economy.equities().size()
                + economy.factors().size();
    }

    public Paths generate(int firstScenario, int scenarios) {
        Supplier<ByYear> series = () -> new ByYear(years, scenarios);
        Map<String, ByYear> equities = new LinkedHashMap<>();
        economy.equities().forEach(index -> equities.put(index.name(), series.get()));
        Map<String, ByYear> factors = new LinkedHashMap<>();
        economy.factors().forEach(factor -> factors.put(factor.name(), series.get()));
        Map<String, ZeroCurves> curves = new LinkedHashMap<>();
        boolean hasRegimes = !equities.isEmpty() && simulation.mode() != Simulation.Mode.DETERMINISTIC;
        Paths paths = new Paths(
                firstScenario,
                series.get(),
                curves,
                series.get(),
                series.get(),
                equities,
                factors,
                hasRegimes ? Optional.of(series.get()) : Optional.empty());
        ByYear shift = series.get();
        for (int s = 0; s < scenarios; s++) {
            draw(paths, s, shift);
        }
        for (Economy.Curve curve : economy.curves()) {
            curves.put(
                    curve.name(), price(new CirCurve(economy.rates(), curve.riskPremium()), paths.shortRate(), shift));
        }
        for (int t = 0; t <= years; t++) {
            Vectors.add(paths.shortRate().year(t), 1, shift.year(t));
        }
        paths.shortRate().requireFinite("the short rate", firstScenario);
        paths.prices().requireFinite("the price index", firstScenario);
        paths.wages().requireFinite("the wage index", firstScenario);
        equities.forEach((name, index) -> index.requireFinite("the equity index " + name, firstScenario));
        factors.forEach((name, index) -> index.requireFinite("the factor " + name, firstScenario));
        return paths;
    }

    private void draw(Paths paths, int s, ByYear shift) {
        int scenario = paths.firstScenario() + s;
        Chance chance = new Chance(economy, simulation, mixing, scenario);
        Map<Integer, Map<String, Double>> whatIf = chance.isCentral() && scenario > 0
                ? simulation.whatIfs().get(scenario - 1).changes()
                : Map.of();
        Economy.Inflation model = economy.inflation();
        double inflation = model.initial();
        paths.shortRate().year(0)[s] = chance.shortRate();
        paths.regime().ifPresent(regime -> regime.year(0)[s] = chance.regime());
        for (int t = 1; t <= years; t++) {
            Map<String, Double> changes = whatIf.getOrDefault(t, Map.of());
            chance.enter(t);
            paths.shortRate().year(t)[s] = chance.shortRate();
            shift.year(t)[s] = shift.year(t - 1)[s] + changes.getOrDefault(Economy.YIELDS, 0.0);
            inflation = logRise(
                    changes,
                    Economy.INFLATION,
                    model.mean().at(t - 1)
                            + model.persistence() * (inflation - model.mean().at(t - 2))
                            + model.volatility().at(t - 1) * chance.inflationNoise());
            double real = economy.wages().realGrowth().at(t - 1)
                    + economy.wages().volatility().at(t - 1) * chance.wageNoise();
            paths.prices().year(t)[s] = inflation;
            paths.wages().year(t)[s] = logRise(changes, Economy.WAGES, inflation + real);
            for (Economy.EquityIndex index : economy.equities()) {
                paths.equity(index.name()).year(t)[s] = logRise(changes, index.name(), chance.equityLogReturn());
            }
            if (paths.regime().isPresent()) {
                paths.regime().get().year(t)[s] = chance.regime();
            }
            for (int i = 0; i < economy.factors().size(); i++) {
                Economy.Factor factor = economy.factors().get(i);
                double volatility = chance.isCentral() ? 0 : factor.volatility().at(t - 1);
                paths.factor(factor.name()).year(t)[s] = logRise(
                        changes,
                        factor.name(),
                        logReturn(factor.law(), factor.mean().at(t - 1), volatility, chance.factorNoise(i)));
            }
        }
        compound(paths.prices(), s);
        compound(paths.wages(), s);
        paths.equities().values().forEach(index -> compound(index, s));
        paths.factors().values().forEach(index -> compound(index, s));
    }

    private static double logRise(Map<String, Double> changes, String name, double otherwise) {
        Double stated = changes.get(name);
        return stated == null ? otherwise : Math.log1p(stated);
    }

    private static double logReturn(Economy.Law law, double mean, double volatility, double z) {
        if (law == Economy.Law.NORMAL) {
            return Math.log(Math.max(WORST_GROWTH, 1 + mean + volatility * z));
        }
        double variance = Math.log1p(Math.pow(volatility / (1 + mean), 2));
        return Math.log1p(mean) - variance / 2 + Math.sqrt(variance) * z;
    }

    /** Turns a scenario's yearly log changes into an index that starts at 1. */
    private void compound(ByYear series, int s) {
        series.year(0)[s] = 1;
        for (int t = 1; t <= years; t++) {
            series.year(t)[s] = series.year(t - 1)[s] * Math.exp(series.year(t)[s]);
        }
    }

    private ZeroCurves price(CirCurve curve, ByYear shortRate, ByYear shift) {
        List<ByYear> grid = new ArrayList<>();
        for (double tenor : TENORS) {
            double slope = curve.b(tenor) / tenor;
            double level = -curve.logA(tenor) / tenor;
            ByYear yields = new ByYear(years, shortRate.scenarios());
            for (int t = 0; t <= years; t++) {
                Arrays.fill(yields.year(t), level);
                Vectors.add(yields.year(t), slope, shortRate.year(t));
                Vectors.add(yields.year(t), 1, shift.year(t));
            }
            grid.add(yields);
        }
        return new ZeroCurves(TENORS, grid);
    }
}
