package io.congruence.formats.study;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Rate;
import io.congruence.formats.Words;
import io.congruence.formats.yaml.Setting;
import java.util.List;
import java.util.Optional;

/** Reads a {@code benefit}: one of the four formulas. */
final class BenefitSection {
    private static final List<String> KEYS = List.of(
            "accrualRate",
            "averagingYears",
            "maximumService",
            "maximumPension",
            "revaluation",
            "amount",
            "credits",
            "creditedInterest",
            "conversion");
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Lets the rest of the study be checked after an unknown formula has been reported. It is never valued. */
    private static final Benefit STAND_IN = new Benefit.FinalAverage(0, 1, UNLIMITED, UNLIMITED);

    /** The values of {@code formula}. */
    private enum Formula {
        FINAL_AVERAGE,
        CAREER_AVERAGE,
        FLAT,
        CASH_BALANCE
    }

    private BenefitSection() {}

    static Benefit read(Setting section, Group.Accrual accrual, Rates rates, Schedules schedules) {
        Optional<Formula> named = Kinds.read(section.get("formula"), Formula.class);
        if (named.isEmpty()) {
            return STAND_IN;
        }
        Formula formula = named.get();
        Benefit benefit = switch (formula) {
            case FINAL_AVERAGE ->
                new Benefit.FinalAverage(
                        section.get("accrualRate").rate(0.0001, 0.1),
                        section.get("averagingYears").whole(1, 40),
                        maximumService(section),
                        maximumPension(section));
            case CAREER_AVERAGE ->
                new Benefit.CareerAverage(
                        whileAccruing(section.get("accrualRate"), accrual, rates, 0.1),
                        revaluation(section),
                        accrual.continues() ? maximumPension(section) : UNLIMITED);
            case FLAT ->
                new Benefit.Flat(
                        section.get("amount").number(0.01, 1e9),
                        revaluation(section),
                        maximumService(section),
                        maximumPension(section));
            case CASH_BALANCE ->
                new Benefit.CashBalance(
                        whileAccruing(section.get("credits"), accrual, rates, 0.6),
                        interest(section.get("creditedInterest"), schedules),
                        rates.required(section.get("conversion"), Rates.Kind.between(0.001, 0.3)));
        };
        section.refuseUnread(
                KEYS, "with formula: " + Words.of(formula) + (accrual.continues() ? "" : " in a frozen plan"));
        return benefit;
    }

    private static NamedRate whileAccruing(Setting setting, Group.Accrual accrual, Rates rates, double most) {
        if (accrual.continues()) {
            return rates.required(setting, Rates.Kind.between(0, most));
        }
        setting.refuse("in a frozen plan");
        return new NamedRate(setting.key(), new Rate.Constant(0), most);
    }

    private static double maximumService(Setting section) {
        return section.get("maximumService").number(1, 80, UNLIMITED);
    }

    private static double maximumPension(Setting section) {
        return section.get("maximumPension").number(1, 1e12, UNLIMITED);
    }

    private static Indexation revaluation(Setting section) {
        return section.get("revaluation").optional(IndexationSection::promised).orElse(new Indexation.None());
    }

    private static Benefit.CreditedInterest interest(Setting setting, Schedules schedules) {
        return setting.names().stream().allMatch(name -> name.matches("\\d+"))
                ? new Benefit.FixedInterest(schedules.of(setting, -0.05, 0.2))
                : new Benefit.ConditionalInterest(Schedules.line(setting.get("byFundingRatio"), -0.05, 0.2));
    }
}
