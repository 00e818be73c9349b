package io.congruence.cube;

import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.study.Strategy;
import java.util.Map;

/**
 * A strategy of a completed run.
 *
 * @param averages each measure's statistics, averaged over the years
 * @param ruinProbability the share of scenarios in which the fund has run dry by the horizon
 */
public record StrategyResult(
        Strategy strategy,
        boolean efficient,
        boolean leastRisky,
        Map<Measure, Distribution> averages,
        double ruinProbability) {}
