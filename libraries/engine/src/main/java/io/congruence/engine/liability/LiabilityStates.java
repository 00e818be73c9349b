package io.congruence.engine.liability;

import io.congruence.engine.ByYear;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plan's liabilities and cash flows in a batch of scenarios. Nothing here depends on a strategy. */
public final class LiabilityStates {
    /** What no strategy can change. */
    public enum Series {
        /** The annual effective yield of the solvency basis's tenor, with its spread. */
        SOLVENCY_RATE,
        /** This and the next three are for the year that follows the date. */
        SERVICE_COST,
        SALARIES,
        /** Pensionable salaries. */
        PAYROLL,
        MEMBER_CONTRIBUTIONS,
        /** Accounts that entrants bring. */
        TRANSFERS_IN,
        ACTIVES,
        DEFERRED_MEMBERS,
        PENSIONERS,
        DISABLED_MEMBERS,
        SURVIVORS,
        ORPHANS,
        ENTRANTS,
        /** Of actives, deferred members, pensioners and disabled members. */
        DEATHS,
        /** Those who leave the plan alive, with cash or with nothing. */
        DEPARTURES,
        /** On every rate of death. */
        MORTALITY_MULTIPLIER,
        PRICE_INDEX,
        WAGE_INDEX,
        /** Of a savings book: the annual effective yield that savers compare with their credited rate. */
        MARKET_RATE,
        /** One over the scenario's cash account: exp(-the sum over the years of the mean of the opening and closing short rates). */
        DISCOUNT_FACTOR;

        public static final List<Series> OF_PENSIONS = List.copyOf(EnumSet.complementOf(EnumSet.of(MARKET_RATE)));

        /** Whether it covers the year that ends on the date, and so has no meaning in year 0. */
        public boolean isFlow() {
            return this == TRANSFERS_IN || this == ENTRANTS || this == DEATHS || this == DEPARTURES;
        }
    }

    private final Map<Series, ByYear> values = new EnumMap<>(Series.class);
    private final List<Layer> layers;
    private final Set<Part> parts = EnumSet.noneOf(Part.class);

    /** Of a pension plan. */
    public LiabilityStates(Function<Series, ByYear> source, List<Layer> layers) {
        this(Series.OF_PENSIONS.stream().collect(Collectors.toMap(series -> series, source)), layers);
    }

    public LiabilityStates(Map<Series, ByYear> series, List<Layer> layers) {
        values.putAll(series);
        this.layers = List.copyOf(layers);
        for (Part part : Part.values()) {
            if (layers.stream()
                    .anyMatch(layer ->
                            IntStream.rangeClosed(0, years()).anyMatch(date -> layer.at(part, date).length > 0))) {
                parts.add(part);
            }
        }
    }

    /** Whether the plan has such a part in any year. */
    public boolean has(Part part) {
        return parts.contains(part);
    }

    /** Those that this kind of study has. */
    public Set<Series> series() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public ByYear get(Series series) {
        return Objects.requireNonNull(values.get(series));
    }

    /** The live row of a series on a date, by scenario. */
    public double[] at(Series series, int year) {
        return get(series).year(year);
    }

    /** The liabilities and benefit payments, in slices that each strategy scales by its own increases. */
    public List<Layer> layers() {
        return layers;
    }

    public int years() {
        return values.values().iterator().next().years();
    }

    public int scenarios() {
        return values.values().iterator().next().scenarios();
    }
}
