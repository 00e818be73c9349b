package io.congruence.formats.study;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.engine.study.Schedule;
import io.congruence.engine.study.SolvencyBasis;
import io.congruence.formats.yaml.Setting;
import java.util.List;
import java.util.function.Predicate;

/** Reads {@code assumptions.funding} and {@code assumptions.solvency}. */
final class BasesSection {
    private final Plan plan;
    private final boolean planIsSound;
    private final Schedules schedules;

    BasesSection(Plan plan, boolean planIsSound, Schedules schedules) {
        this.plan = plan;
        this.planIsSound = planIsSound;
        this.schedules = schedules;
    }

    FundingBasis funding(Setting section) {
        Schedule interest = schedules.of(section.get("interest"), -0.05, 0.3);
        boolean projectsSalaries =
                any(group -> group.benefit() instanceof Benefit.FinalAverage) || follows(Indexation.Index.WAGES);
        Schedule salaryGrowth = schedules.of(
                needed(section.get("salaryGrowth"), projectsSalaries, "no benefit follows future salaries"),
                -0.2,
                0.5,
                0);
        Setting accounts = section.get("accounts");
        Setting credited = section.get("creditedInterest");
        if (planIsSound && !any(group -> group.benefit() instanceof Benefit.CashBalance)) {
            accounts.refuse("unless the formula is cash-balance");
        }
        FundingBasis.Accounts method = accounts.choice(FundingBasis.Accounts.PROJECTED);
        if (any(Group::hasConditionalInterest) && method == FundingBasis.Accounts.PROJECTED && accounts.isSound()) {
            credited.required();
        } else if (planIsSound && !any(Group::hasConditionalInterest)) {
            credited.refuse("unless credited interest depends on the funding ratio");
        }
        return new FundingBasis(
                interest,
                salaryGrowth,
                salaryGrowth.at(0),
                schedules.of(
                        needed(
                                section.get("inflation"),
                                follows(Indexation.Index.PRICES),
                                "no pension is promised to follow prices"),
                        -0.2,
                        0.5,
                        0),
                method,
                credited.isPresent() ? schedules.of(credited, -0.05, 0.2) : interest);
    }

    SolvencyBasis solvency(Setting section, ScenarioSource economy, Mortality mortality) {
        boolean linked = any(group -> group.indexation() instanceof Indexation.Linked
                || group.deferredIndexation() instanceof Indexation.Linked);
        String otherwise = "no pension is promised to follow prices";
        return new SolvencyBasis(
                Names.curve(section.get("curve"), economy),
                section.get("discount").oneOf(List.of("tenor", "whole-curve")).equals("whole-curve"),
                section.get("tenor").number(0.25, 100),
                schedules.of(section.get("spread"), -0.05, 0.1, 0),
                schedules.of(needed(section.get("inflation"), linked, otherwise), -0.2, 0.5, 0),
                needed(section.get("passThrough"), linked, otherwise).rate(0, 1, 0),
                section.get("windUpCost").rate(0, 0.2, 0),
                mortality);
    }

    /** A view of the economy that this plan does not need is no mistake, so it gets a warning only. */
    private Setting needed(Setting setting, boolean isNeeded, String otherwise) {
        if (isNeeded && planIsSound) {
            setting.required();
        } else if (setting.isPresent() && planIsSound) {
            setting.warn("this has no effect on the liabilities, because " + otherwise);
        }
        return setting;
    }

    private boolean any(Predicate<Group> test) {
        return plan.groups().stream().anyMatch(test);
    }

    private boolean follows(Indexation.Index index) {
        Predicate<Indexation> follows = rule -> rule instanceof Indexation.Linked linked && linked.index() == index;
        return any(group -> follows.test(group.indexation())
                || follows.test(group.deferredIndexation())
                || (group.benefit() instanceof Benefit.CareerAverage career && follows.test(career.revaluation()))
                || (group.benefit() instanceof Benefit.Flat flat && follows.test(flat.revaluation())));
    }
}
