package io.congruence.engine.study;

import io.congruence.engine.Require;

/** An investment that can have a weight in the mix. */
public sealed interface AssetClass {
    /** A calculation with a case for each kind. It gains a method with each new kind, so only Congruence implements it. */
    interface Visitor<R> {
        R cash(Cash cash);

        R bonds(BondIndex bonds);

        R equities(Equities equities);

        R factor(Factor factor);
    }

    <R> R accept(Visitor<R> visitor);

    String name();

    /** Whether it pays benefits without a sale. */
    boolean isCash();

    /** Whether it counts as fixed income, and not as variable-yield, unless the study says otherwise. */
    boolean isFixedIncome();

    /** The term of the bonds that a savings book buys and keeps to maturity; 0 for what it carries at average cost. */
    int yearsHeldByLot();

    /** Three-month deposits on a curve, rolled over. */
    record Cash(String name, String curve) implements AssetClass {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.cash(this);
        }

        @Override
        public boolean isCash() {
            return true;
        }

        @Override
        public boolean isFixedIncome() {
            return true;
        }

        @Override
        public int yearsHeldByLot() {
            return 0;
        }
    }

    /** A par bond with half-yearly coupons, replaced every year so that its maturity, in years, stays the same. */
    record BondIndex(String name, String curve, double maturity) implements AssetClass {
        public BondIndex {
            Require.that(maturity >= 1 && (2 * maturity) % 1 == 0, "a maturity is whole half-years, from one year");
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.bonds(this);
        }

        @Override
        public boolean isCash() {
            return false;
        }

        @Override
        public boolean isFixedIncome() {
            return true;
        }

        @Override
        public int yearsHeldByLot() {
            return (int) maturity;
        }
    }

    /**
     * An equity index of the economy.
     *
     * @param income the part of the return that is paid in cash, as a share of the value at the year's start
     */
    record Equities(String name, String index, Schedule income) implements AssetClass {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.equities(this);
        }

        @Override
        public boolean isCash() {
            return false;
        }

        @Override
        public boolean isFixedIncome() {
            return false;
        }

        @Override
        public int yearsHeldByLot() {
            return 0;
        }
    }

    /**
     * A return factor of the economy: property, say, or foreign bonds.
     *
     * @param income as for equities
     * @param duration in years, counted towards the hedge
     */
    record Factor(String name, String factor, Schedule income, double duration) implements AssetClass {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.factor(this);
        }

        @Override
        public boolean isCash() {
            return false;
        }

        @Override
        public boolean isFixedIncome() {
            return false;
        }

        @Override
        public int yearsHeldByLot() {
            return 0;
        }
    }
}
