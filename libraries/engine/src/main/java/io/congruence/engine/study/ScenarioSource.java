package io.congruence.engine.study;

import java.util.List;

/** Where a study's scenarios come from, with the names of what they hold. */
public sealed interface ScenarioSource permits Economy, GivenSet {
    List<String> curveNames();

    List<String> equityNames();

    List<String> factorNames();
}
