package io.congruence.engine.liability;

import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Sex;

/**
 * The state of somebody who is owed a pension, now or later. People in the same state have the same annuity value.
 *
 * @param group the group's position in the plan's list, from 0
 * @param sex and {@code age}: of the person on whose life the pension depends; of the member, for a contingent pension
 * @param spouseAge for a spouse's pension that is contingent on the member's death; otherwise 0
 * @param guarantee the years that are left of the member's guaranteed period
 */
record Beneficiary(int group, Phase phase, Sex sex, int age, int spouseAge, int guarantee) {
    enum Phase {
        DEFERRED(Part.RETIREMENT_PENSIONS),
        RETIRED(Part.RETIREMENT_PENSIONS),
        DISABLED(Part.DISABILITY_PENSIONS),
        /** Both are alive. The amount is what the spouse would get. */
        SPOUSE_OF_RETIRED(Part.SURVIVOR_PENSIONS),
        SPOUSE_OF_DISABLED(Part.SURVIVOR_PENSIONS),
        SURVIVOR(Part.SURVIVOR_PENSIONS),
        ORPHAN(Part.ORPHAN_PENSIONS),
        /** Whoever gets the rest of a guaranteed period. */
        HEIR(Part.SURVIVOR_PENSIONS);

        final Part paidAs;

        Phase(Part paidAs) {
            this.paidAs = paidAs;
        }
    }

    static Beneficiary single(int group, Phase phase, Sex sex, int age, int guarantee) {
        return new Beneficiary(group, phase, sex, age, 0, guarantee);
    }

    /** A year older. */
    Beneficiary next() {
        boolean joint = phase == Phase.SPOUSE_OF_RETIRED || phase == Phase.SPOUSE_OF_DISABLED;
        return new Beneficiary(group, phase, sex, age + 1, joint ? spouseAge + 1 : 0, Math.max(0, guarantee - 1));
    }

    Indexation indexation(Plan plan) {
        Group rules = plan.groups().get(group);
        return phase == Phase.DEFERRED ? rules.deferredIndexation() : rules.indexation();
    }
}
