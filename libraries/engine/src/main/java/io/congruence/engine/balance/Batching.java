package io.congruence.engine.balance;

import io.congruence.engine.Require;
import io.congruence.engine.liability.LiabilityProjection;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.liability.Part;
import io.congruence.engine.scenario.OpeningMarket;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Study;

/** How a run's scenarios are cut into batches of nearly equal size. */
public record Batching(int scenarios, int size) {
    /** Leaves a tenth of Kafka's default 1 MiB for names and framing. */
    private static final int MESSAGE_BYTES = 940_000;
    /** The same within the 8 MiB of the liabilities' topic. Only plans with conditional benefits use the room. */
    private static final int LARGE_MESSAGE_BYTES = 7_510_000;
    /** Bounds the outcomes of one batch, which are held in memory, to about 130 MB. */
    private static final int OUTCOME_ROWS = 500_000;
    /** For one date of a layer: the rows that all scenarios share, and the framing of the others. */
    private static final int SHARED_BYTES = 80;

    public static Batching of(Study study) {
        return of(
                study.economy(),
                study.simulation(),
                study.strategies().size(),
                4 * (study.assets().classes().size() + 1),
                liabilitiesThatFit(study, study.simulation().years()));
    }

    /** The largest batches that fit every message, given the assets' number of series and how many scenarios' liabilities fit one. */
    public static Batching of(
            ScenarioSource economy, Simulation simulation, int strategies, int assetSeries, int liabilitiesThatFit) {
        int byMessage = Math.min(
                scenariosThatFit(Math.max(OpeningMarket.seriesCount(economy), assetSeries), simulation.years()),
                liabilitiesThatFit);
        return even(simulation, Math.min(byMessage, OUTCOME_ROWS / (strategies * (simulation.years() + 1))));
    }

    /** For a set that is published at every step, without a run. */
    public static Batching ofSet(ScenarioSource source, Simulation simulation) {
        return even(
                simulation,
                scenariosThatFit(
                        source, simulation.years() * simulation.sampling().stepsPerYear()));
    }

    /** How many scenarios fit one message of the scenario topic; 0 if not even one does. */
    public static int scenariosThatFit(ScenarioSource source, int steps) {
        return scenariosThatFit(OpeningMarket.seriesCount(source), steps);
    }

    /** How many scenarios fit one message of so many series. */
    public static int scenariosThatFit(int series, int steps) {
        return MESSAGE_BYTES / (Double.BYTES * series * (steps + 1));
    }

    private static Batching even(Simulation simulation, int fit) {
        int most = Math.max(1, Math.min(fit, simulation.batchSize().orElse(fit)));
        return new Batching(
                simulation.scenarios(), divideUp(simulation.scenarios(), divideUp(simulation.scenarios(), most)));
    }

    /** The longest horizon, up to the study's own, at which the liabilities of one scenario fit into a message. */
    public static int longestHorizon(Study study) {
        int years = study.simulation().years();
        while (years > 1 && liabilitiesThatFit(study, years) < 1) {
            years--;
        }
        return years;
    }

    /** Layers grow with the horizon where indexation feeds back, and with its square where interest does. */
    private static int liabilitiesThatFit(Study study, int years) {
        // The two parts that describe rate risk are held for the valuation date alone, unless the swap is sized by
        // them.
        boolean rateRisk = study.assets().isHedgedBySensitivity();
        int parts = Part.values().length - (rateRisk ? 0 : 2);
        int sharedBytes = SHARED_BYTES + (rateRisk ? 16 : 0);
        long dates = years + 1L;
        long byOneDate = dates * (dates + 1) / 2;
        long byTwoDates = dates * (dates + 1) * (dates + 2) / 6;
        long values = Series.OF_PENSIONS.size() * dates;
        long layerDates = 0;
        for (Group group : study.plan().groups()) {
            long own = dates + (group.feedsBack() ? dates + byOneDate : 0);
            long credits = group.hasConditionalInterest() ? byOneDate + byTwoDates : 0;
            layerDates += own + credits;
            // Of the layers of credits, only the solvency figures and a new layer's accrual differ by scenario.
            values += parts * own
                    + (LiabilityProjection.isDrawn(study) ? parts : rateRisk ? 3 : 2) * credits
                    + (rateRisk ? 0 : 6);
        }
        return (int) (((study.plan().feedsBack() ? LARGE_MESSAGE_BYTES : MESSAGE_BYTES) - sharedBytes * layerDates)
                / (Double.BYTES * values));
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
