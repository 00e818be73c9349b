package io.congruence.worker;

import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.model.Model;
import java.util.Arrays;
import java.util.List;

/**
 * The scenarios and years that a batch covers. A message's flat lists are unpacked by them into arrays by year and
 * scenario.
 */
public record Shape(int firstScenario, int scenarios, int years) {
    /**
     * Refuses a message whose scenarios or years differ from those that the study gives this batch number, so that no
     * scenario is counted under another's number.
     */
    public void requireIs(Model study, int batch) {
        Batching batching = study.batching();
        Shape expected = new Shape(
                batching.firstScenario(batch),
                batching.scenariosIn(batch),
                study.simulation().years());
        Require.that(equals(expected), "batch " + batch + " should have " + expected + " and has " + this);
    }

    ByYear series(List<? extends Number> values) {
        return ByYear.ofFlat(values.stream().mapToDouble(Number::doubleValue).toArray(), years, scenarios);
    }

    static List<Double> flat(ByYear series) {
        return Arrays.stream(series.flat()).boxed().toList();
    }
}
