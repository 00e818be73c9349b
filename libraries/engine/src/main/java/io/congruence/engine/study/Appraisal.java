package io.congruence.engine.study;

/**
 * How a pension study judges its strategies.
 *
 * @param deficitBasis of the deficit, and so of the economic cost
 * @param byEconomicCost whether a study without an objective is decided by economic cost, or else by excess return
 */
public record Appraisal(Basis deficitBasis, boolean byEconomicCost) {
    /** The liability that assets are set against. */
    public enum Basis {
        /** The solvency liability with the costs of winding up. */
        SOLVENCY,
        FUNDING
    }
}
