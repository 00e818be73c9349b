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
 * What to import from a file of scenarios: its first scenarios and years, at year ends, and the growth to assume for
 * prices or wages if the file has none.
 *
 * @param inflation the yearly change in the logarithm of prices; given only if the file has no prices
 * @param realWageGrowth the yearly change in the logarithm of wages divided by prices; given only if the file has no
 *     wages
 */
public record ImportScope(int scenarios, int years, Optional<Schedule> inflation, Optional<Schedule> realWageGrowth) {
    private static final long MOST_BYTES = 256L << 20;

    /** Allocates empty paths for these series. Refuses an import that would take more than 256 MiB. */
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

    /**
     * Fills in the indices that the file lacks: prices(t) = exp(sum of inflation over the years before t), and wages(t)
     * = prices(t) x exp(sum of real wage growth over the years before t).
     */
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
