package io.congruence.engine.study;

import io.congruence.engine.Require;

/** Something that the fund can hold. */
public sealed interface AssetClass {
    String name();

    /** Three-month deposits on a curve, rolled over. */
    record Cash(String name, String curve) implements AssetClass {}

    /** A par bond with half-yearly coupons, replaced every year so that its maturity, in years, stays the same. */
    record BondIndex(String name, String curve, double maturity) implements AssetClass {
        public BondIndex {
            Require.that(maturity >= 1 && (2 * maturity) % 1 == 0, "a maturity is whole half-years, from one year");
        }
    }

    /**
     * An equity index of the economy.
     *
     * @param income the part of the return that is paid in cash, as a share of the value at the year's start
     */
    record Equities(String name, String index, Schedule income) implements AssetClass {}

    /**
     * A return factor of the economy: property, say, or foreign bonds.
     *
     * @param income as for equities
     * @param duration in years, counted towards the hedge
     */
    record Factor(String name, String factor, Schedule income, double duration) implements AssetClass {}
}
