package io.congruence.formats.study;

import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.YieldMoves;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.scenarios.StoredSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * A study's scenarios, found to be without error.
 *
 * @param paths throws {@code BadInput} for a set that only the platform has
 * @param files the stored form of an imported set, by file name, which is sent with a run
 */
public record ScenarioInput(
        Simulation simulation, ScenarioSource source, PathSource paths, Supplier<Map<String, byte[]>> files) {
    /** The id of the published set that the study reuses. */
    public Optional<UUID> published() {
        return source.published();
    }

    /** The set's size and opening market, which is all that a study needs to be checked against it. */
    public StoredSet head() {
        Map<String, Map<Double, Double>> moves = new LinkedHashMap<>();
        source.curveNames().forEach(curve -> moves.put(curve, YieldMoves.onGrid(source, curve)));
        moves.values().removeIf(Map::isEmpty);
        return new StoredSet(
                simulation.scenarios(), simulation.years(), Paths.cut(List.of(paths.generate(0, 1)), 0, 1, 0), moves);
    }
}
