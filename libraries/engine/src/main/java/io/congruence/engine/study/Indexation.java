package io.congruence.engine.study;

import io.congruence.engine.Line;
import io.congruence.engine.Require;
import java.util.Optional;

/** The yearly increase of a pension, granted at each year's end. */
public sealed interface Indexation {
    /** The increase that is promised, given the year's rises in prices and wages. */
    double increase(double prices, double wages);

    /** Whether the promised increase depends on this index. */
    boolean isLinkedTo(Index index);

    /** The terms on which increases depend on the funding ratio; empty if all of the increase is promised. */
    Optional<Conditional> conditional();

    /** What an increase can follow. */
    enum Index {
        PRICES,
        WAGES
    }

    /** Pensions stay level. */
    record None() implements Indexation {
        @Override
        public double increase(double prices, double wages) {
            return 0;
        }

        @Override
        public boolean isLinkedTo(Index other) {
            return false;
        }

        @Override
        public Optional<Conditional> conditional() {
            return Optional.empty();
        }
    }

    /** The same increase every year. */
    record Fixed(double rate) implements Indexation {
        public Fixed {
            Require.nonNegative("a fixed increase", rate);
        }

        @Override
        public double increase(double prices, double wages) {
            return rate;
        }

        @Override
        public boolean isLinkedTo(Index other) {
            return false;
        }

        @Override
        public Optional<Conditional> conditional() {
            return Optional.empty();
        }
    }

    /** A share of an index's rise, up to a cap that may be infinite. Pensions never fall, and a capped excess is lost. */
    record Linked(Index index, double share, double cap) implements Indexation {
        public Linked {
            Require.nonNegative("the share of an index", share);
            Require.that(cap >= 0, "a cap cannot be negative");
        }

        @Override
        public double increase(double prices, double wages) {
            return Math.max(0, Math.min(cap, share * (index == Index.PRICES ? prices : wages)));
        }

        @Override
        public boolean isLinkedTo(Index other) {
            return index == other;
        }

        @Override
        public Optional<Conditional> conditional() {
            return Optional.empty();
        }
    }

    /**
     * Granted by the funding ratio at the year's start (Gagné 2008, table 2.2). Nothing is promised, so no valuation
     * counts on a future increase.
     *
     * @param full the increase that is aimed at
     * @param granted its share that is granted, by funding ratio
     * @param catchUpAbove the funding ratio above which missed increases are made good; may be infinite
     * @param catchUpShare the share of them that is made good in such a year
     * @param arrears by how much the opening pensions would be higher had they always been indexed in full
     */
    record Conditional(Linked full, Line granted, double catchUpAbove, double catchUpShare, double arrears)
            implements Indexation {
        public Conditional {
            Require.probability("the share that is caught up", catchUpShare);
            Require.nonNegative("the arrears of indexation", arrears);
        }

        @Override
        public double increase(double prices, double wages) {
            return 0;
        }

        @Override
        public boolean isLinkedTo(Index other) {
            return false;
        }

        @Override
        public Optional<Conditional> conditional() {
            return Optional.of(this);
        }
    }
}
