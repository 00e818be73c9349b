package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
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
import java.util.stream.Stream;

/**
 * Draws an economy's paths. A scenario depends only on the seed and its number. Safe to share between threads.
 *
 * <p>Each index is 1 on the valuation date, and is the exponential of the sum of its log changes. For year t, with
 * correlated standard normal shocks Z (Gagné 2008, section 4.1):
 *
 * <pre>
 * inflation(t)   = mean(t) + persistence (inflation(t - 1) - mean(t - 1)) + volatility Z
 * wage growth(t) = inflation(t) + realGrowth + volatility Z
 * </pre>
 *
 * <p>Monthly steps divide a year's mean and variance by 12. Under the risk-neutral measure every investment also earns
 * the riskless return, and the deflator is exp(-sum of the riskless log returns).
 */
public final class ScenarioModel implements PathSource {

    private final Economy economy;
    private final Simulation simulation;
    private final int stepsPerYear;
    private final double[][] noiseCholesky;
    private final double[][] equityCholesky;
    private final List<StepParameters> years;
    private final RateDynamics dynamics;

    public ScenarioModel(Economy economy, Simulation simulation) {
        this(economy, simulation, simulation.years());
    }

    ScenarioModel(Economy economy, Simulation simulation, int horizon) {
        this.economy = economy;
        this.simulation = simulation;
        stepsPerYear = simulation.sampling().stepsPerYear();
        noiseCholesky = cholesky(economy, economy.noiseNames());
        equityCholesky = cholesky(economy, economy.equityNames());
        Optional<String> refusal = economy.rateModel().correlationRefusal();
        if (refusal.isPresent() && economy.correlatesRates()) {
            throw new IllegalArgumentException(refusal.get());
        }
        years = IntStream.range(0, horizon)
                .mapToObj(date -> new StepParameters(economy, simulation, date))
                .toList();
        dynamics = RateDynamics.of(economy.rateModel(), economy.risklessCurve());
    }

    private static double[][] cholesky(Economy economy, List<String> names) {
        return economy.correlations()
                .cholesky(names)
                .orElseThrow(() -> new IllegalArgumentException("the correlations are not positive semi-definite"));
    }

    /**
     * A scenario's standard normal draw for the level of mortality. It belongs to the plan, so the paths do not hold
     * it.
     */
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
        return new Batch(firstScenario, scenarios, stepsPerYear).toPaths();
    }

    /** Consecutive scenarios being drawn, recorded at year ends or at every step. */
    private final class Batch {
        final int first;
        final int datesPerYear;
        final List<ByYear> state;
        final ByYear regime;
        final Optional<ByYear> yieldShift;
        final Optional<ByYear> deflator;
        final ByYear prices;
        final ByYear wages;
        final Map<String, ByYear> equities = new LinkedHashMap<>();
        final Map<String, ByYear> factors = new LinkedHashMap<>();

        /** This and the next four fields describe the scenario being drawn. The arrays hold log changes, by step. */
        final ScenarioDraws draws = new ScenarioDraws(
                economy, dynamics, simulation, noiseCholesky, equityCholesky, years.size() * stepsPerYear);

        final double[] interest = draws.rates.risklessReturns();
        final double[] inflation = new double[interest.length];
        final double[] logGrowth = new double[interest.length];
        Map<Integer, Map<String, Double>> whatIf = Map.of();

        Batch(int first, int scenarios, int datesPerYear) {
            this.first = first;
            this.datesPerYear = datesPerYear;
            Supplier<ByYear> series = () -> new ByYear(years.size() * datesPerYear, scenarios);
            state = Stream.generate(series).limit(dynamics.stateVariables()).toList();
            regime = series.get();
            yieldShift = simulation.whatIfs().isEmpty() ? Optional.empty() : Optional.of(series.get());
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
            draws.draw(first + s);
            whatIf = yieldShift.isPresent() && first + s > 0
                    ? simulation.whatIfs().get(first + s - 1).changes()
                    : Map.of();
            for (int variable = 0; variable < state.size(); variable++) {
                record(state.get(variable), s, draws.rates.state(variable));
            }
            record(regime, s, draws.equities.regimes);
            drawPricesAndWages(s);
            deflator.ifPresent(series -> {
                Arrays.setAll(logGrowth, n -> -interest[n]);
                accumulate(series, s, logGrowth);
            });
            int i = 0;
            for (Map.Entry<String, ByYear> index : equities.entrySet()) {
                System.arraycopy(draws.equities.logReturns[i++], 0, logGrowth, 0, logGrowth.length);
                buildIndex(index, s);
            }
            i = 0;
            for (Map.Entry<String, ByYear> index : factors.entrySet()) {
                int factor = i++;
                Arrays.setAll(
                        logGrowth, n -> years.get(n / stepsPerYear).logReturn(factor, draws.factorNoise(factor)[n]));
                buildIndex(index, s);
            }
            for (int t = 1; yieldShift.isPresent() && t <= years.size(); t++) {
                yieldShift.get().year(t)[s] =
                        yieldShift.get().year(t - 1)[s] + changes(t).getOrDefault(Economy.YIELDS, 0.0);
            }
        }

        private void drawPricesAndWages(int s) {
            double lastYear = economy.inflation().initial();
            double level = 0;
            double[] priceNoise = draws.inflationNoise();
            double[] wageNoise = draws.wageNoise();
            for (int t = 1; t <= years.size(); t++) {
                StepParameters year = years.get(t - 1);
                double expected =
                        (year.meanInflation + economy.inflation().persistence() * (lastYear - year.lastMeanInflation))
                                / stepsPerYear;
                for (int n = (t - 1) * stepsPerYear; n < t * stepsPerYear; n++) {
                    inflation[n] = expected + year.inflationDeviation * priceNoise[n];
                }
                applyWhatIf(inflation, Economy.INFLATION, t);
                double before = level;
                for (int n = (t - 1) * stepsPerYear; n < t * stepsPerYear; n++) {
                    level += inflation[n];
                    logGrowth[n] = inflation[n] + year.realGrowth + year.wageDeviation * wageNoise[n];
                }
                applyWhatIf(logGrowth, Economy.WAGES, t);
                lastYear = level - before;
            }
            accumulate(prices, s, inflation);
            accumulate(wages, s, logGrowth);
        }

        private void buildIndex(Map.Entry<String, ByYear> index, int s) {
            for (int t = 1; t <= years.size(); t++) {
                applyWhatIf(logGrowth, index.getKey(), t);
            }
            Vectors.add(logGrowth, 1, interest);
            accumulate(index.getValue(), s, logGrowth);
        }

        private Map<String, Double> changes(int year) {
            return whatIf.isEmpty() ? Map.of() : whatIf.getOrDefault(year, Map.of());
        }

        /**
         * Replaces a year's log change with that of the what-if, if it states one. What-ifs always have yearly steps.
         */
        private void applyWhatIf(double[] logChanges, String name, int year) {
            Double stated = changes(year).get(name);
            if (stated != null) {
                logChanges[year - 1] = Math.log1p(stated);
            }
        }

        private void record(ByYear series, int s, double[] byDate) {
            int stride = stepsPerYear / datesPerYear;
            for (int date = 0; date <= series.years(); date++) {
                series.year(date)[s] = byDate[date * stride];
            }
        }

        /** Records the running sum of log changes, which is the logarithm of the index until {@link #exponentiate}. */
        private void accumulate(ByYear series, int s, double[] logChanges) {
            double sum = 0;
            int stride = stepsPerYear / datesPerYear;
            for (int n = 0, date = 1, end = stride; n < logChanges.length; n++) {
                sum += logChanges[n];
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
                            curve.name(),
                            new CurveModel(economy.rateModel(), curve).price(state, datesPerYear, yieldShift)));
            ByYear shortRate = sumStateToShortRate();
            boolean hasRegimes = !economy.equities().isEmpty() && simulation.mode() != Simulation.Mode.DETERMINISTIC;
            exponentiate(prices, "the price index");
            exponentiate(wages, "the wage index");
            List.of(equities, factors)
                    .forEach(indices -> indices.forEach((name, series) -> exponentiate(series, "the index " + name)));
            deflator.ifPresent(series -> exponentiate(series, "the deflator"));
            return new Paths(
                    first,
                    datesPerYear,
                    shortRate,
                    curves,
                    prices,
                    wages,
                    equities,
                    factors,
                    hasRegimes ? Optional.of(regime) : Optional.empty(),
                    deflator);
        }

        /** Overwrites the first state variable, so the curves must be priced before. */
        private ByYear sumStateToShortRate() {
            ByYear rate = state.get(0);
            for (int t = 0; t <= rate.years(); t++) {
                for (int variable = 1; variable < state.size(); variable++) {
                    Vectors.add(rate.year(t), 1, state.get(variable).year(t));
                }
                Vectors.add(
                        rate.year(t), 1, Vectors.filled(rate.scenarios(), dynamics.shift(t / (double) datesPerYear)));
                if (yieldShift.isPresent()) {
                    Vectors.add(rate.year(t), 1, yieldShift.get().year(t));
                }
            }
            rate.requireFinite("the short rate", first);
            return rate;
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
