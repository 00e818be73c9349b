package io.congruence.formats.study;

import io.congruence.engine.study.CostMethod;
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
import java.util.stream.Stream;

/** Reads {@code assumptions.funding} and {@code assumptions.solvency}. */
final class BasesSection {
    /** The values of {@code assumptions.funding.method}. */
    private enum Method {
        PROJECTED_UNIT_CREDIT
    }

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
                any(group -> group.benefit().followsFinalSalary()) || follows(Indexation.Index.WAGES);
        Schedule salaryGrowth = schedules.of(
                needed(section.get("salaryGrowth"), projectsSalaries, "no benefit follows future salaries"),
                -0.2,
                0.5,
                0);
        Setting accounts = section.get("accounts");
        Setting credited = section.get("creditedInterest");
        if (planIsSound && !any(group -> group.benefit().account().isPresent())) {
            accounts.refuse("unless the formula is cash-balance");
        }
        FundingBasis.Accounts accountBasis = accounts.choice(FundingBasis.Accounts.PROJECTED);
        if (any(Group::hasConditionalInterest)
                && accountBasis == FundingBasis.Accounts.PROJECTED
                && accounts.isSound()) {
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
                accountBasis,
                credited.isPresent() ? schedules.of(credited, -0.05, 0.2) : interest,
                costMethod(section));
    }

    private static CostMethod costMethod(Setting section) {
        return switch (section.get("method").choice(Method.PROJECTED_UNIT_CREDIT)) {
            case PROJECTED_UNIT_CREDIT -> new CostMethod.ProjectedUnitCredit();
        };
    }

    SolvencyBasis solvency(Setting section, ScenarioSource economy, Mortality mortality) {
        boolean linked = Stream.of(Indexation.Index.values()).anyMatch(this::pensionsFollow);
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
        return pensionsFollow(index)
                || any(group -> group.benefit().revaluation().isLinkedTo(index));
    }

    private boolean pensionsFollow(Indexation.Index index) {
        return any(group -> group.indexation().isLinkedTo(index)
                || group.deferredIndexation().isLinkedTo(index));
    }
}
