package io.congruence.engine.liability;

import io.congruence.engine.study.Group;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Who;
import java.util.ArrayList;
import java.util.List;

/**
 * One year of a life that is owed a pension of 1.
 *
 * @param level and {@code slope}: an instalment due at the fraction f of the year is paid in the share level + slope x f
 * @param deaths of members of the plan; spouses and orphans are not counted
 */
record PensionYear(double level, double slope, double deaths, List<Move> moves) {
    static PensionYear of(Life life, int date, Plan plan, Deaths deaths, Families families) {
        Group rules = plan.groups().get(life.group());
        Who who = new Who(rules.name(), life.sex(), life.age(), 0, date);
        Life next = life.next();
        boolean guaranteed = life.guarantee() > 0;
        List<Move> moves = new ArrayList<>(2);
        return switch (life.phase()) {
            case DEFERRED -> {
                double q = deaths.deferred(who);
                families.leave(moves, life.group(), who.aged(next.age()), 1 - q, 1 - q);
                families.widow(moves, life.group(), who, q, rules.survivors().spouseOfDeferred());
                yield new PensionYear(0, 0, q, moves);
            }
            case RETIRED, DISABLED -> {
                double q = life.phase() == Life.Phase.RETIRED ? deaths.retired(who) : deaths.disabled(who);
                Move.add(moves, next, 1 - q, 1 - q);
                Move.add(moves, heir(next), next.guarantee() > 0 ? q : 0, q);
                families.orphan(moves, life.group(), who, q, rules.survivors().orphan());
                yield new PensionYear(1, guaranteed ? 0 : -q, q, moves);
            }
            case SPOUSE_OF_RETIRED, SPOUSE_OF_DISABLED -> {
                double q = life.phase() == Life.Phase.SPOUSE_OF_RETIRED ? deaths.retired(who) : deaths.disabled(who);
                double own = deaths.retired(new Who(rules.name(), life.sex().other(), life.spouseAge(), 0, date));
                Life survivor = Life.single(
                        life.group(), Life.Phase.SURVIVOR, life.sex().other(), next.spouseAge(), next.guarantee());
                Move.add(moves, next, (1 - q) * (1 - own), (1 - q) * (1 - own));
                Move.add(moves, survivor, q * (1 - own), q * (1 - own));
                // In the year of the member's death, the spouse's own survival is taken at mid-year.
                yield new PensionYear(0, guaranteed ? 0 : q * (1 - own / 2), 0, moves);
            }
            case SURVIVOR -> {
                double q = deaths.survivor(who);
                Move.add(moves, next, 1 - q, 1 - q);
                yield new PensionYear(guaranteed ? 0 : 1, guaranteed ? 0 : -q, 0, moves);
            }
            case ORPHAN -> certain(next, next.age() < rules.survivors().orphanEndAge());
            case HEIR -> certain(heir(next), next.guarantee() > 0);
        };
    }

    private static Life heir(Life of) {
        return Life.single(of.group(), Life.Phase.HEIR, Sex.UNKNOWN, 0, of.guarantee());
    }

    private static PensionYear certain(Life next, boolean continues) {
        return new PensionYear(1, 0, 0, continues ? List.of(new Move(next, 1, 1)) : List.of());
    }
}
