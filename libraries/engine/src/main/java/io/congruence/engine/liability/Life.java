package io.congruence.engine.liability;

import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Sex;

/**
 * Somebody who is owed a pension, now or later, on some date. People with equal lives are valued alike.
 *
 * @param group its place in the plan
 * @param sex and {@code age}: of the person on whose life the pension depends; of the member, while a spouse waits
 * @param spouseAge while a spouse waits; otherwise 0
 * @param guarantee the years that are left of the member's guaranteed period
 */
record Life(int group, Phase phase, Sex sex, int age, int spouseAge, int guarantee) {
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

    static Life single(int group, Phase phase, Sex sex, int age, int guarantee) {
        return new Life(group, phase, sex, age, 0, guarantee);
    }

    /** A year older. */
    Life next() {
        boolean joint = phase == Phase.SPOUSE_OF_RETIRED || phase == Phase.SPOUSE_OF_DISABLED;
        return new Life(group, phase, sex, age + 1, joint ? spouseAge + 1 : 0, Math.max(0, guarantee - 1));
    }

    Indexation indexation(Plan plan) {
        Group rules = plan.groups().get(group);
        return phase == Phase.DEFERRED ? rules.deferredIndexation() : rules.indexation();
    }
}
