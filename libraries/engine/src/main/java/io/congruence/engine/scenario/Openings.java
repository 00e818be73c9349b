package io.congruence.engine.scenario;

import io.congruence.engine.study.GivenSet;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.engine.study.Simulation;
import java.util.Optional;
import java.util.UUID;

/**
 * The market on the valuation date.
 *
 * @deprecated use {@link OpeningMarket}
 */
@Deprecated(since = "0.2.0")
public final class Openings {
    private Openings() {}

    public static Paths of(ScenarioSource source, Simulation simulation) {
        return OpeningMarket.of(source, simulation);
    }

    public static GivenSet describe(Paths paths, Optional<UUID> published) {
        return OpeningMarket.describe(paths, published);
    }

    public static int seriesCount(ScenarioSource source) {
        return OpeningMarket.seriesCount(source);
    }
}
