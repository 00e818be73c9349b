package io.congruence.engine.study;

import io.congruence.engine.Require;

/**
 * The wind-up basis: the plan ends on the date, and is valued at that date's yields. Schedules are by that date.
 *
 * @param curve the name of the scenario's curve
 * @param wholeCurve whether each payment is discounted at the yield of its own term, or all at that of {@code tenor}
 * @param tenor years. Its yield also drives {@code passThrough} and the amortisation of a deficit
 * @param spread added to annual effective yields
 * @param inflation assumed for the future, for prices and wages alike, at unchanged yields
 * @param passThrough the share of the yield's change since the valuation date that is added to assumed inflation
 * @param windUpCost deducted from the assets, as a share of the solvency liability
 */
public record SolvencyBasis(
        String curve,
        boolean wholeCurve,
        double tenor,
        Schedule spread,
        Schedule inflation,
        double passThrough,
        double windUpCost,
        Mortality mortality) {
    public SolvencyBasis {
        Require.finite("a solvency assumption", tenor, passThrough, windUpCost);
        Require.that(tenor > 0, "a tenor must be above zero");
    }

    public SolvencyBasis shifted(double byInterest, double byInflation) {
        return new SolvencyBasis(
                curve,
                wholeCurve,
                tenor,
                spread.map(rate -> rate + byInterest),
                inflation.map(rate -> rate + byInflation),
                passThrough,
                windUpCost,
                mortality);
    }
}
