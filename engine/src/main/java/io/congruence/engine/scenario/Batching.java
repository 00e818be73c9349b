package io.congruence.engine.scenario;

import io.congruence.engine.Require;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Study;

/** How a run's scenarios are cut into batches of nearly equal size. */
public record Batching(int scenarios, int size) {
    /** Leaves a tenth of Kafka's default 1 MiB for names and framing. */
    private static final int MESSAGE_BYTES = 940_000;

    /** Bounds the outcomes of one batch, which are held in memory, to about 70 MB. */
    private static final int OUTCOME_ROWS = 500_000;

    /** More series than a batch of liability states has. */
    private static final int LIABILITY_SERIES = 16;

    public static Batching of(Study study) {
        Simulation simulation = study.simulation();
        int dates = simulation.years() + 1;
        int assetSeries = 2 * (study.assets().classes().size() + 1);
        int series = Math.max(ScenarioModel.seriesCount(study.economy()), Math.max(assetSeries, LIABILITY_SERIES));
        int byMessage = MESSAGE_BYTES / (Double.BYTES * series * dates);
        int byRows = OUTCOME_ROWS / (study.strategies().size() * dates);
        int most = Math.max(
                1, Math.min(Math.min(byMessage, byRows), simulation.batchSize().orElse(byMessage)));
        int batches = divideUp(simulation.scenarios(), most);
        return new Batching(simulation.scenarios(), divideUp(simulation.scenarios(), batches));
    }

    public int count() {
        return divideUp(scenarios, size);
    }

    public int firstScenario(int batch) {
        Require.that(batch >= 0 && batch < count(), "there is no batch " + batch + " among " + count());
        return batch * size;
    }

    public int scenariosIn(int batch) {
        return Math.min(size, scenarios - firstScenario(batch));
    }

    private static int divideUp(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
