package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Draws an economy's paths. A scenario depends on the seed and its number alone. Safe to share between threads. */
public final class ScenarioModel implements PathSource {

    private final Economy economy;
    private final Simulation simulation;
    private final int steps;
    private final double[][] mixing;
    private final double[][] equityMixing;
    private final List<YearTerms> years;
    private final CurveModel leading;

    /** A step's riskless log return is that of its start + the slope x the CIR variable. Zeros in the real world. */
    private final double[] riskless;

    private final double risklessSlope;

    public ScenarioModel(Economy economy, Simulation simulation) {
        this(economy, simulation, simulation.years());
    }

    ScenarioModel(Economy economy, Simulation simulation, int horizon) {
        this.economy = economy;
        this.simulation = simulation;
        steps = simulation.sampling().stepsPerYear();
        mixing = cholesky(economy, economy.noiseNames());
        equityMixing = cholesky(economy, economy.equityNames());
        Require.that(
                economy.rates().hasNormalNoise() || !economy.correlations().mention(Economy.RATES),
                "so volatile a short rate cannot be correlated");
        years = IntStream.range(0, horizon)
                .mapToObj(date -> new YearTerms(economy, simulation, date))
                .toList();
        leading = CurveModel.leading(economy);
        boolean riskNeutral = simulation.sampling().riskNeutral();
        riskless = IntStream.range(0, horizon * steps)
                .mapToDouble(n -> riskNeutral ? leading.level(n / (double) steps, 1.0 / steps) / steps : 0)
                .toArray();
        risklessSlope = riskNeutral ? leading.cir.b(1.0 / steps) : 0;
    }

    private static double[][] cholesky(Economy economy, List<String> names) {
        return economy.correlations()
                .cholesky(names)
                .orElseThrow(() -> new IllegalArgumentException("the correlations are not positive semi-definite"));
    }

    /** A scenario's standard normal draw for longevity. It is the plan's affair, and so no part of the paths. */
    public static double longevityNoise(Simulation simulation, int scenario) {
        return simulation.mode() == Simulation.Mode.DETERMINISTIC
                ? 0
                : RandomStreams.normal(simulation.seed(), scenario, RandomStreams.Factor.LONGEVITY)
                        .sample();
    }

    @Override
    public Paths generate(int firstScenario, int scenarios) {
        return new Batch(firstScenario, scenarios, 1).toPaths();
    }

    @Override
    public Paths everyStep(int firstScenario, int scenarios) {
        return new Batch(firstScenario, scenarios, steps).toPaths();
    }

    /** Some scenarios, recorded at some dates a year. */
    private final class Batch {
        final int first;
        final int datesPerYear;
        final ByYear variable;
        final ByYear regime;
        final Optional<ByYear> shift;
        final Optional<ByYear> deflator;
        final ByYear prices;
        final ByYear wages;
        final Map<String, ByYear> equities = new LinkedHashMap<>();
        final Map<String, ByYear> factors = new LinkedHashMap<>();

        /** These five are of the scenario being drawn. The arrays are logarithms, by step. */
        final Chance chance = new Chance(economy, simulation, mixing, equityMixing, riskless.length);

        final double[] interest = new double[riskless.length];
        final double[] inflation = new double[riskless.length];
        final double[] rises = new double[riskless.length];
        Map<Integer, Map<String, Double>> whatIf = Map.of();

        Batch(int first, int scenarios, int datesPerYear) {
            this.first = first;
            this.datesPerYear = datesPerYear;
            Supplier<ByYear> series = () -> new ByYear(years.size() * datesPerYear, scenarios);
            variable = series.get();
            regime = series.get();
            shift = simulation.whatIfs().isEmpty() ? Optional.empty() : Optional.of(series.get());
            deflator = simulation.sampling().riskNeutral() ? Optional.of(series.get()) : Optional.empty();
            prices = series.get();
            wages = series.get();
            economy.equityNames().forEach(name -> equities.put(name, series.get()));
            economy.factorNames().forEach(name -> factors.put(name, series.get()));
            for (int s = 0; s < scenarios; s++) {
                draw(s);
            }
        }

        private void draw(int s) {
            chance.draw(first + s);
            whatIf = shift.isPresent() && first + s > 0
                    ? simulation.whatIfs().get(first + s - 1).changes()
                    : Map.of();
            record(variable, s, chance.rates);
            record(regime, s, chance.equities.regimes);
            drawPricesAndWages(s);
            for (int n = 0; n < interest.length; n++) {
                interest[n] = riskless[n] + risklessSlope * chance.rates[n];
            }
            deflator.ifPresent(series -> {
                Arrays.setAll(rises, n -> -interest[n]);
                accumulate(series, s, rises);
            });
            int i = 0;
            for (Map.Entry<String, ByYear> index : equities.entrySet()) {
                System.arraycopy(chance.equities.logReturns[i++], 0, rises, 0, rises.length);
                invest(index, s);
            }
            i = 0;
            for (Map.Entry<String, ByYear> index : factors.entrySet()) {
                int factor = i++;
                Arrays.setAll(rises, n -> years.get(n / steps).logReturn(factor, chance.factorNoise(factor)[n]));
                invest(index, s);
            }
            for (int t = 1; shift.isPresent() && t <= years.size(); t++) {
                shift.get().year(t)[s] = shift.get().year(t - 1)[s] + changes(t).getOrDefault(Economy.YIELDS, 0.0);
            }
        }

        private void drawPricesAndWages(int s) {
            double lastYear = economy.inflation().initial();
            double level = 0;
            double[] priceNoise = chance.inflationNoise();
            double[] wageNoise = chance.wageNoise();
            for (int t = 1; t <= years.size(); t++) {
                YearTerms year = years.get(t - 1);
                double expected =
                        (year.meanInflation + economy.inflation().persistence() * (lastYear - year.lastMeanInflation))
                                / steps;
                for (int n = (t - 1) * steps; n < t * steps; n++) {
                    inflation[n] = expected + year.inflationDeviation * priceNoise[n];
                }
                impose(inflation, Economy.INFLATION, t);
                double before = level;
                for (int n = (t - 1) * steps; n < t * steps; n++) {
                    level += inflation[n];
                    rises[n] = inflation[n] + year.realGrowth + year.wageDeviation * wageNoise[n];
                }
                impose(rises, Economy.WAGES, t);
                lastYear = level - before;
            }
            accumulate(prices, s, inflation);
            accumulate(wages, s, rises);
        }

        private void invest(Map.Entry<String, ByYear> index, int s) {
            for (int t = 1; t <= years.size(); t++) {
                impose(rises, index.getKey(), t);
            }
            Vectors.add(rises, 1, interest);
            accumulate(index.getValue(), s, rises);
        }

        private Map<String, Double> changes(int year) {
            return whatIf.isEmpty() ? Map.of() : whatIf.getOrDefault(year, Map.of());
        }

        /** What-ifs come only with yearly steps. */
        private void impose(double[] logRises, String name, int year) {
            Double stated = changes(year).get(name);
            if (stated != null) {
                logRises[year - 1] = Math.log1p(stated);
            }
        }

        private void record(ByYear series, int s, double[] byDate) {
            int stride = steps / datesPerYear;
            for (int date = 0; date <= series.years(); date++) {
                series.year(date)[s] = byDate[date * stride];
            }
        }

        /** Leaves the logarithm of the index. */
        private void accumulate(ByYear series, int s, double[] logRises) {
            double sum = 0;
            int stride = steps / datesPerYear;
            for (int n = 0, date = 1, end = stride; n < logRises.length; n++) {
                sum += logRises[n];
                if (n + 1 == end) {
                    series.year(date++)[s] = sum;
                    end += stride;
                }
            }
        }

        Paths toPaths() {
            Map<String, ZeroCurves> curves = new LinkedHashMap<>();
            economy.curves()
                    .forEach(curve -> curves.put(
                            curve.name(), new CurveModel(economy.rates(), curve).price(variable, datesPerYear, shift)));
            for (int t = 0; t <= variable.years(); t++) {
                Vectors.add(
                        variable.year(t),
                        1,
                        Vectors.filled(variable.scenarios(), leading.shift(t / (double) datesPerYear)));
                if (shift.isPresent()) {
                    Vectors.add(variable.year(t), 1, shift.get().year(t));
                }
            }
            variable.requireFinite("the short rate", first);
            boolean hasRegimes = !economy.equities().isEmpty() && simulation.mode() != Simulation.Mode.DETERMINISTIC;
            exponentiate(prices, "the price index");
            exponentiate(wages, "the wage index");
            List.of(equities, factors)
                    .forEach(indices -> indices.forEach((name, series) -> exponentiate(series, "the index " + name)));
            deflator.ifPresent(series -> exponentiate(series, "the deflator"));
            return new Paths(
                    first,
                    datesPerYear,
                    variable,
                    curves,
                    prices,
                    wages,
                    equities,
                    factors,
                    hasRegimes ? Optional.of(regime) : Optional.empty(),
                    deflator);
        }

        private void exponentiate(ByYear series, String name) {
            for (int t = 0; t <= series.years(); t++) {
                double[] row = series.year(t);
                for (int s = 0; s < row.length; s++) {
                    row[s] = Math.exp(row[s]);
                }
            }
            series.requireFinite(name, first);
        }
    }
}
