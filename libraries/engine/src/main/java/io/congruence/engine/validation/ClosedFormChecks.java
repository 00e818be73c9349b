package io.congruence.engine.validation;

import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.CurveModel;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ShortRateMoments;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The expected values that an economy's models imply, at the ends of years 1, 5, 10, 20, 30 and the last. They are the
 * opening bond prices, the moments of the short rate and of inflation, the share of scenarios in equity regime 2, and:
 *
 * <ul>
 * <li>in the real world, the moments of factors' returns, and E[ln equity index(t)] = 12 t x the stationary mean of mu;
 * <li>under the risk-neutral measure, the martingale tests E[D(t)] = P(0, t), E[D(t) P(t, t + 10)] = P(0, t + 10) and
 * E[D(t) index(t)] = 1, where D is the deflator and P a zero-coupon price.
 * </ul>
 */
final class ClosedFormChecks {
    /** The term in years of the zero-coupon bond in the martingale test. */
    private static final int BOND_TERM = 10;

    private final Economy economy;
    private final Simulation simulation;
    private final CurveModel riskless;

    ClosedFormChecks(Economy economy, Simulation simulation) {
        this.economy = economy;
        this.simulation = simulation;
        riskless = CurveModel.leading(economy);
    }

    List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        economy.curves().forEach(curve -> openingPrices(curve, checks));
        IntStream.of(1, 5, 10, 20, 30, simulation.years())
                .filter(year -> year <= simulation.years())
                .distinct()
                .sorted()
                .forEach(year -> {
                    shortRate(year).forEach(checks::add);
                    inflation(year).forEach(checks::add);
                    economy.equities().stream()
                            .limit(1)
                            .forEach(index -> checks.add(Check.share(
                                    "share in regime 2",
                                    year,
                                    1 - index.shareOfFirst(),
                                    false,
                                    paths -> paths.regime().orElseThrow().year(year),
                                    regime -> regime == 2)));
                    if (simulation.sampling().riskNeutral()) {
                        martingales(year, checks);
                    } else {
                        returns(year, checks);
                    }
                });
        return checks;
    }

    private void openingPrices(Economy.Curve curve, List<Check> checks) {
        CurveModel model = new CurveModel(economy.rateModel(), curve);
        for (double tenor : curve.zeros().isEmpty()
                ? List.of(1.0, 10.0, 30.0)
                : new TreeSet<>(curve.zeros().keySet())) {
            checks.add(Check.mean(
                    curve.name() + ", price of a zero of "
                            + BigDecimal.valueOf(tenor).stripTrailingZeros().toPlainString() + " years",
                    0,
                    model.discount(tenor),
                    paths -> prices(paths, curve.name(), 0, tenor)));
        }
    }

    private static double[] prices(Paths paths, String curve, int year, double tenor) {
        return Arrays.stream(paths.curve(curve).zeroYields(year, tenor))
                .map(zero -> Math.exp(-zero * tenor))
                .toArray();
    }

    private Stream<Check> shortRate(int year) {
        ShortRateMoments moments = riskless.shortRateMoments(simulation.sampling(), year);
        return Check.moments(
                "short rate",
                year,
                moments.mean(),
                moments.variance(),
                paths -> paths.shortRate().year(year));
    }

    /**
     * An AR(1) with persistence p: the opening gap to the mean decays by p^t, and a shock k years back adds (p^k
     * volatility)² to the variance.
     */
    private Stream<Check> inflation(int year) {
        Economy.Inflation model = economy.inflation();
        double mean = model.mean().at(year - 1)
                + Math.pow(model.persistence(), year)
                        * (model.initial() - model.mean().at(0));
        double variance = IntStream.range(0, year)
                .mapToDouble(back -> Math.pow(
                        Math.pow(model.persistence(), back) * model.volatility().at(year - 1 - back), 2))
                .sum();
        return Check.moments(
                "log inflation",
                year,
                mean,
                variance,
                paths -> Arrays.stream(paths.prices().rise(year))
                        .map(Math::log1p)
                        .toArray());
    }

    private void returns(int year, List<Check> checks) {
        for (Economy.EquityIndex index : economy.equities()) {
            double monthly = index.shareOfFirst() * index.mu1() + (1 - index.shareOfFirst()) * index.mu2();
            checks.add(Check.mean(
                    index.name() + ", mean log wealth",
                    year,
                    12 * year * monthly,
                    paths -> Arrays.stream(paths.equity(index.name()).year(year))
                            .map(Math::log)
                            .toArray()));
        }
        for (Economy.Factor factor : economy.factors()) {
            Check.moments(
                            factor.name() + ", return",
                            year,
                            factor.mean().at(year - 1),
                            Math.pow(factor.volatility().at(year - 1), 2),
                            paths -> paths.factor(factor.name()).rise(year))
                    .forEach(checks::add);
        }
    }

    private void martingales(int year, List<Check> checks) {
        Function<Paths, double[]> deflator =
                paths -> paths.deflator().orElseThrow().year(year);
        checks.add(Check.mean("deflator, against the opening curve", year, riskless.discount(year), deflator));
        economy.curveNames().stream()
                .limit(1)
                .forEach(curve -> checks.add(Check.mean(
                        "deflated zero of " + BOND_TERM + " years",
                        year,
                        riskless.discount(year + BOND_TERM),
                        paths -> Vectors.product(deflator.apply(paths), prices(paths, curve, year, BOND_TERM)))));
        Stream.concat(economy.equityNames().stream(), economy.factorNames().stream())
                .forEach(name -> checks.add(Check.mean(
                        name + ", deflated",
                        year,
                        1,
                        paths -> Vectors.product(
                                deflator.apply(paths),
                                Objects.requireNonNull(paths.indices().get(name))
                                        .year(year)))));
    }
}
