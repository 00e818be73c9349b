package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.OptionalInt;

/**
 * How much to project.
 *
 * @param batchSize the most scenarios in one unit of work. It never changes a result
 */
public record Simulation(int scenarios, int years, long seed, OptionalInt batchSize) {
    public Simulation {
        Require.that(scenarios > 0 && years > 0 && batchSize.orElse(1) > 0, "a simulation needs scenarios and years");
    }
}
