package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws an economy's paths. A scenario depends on the seed and its number alone. Safe to share between threads. */
public final class ScenarioModel implements PathSource {
    /** Places among the logarithms that a path adds up. Equities and then factors follow. */
    private static final int PRICES = 0;

    private static final int WAGES = 1;
    private static final int DEFLATOR = 2;
    private static final int INDICES = 3;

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

    private static double logRise(Map<String, Double> changes, String name, double otherwise) {
        Double stated = changes.isEmpty() ? null : changes.get(name);
        return stated == null ? otherwise : Math.log1p(stated);
    }

    /** Some scenarios, recorded at some dates a year. */
    private final class Batch {
        final int first;
        final int datesPerYear;
        final ByYear variable;
        final ByYear regime;
        final Optional<ByYear> shift;
        final ByYear[] logarithms;

        Batch(int first, int scenarios, int datesPerYear) {
            this.first = first;
            this.datesPerYear = datesPerYear;
            Supplier<ByYear> series = () -> new ByYear(years.size() * datesPerYear, scenarios);
            variable = series.get();
            regime = series.get();
            shift = simulation.whatIfs().isEmpty() ? Optional.empty() : Optional.of(series.get());
            logarithms = Stream.generate(series)
                    .limit((long) INDICES
                            + economy.equities().size()
                            + economy.factors().size())
                    .toArray(ByYear[]::new);
            for (int s = 0; s < scenarios; s++) {
                draw(s);
            }
        }

        private void draw(int s) {
            Chance chance = new Chance(economy, simulation, mixing, equityMixing, first + s);
            Map<Integer, Map<String, Double>> whatIf = chance.isCentral() && first + s > 0
                    ? simulation.whatIfs().get(first + s - 1).changes()
                    : Map.of();
            double[] sums = new double[logarithms.length];
            double inflation = economy.inflation().initial();
            record(0, s, chance, sums);
            for (int t = 1; t <= years.size(); t++) {
                YearTerms year = years.get(t - 1);
                Map<String, Double> changes = whatIf.getOrDefault(t, Map.of());
                double expected =
                        (year.meanInflation + economy.inflation().persistence() * (inflation - year.lastMeanInflation))
                                / steps;
                double before = sums[PRICES];
                for (int n = (t - 1) * steps; n < t * steps; n++) {
                    double interest = riskless[n] + risklessSlope * chance.shortRate();
                    chance.enter(t);
                    advance(sums, chance, year, changes, expected, interest);
                    if (datesPerYear > 1 || n + 1 == t * steps) {
                        record(datesPerYear > 1 ? n + 1 : t, s, chance, sums);
                    }
                }
                inflation = sums[PRICES] - before;
                if (shift.isPresent()) {
                    shift.get().year(t)[s] = shift.get().year(t - 1)[s] + changes.getOrDefault(Economy.YIELDS, 0.0);
                }
            }
        }

        private void advance(
                double[] sums,
                Chance chance,
                YearTerms year,
                Map<String, Double> changes,
                double expectedInflation,
                double interest) {
            double inflation = logRise(
                    changes, Economy.INFLATION, expectedInflation + year.inflationDeviation * chance.inflationNoise());
            sums[PRICES] += inflation;
            sums[WAGES] += logRise(
                    changes, Economy.WAGES, inflation + year.realGrowth + year.wageDeviation * chance.wageNoise());
            sums[DEFLATOR] -= interest;
            int equities = equityMixing.length;
            for (int i = 0; i < equities; i++) {
                sums[INDICES + i] +=
                        interest + logRise(changes, economy.equities().get(i).name(), chance.equityLogReturn(i));
            }
            for (int i = 0; INDICES + equities + i < sums.length; i++) {
                sums[INDICES + equities + i] += interest
                        + logRise(changes, economy.factors().get(i).name(), year.logReturn(i, chance.factorNoise(i)));
            }
        }

        private void record(int date, int s, Chance chance, double[] sums) {
            variable.year(date)[s] = chance.shortRate();
            regime.year(date)[s] = chance.regime();
            for (int i = 0; i < sums.length; i++) {
                logarithms[i].year(date)[s] = sums[i];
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
            return new Paths(
                    first,
                    datesPerYear,
                    variable,
                    curves,
                    index(PRICES, "the price index"),
                    index(WAGES, "the wage index"),
                    indices(economy.equityNames(), INDICES),
                    indices(economy.factorNames(), INDICES + economy.equities().size()),
                    hasRegimes ? Optional.of(regime) : Optional.empty(),
                    simulation.sampling().riskNeutral()
                            ? Optional.of(index(DEFLATOR, "the deflator"))
                            : Optional.empty());
        }

        private Map<String, ByYear> indices(List<String> names, int place) {
            Map<String, ByYear> indices = new LinkedHashMap<>();
            names.forEach(name -> indices.put(name, index(place + indices.size(), "the index " + name)));
            return indices;
        }

        private ByYear index(int place, String name) {
            ByYear series = logarithms[place];
            for (int t = 0; t <= series.years(); t++) {
                double[] row = series.year(t);
                for (int s = 0; s < row.length; s++) {
                    row[s] = Math.exp(row[s]);
                }
            }
            series.requireFinite(name, first);
            return series;
        }
    }
}
