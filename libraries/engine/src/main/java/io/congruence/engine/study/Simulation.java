package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The size of a projection, and how its scenarios are drawn.
 *
 * @param batchSize the most scenarios in one unit of work. It never changes a result
 * @param whatIfs of a deterministic study, in which scenario 0 is the central path and these follow it
 */
public record Simulation(
        int scenarios,
        int years,
        long seed,
        OptionalInt batchSize,
        Mode mode,
        List<WhatIf> whatIfs,
        Sampling sampling) {
    /** The name of scenario 0 of a deterministic study. */
    public static final String CENTRAL = "central";

    /**
     * How paths are drawn.
     *
     * @param stepsPerYear 1 or 12
     * @param antithetic whether scenarios 0 and 1, 2 and 3, and so on are mirror images
     */
    public record Sampling(int stepsPerYear, boolean riskNeutral, boolean antithetic) {
        public static final Sampling PLAIN = new Sampling(1, false, false);
    }

    public Simulation(int scenarios, int years, long seed, OptionalInt batchSize, Mode mode, List<WhatIf> whatIfs) {
        this(scenarios, years, seed, batchSize, mode, whatIfs, Sampling.PLAIN);
    }

    public Simulation {
        whatIfs = List.copyOf(whatIfs);
        Require.that(
                mode == Mode.EVERY_YEAR || sampling.equals(Sampling.PLAIN),
                "only paths that are drawn every year can be sampled in another way");
        Require.that(!sampling.antithetic() || scenarios % 2 == 0, "antithetic scenarios come in pairs");
        Require.that(scenarios > 0 && years > 0 && batchSize.orElse(1) > 0, "a simulation needs scenarios and years");
        Require.that(
                mode == Mode.DETERMINISTIC ? scenarios == 1 + whatIfs.size() : whatIfs.isEmpty(),
                "a deterministic study, and no other, has the central path and one for each what-if");
    }

    /** Whether shocks are drawn each year, once for a whole path, or never (Langmeier 2000, sections 4.3 and 4.4.1). */
    public enum Mode {
        EVERY_YEAR,
        ONCE_PER_PATH,
        DETERMINISTIC
    }

    /**
     * The central path with some years changed.
     *
     * @param changes by year from 1, then by name. An index, a factor, inflation or wages rise by the value in that year;
     *     all yields shift by it from that year's end on
     */
    public record WhatIf(String name, Map<Integer, Map<String, Double>> changes) {}

    /**
     * The number of scenarios, from scenario 0, that enter statistics. What-ifs have no probability, and are left out.
     */
    public int sampleSize() {
        return scenarios - whatIfs.size();
    }

    /** By scenario; empty unless the study is deterministic. */
    public List<String> pathNames() {
        return mode == Mode.DETERMINISTIC
                ? Stream.concat(Stream.of(CENTRAL), whatIfs.stream().map(WhatIf::name))
                        .toList()
                : List.of();
    }
}
