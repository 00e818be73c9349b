package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.Optional;

/**
 * The rules under which some of a plan's members fall.
 *
 * @param name empty in a plan without groups
 * @param vesting the share of the accrued benefit that somebody who resigns keeps, by the service reached
 * @param indexation of pensions in payment
 * @param deferredIndexation between leaving and retirement. If conditional, it is the rule of pensions in payment
 * @param memberContribution a share of pensionable salary
 */
public record Group(
        String name,
        Accrual accrual,
        Benefit benefit,
        Pensionable pensionable,
        Retirement retirement,
        NamedRate vesting,
        Indexation indexation,
        Indexation deferredIndexation,
        NamedRate memberContribution,
        Optional<Disability> disability,
        DeathInService deathInService,
        Survivors survivors) {
    public Group {
        Require.that(
                deferredIndexation.conditional().isEmpty() || deferredIndexation.equals(indexation),
                "deferred pensions can be indexed conditionally only as pensions in payment are");
    }

    /** Whether benefits still grow. */
    public enum Accrual {
        OPEN,
        /** To entrants only. */
        CLOSED,
        /** No more service or credits, and a final average stays as it is. */
        FROZEN,
        /** No more service, but the final average follows the salary. */
        FROZEN_WITH_SALARY_LINK;

        public boolean continues() {
            return this == OPEN || this == CLOSED;
        }
    }

    /** The part of a salary that counts. Both amounts are those of the first year, and follow wages. */
    public record Pensionable(double ceiling, double offset, double offsetShare) {
        public double of(double salary) {
            double capped = Math.min(salary, ceiling);
            return capped - offsetShare * Math.min(capped, offset);
        }
    }

    /**
     * Ages are those reached at a year's end.
     *
     * @param age the normal age, at which deferred pensions start
     * @param earlyReduction for each year before the normal age
     * @param commutation the lump sum for a pension of 1
     */
    public record Retirement(int age, int earliest, int latest, NamedRate earlyReduction, NamedRate commutation) {
        public Retirement {
            Require.that(
                    earliest <= age && age <= latest,
                    "the normal retirement age lies between the earliest and the latest");
        }
    }

    /** What a pension on an active's death or disability is a share of. */
    public enum Base {
        ACCRUED_PENSION,
        SALARY
    }

    /** A life pension. */
    public record Disability(double share, Base of) {}

    /**
     * What an active's death leaves.
     *
     * @param orphan for each child
     * @param lumpSum a multiple of pensionable salary
     * @param refund the share of an account that is paid out
     */
    public record DeathInService(double spouse, double orphan, Base of, double lumpSum, double refund) {}

    /**
     * What any other member's death leaves, as shares of that member's pension.
     *
     * @param orphanEndAge at which an orphan's pension stops
     * @param guaranteeYears from retirement, in which the whole pension is paid whatever happens. A spouse's starts after them
     */
    public record Survivors(
            double spouse, double spouseOfDeferred, double orphan, int orphanEndAge, int guaranteeYears) {}

    public boolean hasConditionalInterest() {
        return benefit.account()
                .filter(account -> account.interest().isConditional())
                .isPresent();
    }

    /** Whether benefits depend on the fund's position, and so on the strategy. */
    public boolean feedsBack() {
        return hasConditionalInterest() || indexation.conditional().isPresent();
    }
}
