package io.congruence.formats.study;

import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.scenarios.StoredSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * A study's scenarios, found to be without error.
 *
 * @param paths throws {@code BadInput} for a set that only the platform has
 * @param files what a run must be sent with to have them
 */
public record ScenarioInput(
        Simulation simulation, ScenarioSource source, PathSource paths, Supplier<Map<String, byte[]>> files) {
    /** The id of the published set that the study reuses. */
    public Optional<UUID> published() {
        return source.published();
    }

    /** What a study needs to know to reuse these scenarios. */
    public StoredSet head() {
        return new StoredSet(
                simulation.scenarios(), simulation.years(), Paths.cut(List.of(paths.generate(0, 1)), 0, 1, 0));
    }
}
