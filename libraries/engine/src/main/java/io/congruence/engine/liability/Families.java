package io.congruence.engine.liability;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.Who;
import java.util.List;

/** Who comes to be owed something when a pension starts or a member dies. Each adds to a list of moves. */
final class Families {
    private final Plan plan;
    private final Assumptions.Family family;
    private final Lookup lookup;

    Families(Study study, Lookup lookup) {
        plan = study.plan();
        family = study.assumptions().family();
        this.lookup = lookup;
    }

    /** A member stops work or reaches the normal age. The member is as on that date. */
    void leave(List<Move> moves, int group, Who member, double people, double amount) {
        if (member.age() >= plan.groups().get(group).retirement().age()) {
            start(moves, group, Life.Phase.RETIRED, member, people, amount);
        } else {
            Move.add(moves, Life.single(group, Life.Phase.DEFERRED, member.sex(), member.age(), 0), people, amount);
        }
    }

    /** A retirement or disability pension starts, in the plan's own form. */
    void start(List<Move> moves, int group, Life.Phase phase, Who member, double people, double amount) {
        int guarantee = phase == Life.Phase.RETIRED
                ? plan.groups().get(group).survivors().guaranteeYears()
                : 0;
        inPayment(
                moves,
                Life.single(group, phase, member.sex(), member.age(), guarantee),
                member,
                Member.Details.NONE,
                people,
                amount);
    }

    /** A pensioner, and the spouse who may outlive them. */
    void inPayment(List<Move> moves, Life life, Who member, Member.Details known, double people, double amount) {
        Move.add(moves, life, people, amount);
        double share = known.survivorShare()
                .orElse(plan.groups().get(life.group()).survivors().spouse());
        if (share > 0 && people > 0) {
            double married = known.spouseAge().isPresent() ? 1 : lookup.of(family.married(), member);
            Life.Phase waiting =
                    life.phase() == Life.Phase.RETIRED ? Life.Phase.SPOUSE_OF_RETIRED : Life.Phase.SPOUSE_OF_DISABLED;
            Life couple = new Life(
                    life.group(),
                    waiting,
                    life.sex(),
                    life.age(),
                    known.spouseAge().orElse(spouseAge(member)),
                    life.guarantee());
            Move.add(moves, couple, people * married, amount * married * share);
        }
    }

    /** A member dies before any pension has started. The member is as at the start of that year. */
    void widow(List<Move> moves, int group, Who member, double deaths, double amount) {
        if (deaths * amount > 0) {
            double married = lookup.of(family.married(), member);
            Life spouse = Life.single(group, Life.Phase.SURVIVOR, member.sex().other(), spouseAge(member) + 1, 0);
            Move.add(moves, spouse, deaths * married, deaths * married * amount);
        }
    }

    /** The same for the children of any member, each of whom gets the amount. */
    void orphan(List<Move> moves, int group, Who member, double deaths, double amount) {
        double children = deaths * amount > 0 ? lookup.of(family.children(), member) : 0;
        if (children > 0) {
            int age = (int) Math.round(lookup.of(family.childAge(), member));
            if (age < plan.groups().get(group).survivors().orphanEndAge()) {
                Move.add(
                        moves,
                        Life.single(group, Life.Phase.ORPHAN, Sex.UNKNOWN, age, 0),
                        deaths * children,
                        deaths * children * amount);
            }
        }
    }

    private int spouseAge(Who member) {
        return member.age() + (member.sex() == Sex.MALE ? -family.spouseAgeGap() : family.spouseAgeGap());
    }
}
