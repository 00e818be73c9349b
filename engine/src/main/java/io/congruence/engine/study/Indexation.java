package io.congruence.engine.study;

import io.congruence.engine.Require;

/** The yearly increase of a pension, granted at each year's end. */
public sealed interface Indexation {
    /** The increase, given the year's rise in prices. */
    double increase(double inflation);

    /** Pensions stay level. */
    record None() implements Indexation {
        @Override
        public double increase(double inflation) {
            return 0;
        }
    }

    /** The same increase every year. */
    record Fixed(double rate) implements Indexation {
        public Fixed {
            Require.nonNegative("a fixed increase", rate);
        }

        @Override
        public double increase(double inflation) {
            return rate;
        }
    }

    /** A share of inflation, up to a cap that may be infinite. Pensions never fall, and a capped excess is lost. */
    record Cpi(double share, double cap) implements Indexation {
        public Cpi {
            Require.nonNegative("the share of inflation", share);
            Require.that(cap >= 0, "a cap cannot be negative");
        }

        @Override
        public double increase(double inflation) {
            return Math.max(0, Math.min(cap, share * inflation));
        }
    }
}
