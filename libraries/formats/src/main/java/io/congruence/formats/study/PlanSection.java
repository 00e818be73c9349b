package io.congruence.formats.study;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Payment;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Rate;
import io.congruence.formats.tables.Purpose;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads {@code plan}. A group takes each key that it does not give from the plan. */
final class PlanSection {
    private static final int MOST_GROUPS = 20;
    private static final List<String> RULES = List.of(
            "status",
            "benefit",
            "pensionableSalary",
            "retirement",
            "vesting",
            "indexation",
            "deferredIndexation",
            "memberContribution",
            "disability",
            "deathInService",
            "survivors",
            "guaranteeYears");

    private final Setting plan;
    private final Setting own;
    private final Rates rates;
    private final Setting assumptions;

    private PlanSection(Setting plan, Setting own, Rates rates, Setting assumptions) {
        this.plan = plan;
        this.own = own;
        this.rates = rates;
        this.assumptions = assumptions;
    }

    static Plan read(Setting section, Setting assumptions, Rates rates, Schedules schedules) {
        Map<String, Setting> named = Names.entries(section.get("groups"), MOST_GROUPS);
        if (named.keySet().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                < named.size()) {
            section.get("groups").error("the names of two groups differ only in case");
        }
        for (String key : RULES) {
            if (!named.isEmpty()
                    && named.values().stream().allMatch(group -> group.get(key).isPresent())) {
                section.get(key).refuse("because every group has its own");
            }
        }
        List<Group> groups = new ArrayList<>();
        (named.isEmpty() ? Map.of("", section) : named)
                .forEach((name, own) ->
                        groups.add(new PlanSection(section, own, rates, assumptions).group(name, schedules)));
        return new Plan(groups, section.get("payment").choice(Payment.MID_YEAR));
    }

    private Setting get(String key) {
        Setting inherited = plan.get(key);
        return own.get(key).isPresent() || !inherited.isPresent() ? own.get(key) : inherited;
    }

    private Group group(String name, Schedules schedules) {
        Group.Accrual accrual = get("status").choice(Group.Accrual.OPEN);
        Benefit benefit = BenefitSection.read(get("benefit"), accrual, rates, schedules);
        boolean known = get("benefit").get("formula").isSound();
        if (accrual == Group.Accrual.FROZEN_WITH_SALARY_LINK && known && !benefit.followsFinalSalary()) {
            get("status").error("only a final average has a link to salaries; write frozen");
        }
        Indexation indexation = IndexationSection.inPayment(get("indexation"));
        NamedRate contribution = rates.optional(get("memberContribution"), Rates.Kind.between(0, 0.5), 0);
        if (!accrual.continues() && !contribution.isZero()) {
            get("memberContribution")
                    .error("members of a frozen plan earn nothing and pay nothing; give them a contribution of 0");
        }
        if (get("vesting").isPresent() && !assumptions.get("resignation").isPresent()) {
            get("vesting").warn("this has no effect, because nobody resigns");
        }
        Optional<Group.Disability> disability = get("disability")
                .optional(cover -> new Group.Disability(cover.get("pension").rate(0, 3), base(cover)));
        Group.DeathInService death = deathInService(get("deathInService"), benefit);
        return new Group(
                name,
                accrual,
                benefit,
                pensionable(get("pensionableSalary")),
                retirement(get("retirement"), benefit),
                vesting(get("vesting")),
                indexation,
                get("deferredIndexation")
                        .optional(rule -> IndexationSection.deferred(rule, indexation))
                        .orElse(new Indexation.None()),
                contribution,
                disability,
                death,
                survivors(get("survivors"), death));
    }

    private static Group.Pensionable pensionable(Setting section) {
        double ceiling = section.get("ceiling").number(1, 1e12, Double.POSITIVE_INFINITY);
        double offset = section.get("offset").number(0, 1e12, 0);
        if (!section.get("offset").isPresent()) {
            section.get("offsetShare").refuse("without an offset");
        }
        if (offset >= ceiling && section.isSound()) {
            section.get("offset").error("the offset must be below the ceiling");
        }
        return new Group.Pensionable(ceiling, offset, section.get("offsetShare").rate(0, 1, 1));
    }

    private Group.Retirement retirement(Setting section, Benefit benefit) {
        int age = section.get("age").whole(40, 80);
        boolean sound = section.get("age").isSound();
        int earliest = Math.min(age, section.get("earliest").whole(40, sound ? age : 80, age));
        int latest = section.get("latest").whole(age, 90, age);
        Setting reduction = section.get("earlyReduction");
        Setting commutation = section.get("commutation");
        if (benefit.account().isPresent()) {
            reduction.refuse("with formula: cash-balance, where the conversion rate of each age does this");
            commutation.refuse("with formula: cash-balance, where the lump sum is the account");
        } else if (section.isSound()) {
            if (earliest == age) {
                reduction.refuse("unless earliest is below the retirement age");
            }
            if (!assumptions.get("lumpSumShare").isPresent()) {
                commutation.refuse("without assumptions.lumpSumShare");
            }
        }
        return new Group.Retirement(
                age,
                earliest,
                latest,
                rates.optional(reduction, Rates.Kind.between(0, 0.2), 0),
                rates.optional(commutation, new Rates.Kind(1, 60, true, Purpose.OTHER, true), Double.NaN));
    }

    private NamedRate vesting(Setting setting) {
        if (!setting.names().contains("years")) {
            return rates.optional(setting, Rates.Kind.SHARE, 1);
        }
        Map<Integer, Rate> cliff =
                Map.of(0, new Rate.Constant(0), setting.get("years").whole(1, 40), new Rate.Constant(1));
        return new NamedRate(setting.key(), new Rate.Steps(Rate.Axis.SERVICE, new TreeMap<>(cliff)), 1);
    }

    private static Group.Base base(Setting cover) {
        return cover.get("of").required().choice(Group.Base.ACCRUED_PENSION);
    }

    private static Group.DeathInService deathInService(Setting section, Benefit benefit) {
        boolean pensions =
                section.get("spouse").isPresent() || section.get("orphan").isPresent();
        if (!pensions) {
            section.get("of").refuse("without a pension for a spouse or an orphan");
        }
        boolean account = benefit.account().isPresent();
        if (!account) {
            section.get("refund").refuse("unless the formula is cash-balance");
        }
        return new Group.DeathInService(
                section.get("spouse").rate(0, 3, 0),
                section.get("orphan").rate(0, 3, 0),
                pensions ? base(section) : Group.Base.SALARY,
                section.get("lumpSum").rate(0, 10, 0),
                section.get("refund").rate(0, 1, account && !pensions ? 1 : 0));
    }

    private Group.Survivors survivors(Setting section, Group.DeathInService death) {
        double orphan = section.get("orphan").rate(0, 1, 0);
        Setting endAge = section.get("orphanEndAge");
        return new Group.Survivors(
                section.get("spouse").rate(0, 1, 0),
                section.get("spouseOfDeferred").rate(0, 1, 0),
                orphan,
                orphan + death.orphan() > 0 ? endAge.whole(1, 30) : endAge.whole(1, 30, 0),
                get("guaranteeYears").whole(0, 30, 0));
    }
}
