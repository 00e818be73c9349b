package io.congruence.engine.scenario;

import io.congruence.engine.ByYear;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.GivenSet;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.engine.study.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The market on the valuation date, which all scenarios share: the short rate, the zero curves, and indices at 1. */
public final class OpeningMarket {
    /** The short rate, prices, wages, the equity regime and the deflator. */
    private static final int FIXED_SERIES = 5;

    private OpeningMarket() {}

    /** The opening market as paths with one scenario and only date 0. */
    public static Paths of(ScenarioSource source, Simulation simulation) {
        return source.accept(new ScenarioSource.Visitor<Paths>() {
            @Override
            public Paths drawn(Economy economy) {
                return new ScenarioModel(economy, simulation, 0).generate(0, 1);
            }

            @Override
            public Paths given(GivenSet set) {
                return pathsOf(set);
            }
        });
    }

    private static Paths pathsOf(GivenSet set) {
        Map<String, ZeroCurves> curves = new LinkedHashMap<>();
        set.curves()
                .forEach(curve -> curves.put(
                        curve.name(),
                        new ZeroCurves(
                                curve.tenors().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray(),
                                curve.yields().stream()
                                        .map(OpeningMarket::value)
                                        .toList())));
        return new Paths(
                0,
                1,
                value(set.shortRate()),
                curves,
                value(1),
                value(1),
                ones(set.equityNames()),
                ones(set.factorNames()),
                Optional.empty(),
                Optional.empty());
    }

    /** The opening market and the names of the series of a set, read from date 0 of its first scenario. */
    public static GivenSet describe(Paths paths, Optional<UUID> published) {
        List<GivenSet.OpeningCurve> curves = new ArrayList<>();
        paths.curves()
                .forEach((name, curve) -> curves.add(new GivenSet.OpeningCurve(
                        name,
                        Arrays.stream(curve.tenors()).boxed().toList(),
                        curve.grid().stream().map(yields -> yields.year(0)[0]).toList())));
        return new GivenSet(
                published,
                paths.shortRate().year(0)[0],
                curves,
                List.copyOf(paths.equities().keySet()),
                List.copyOf(paths.factors().keySet()));
    }

    /** How many numbers the paths hold for each scenario and date, at most. */
    public static int seriesCount(ScenarioSource source) {
        int tenors = source.accept(new ScenarioSource.Visitor<Integer>() {
            @Override
            public Integer drawn(Economy economy) {
                return economy.curves().stream()
                        .mapToInt(curve -> CurveModel.tenorsOf(curve).length)
                        .sum();
            }

            @Override
            public Integer given(GivenSet set) {
                return set.curves().stream()
                        .mapToInt(curve -> curve.tenors().size())
                        .sum();
            }
        });
        return FIXED_SERIES
                + tenors
                + source.equityNames().size()
                + source.factorNames().size();
    }

    private static ByYear value(double value) {
        return ByYear.ofFlat(new double[] {value}, 0, 1);
    }

    private static Map<String, ByYear> ones(List<String> names) {
        Map<String, ByYear> indices = new LinkedHashMap<>();
        names.forEach(name -> indices.put(name, value(1)));
        return indices;
    }
}
