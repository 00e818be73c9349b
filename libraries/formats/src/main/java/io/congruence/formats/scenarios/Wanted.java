package io.congruence.formats.scenarios;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.Schedule;
import io.congruence.formats.BadInput;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * How much of a set is imported: its first scenarios and years, at year ends.
 *
 * @param inflation and {@code realWageGrowth}: yearly changes in logarithms, for a set that has none of its own
 */
public record Wanted(int scenarios, int years, Optional<Schedule> inflation, Optional<Schedule> realWageGrowth) {
    private static final long MOST_BYTES = 256L << 20;

    /** Room for these series, which is refused if the platform could not take it. */
    Paths allocate(
            String file,
            Map<String, double[]> tenors,
            Collection<String> equities,
            Collection<String> factors,
            boolean regime,
            boolean deflator) {
        long count = 5L
                + equities.size()
                + factors.size()
                + tenors.values().stream().mapToLong(grid -> grid.length).sum();
        if (count * scenarios * (years + 1) * Double.BYTES > MOST_BYTES) {
            throw new BadInput(
                    file,
                    0,
                    "so many scenarios and years of " + count
                            + " series take more than 256 MiB, the limit for an import; ask for fewer");
        }
        Supplier<ByYear> series = () -> new ByYear(years, scenarios);
        Function<Collection<String>, Map<String, ByYear>> named = names -> {
            Map<String, ByYear> indices = new LinkedHashMap<>();
            names.forEach(name -> indices.put(name, series.get()));
            return indices;
        };
        Map<String, ZeroCurves> curves = new LinkedHashMap<>();
        tenors.forEach((name, grid) -> curves.put(
                name,
                new ZeroCurves(grid, Stream.generate(series).limit(grid.length).toList())));
        return new Paths(
                0,
                1,
                series.get(),
                curves,
                series.get(),
                series.get(),
                named.apply(equities),
                named.apply(factors),
                regime ? Optional.of(series.get()) : Optional.empty(),
                deflator ? Optional.of(series.get()) : Optional.empty());
    }

    /** Fills in the prices and wages that the set lacks. */
    Paths complete(String file, Paths paths, boolean hasPrices, boolean hasWages) {
        supply(file, hasPrices, "prices", inflation, "inflation", paths.prices(), date -> Vectors.filled(scenarios, 1));
        supply(file, hasWages, "wages", realWageGrowth, "realWageGrowth", paths.wages(), paths.prices()::year);
        return paths;
    }

    private void supply(
            String file,
            boolean has,
            String what,
            Optional<Schedule> growth,
            String key,
            ByYear index,
            IntFunction<double[]> base) {
        if (has == growth.isPresent()) {
            throw new BadInput(
                    file,
                    0,
                    has
                            ? "the set has " + what + ", so economy.import." + key + " has no effect; remove it"
                            : "the set has no " + what + "; give economy.import." + key);
        }
        double logarithm = 0;
        for (int date = 0; date <= years && !has; date++) {
            Vectors.add(index.year(date), Math.exp(logarithm), base.apply(date));
            logarithm += growth.orElseThrow().at(date);
        }
    }
}
