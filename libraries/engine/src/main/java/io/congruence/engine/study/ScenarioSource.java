package io.congruence.engine.study;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Where a study's scenarios come from, with the names of what they hold. */
public sealed interface ScenarioSource permits Economy, GivenSet {
    /** One method for each kind, so that code which does not handle a kind does not compile. */
    interface Visitor<R> {
        R drawn(Economy economy);

        R given(GivenSet set);
    }

    <R> R accept(Visitor<R> visitor);

    /** The models that the scenarios are drawn from; empty if the study does not draw them. */
    Optional<Economy> models();

    /** The id of the published set that the study reuses; empty if it draws or imports its scenarios. */
    Optional<UUID> published();

    List<String> curveNames();

    List<String> equityNames();

    List<String> factorNames();
}
