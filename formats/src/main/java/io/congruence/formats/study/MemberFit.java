package io.congruence.formats.study;

import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import io.congruence.formats.Problems;
import io.congruence.formats.members.MemberFile;
import io.congruence.formats.yaml.Setting;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks that a study's assumptions cover its members and its entrants. */
final class MemberFit {
    private MemberFit() {}

    static void check(Study study, Setting root, MemberFile file, Problems problems) {
        Setting section = root.get("assumptions");
        Assumptions assumptions = study.assumptions();
        checkSexes(assumptions, section.get("shareOfMen"), file);
        for (Member member : file.members()) {
            if (member.status() == Status.ORPHAN) {
                problems.error(file.at(member, "status", "orphans' pensions, which end at an age, cannot be valued"));
            }
        }
        if (file.members().stream().anyMatch(member -> member.status() == Status.DISABLED)) {
            root.get("members").warn("disabled members are valued as pensioners, for life and on the same mortality");
        }
        if (!file.members().isEmpty()
                && file.members().stream()
                        .allMatch(member -> member.count() * (member.salary() + member.pension()) == 0)) {
            root.get("members").error("no member has a salary or a pension, so there is nothing to project");
        }
        if (!section.get("mortality").isSound()
                || !section.get("solvency").get("mortality").isSound()) {
            return;
        }
        for (Mortality mortality : new LinkedHashSet<>(
                List.of(assumptions.mortality(), assumptions.solvency().mortality()))) {
            file.requireAges(file.members(), mortality, problems);
            Setting entry = section.get("entrants");
            assumptions
                    .entrants()
                    .filter(entrants -> entry.isSound() && !mortality.covers(Sex.UNKNOWN, entrants.age()))
                    .ifPresent(entrants ->
                            entry.get("age").error("the mortality table does not cover age " + entrants.age()));
        }
        if (section.isSound()
                && root.get("plan").isSound()
                && root.get("simulation").isSound()) {
            checkResignation(study, section.get("resignation"), file);
        }
    }

    private static void checkSexes(Assumptions assumptions, Setting shareOfMen, MemberFile file) {
        Optional<Member> unknown = file.members().stream()
                .filter(member -> member.sex() == Sex.UNKNOWN)
                .findFirst();
        if (unknown.isPresent() && !shareOfMen.isPresent()) {
            shareOfMen.error("give a share of men, such as 50%, because of "
                    + file.at(unknown.get(), "", "the member has no sex"));
        } else if (unknown.isEmpty() && assumptions.entrants().isEmpty() && shareOfMen.isPresent()) {
            shareOfMen.warn("this has no effect, because every member has a sex and there are no entrants");
        }
    }

    private static void checkResignation(Study study, Setting setting, MemberFile file) {
        Assumptions assumptions = study.assumptions();
        int youngest = IntStream.concat(
                        file.members().stream()
                                .filter(member -> member.status() == Status.ACTIVE)
                                .mapToInt(Member::age),
                        assumptions.entrants().stream().mapToInt(Assumptions.Entrants::age))
                .min()
                .orElse(Integer.MAX_VALUE - 1);
        if (assumptions.resignation().firstKey() > youngest) {
            setting.error("the rates start at age " + assumptions.resignation().firstKey() + ", and an active is aged "
                    + youngest);
            return;
        }
        for (int age = youngest; age + 1 < study.plan().retirementAge(); age++) {
            for (DeathRates rates : List.of(
                    assumptions.mortality().male(), assumptions.mortality().female())) {
                if (age >= rates.firstAge()
                        && assumptions.resignation().at(age) + rates.q(age, study.firstYear()) > 1) {
                    setting.error("at age " + age + ", death and resignation sum to more than 1");
                    return;
                }
            }
        }
    }
}
