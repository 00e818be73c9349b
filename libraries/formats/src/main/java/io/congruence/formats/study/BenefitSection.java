package io.congruence.formats.study;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Rate;
import io.congruence.formats.yaml.Setting;
import java.util.List;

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

    private BenefitSection() {}

    static Benefit read(Setting section, Group.Accrual accrual, Rates rates, Schedules schedules) {
        String formula = section.get("formula").variant("final-average", "career-average", "flat", "cash-balance");
        Benefit benefit = switch (formula) {
            case "final-average" ->
                new Benefit.FinalAverage(
                        section.get("accrualRate").rate(0.0001, 0.1),
                        section.get("averagingYears").whole(1, 40),
                        maximumService(section),
                        maximumPension(section));
            case "career-average" ->
                new Benefit.CareerAverage(
                        whileAccruing(section.get("accrualRate"), accrual, rates, 0.1),
                        revaluation(section),
                        accrual.continues() ? maximumPension(section) : UNLIMITED);
            case "flat" ->
                new Benefit.Flat(
                        section.get("amount").number(0.01, 1e9),
                        revaluation(section),
                        maximumService(section),
                        maximumPension(section));
            case "cash-balance" ->
                new Benefit.CashBalance(
                        whileAccruing(section.get("credits"), accrual, rates, 0.6),
                        interest(section.get("creditedInterest"), schedules),
                        rates.required(section.get("conversion"), Rates.Kind.between(0.001, 0.3)));
            default -> new Benefit.FinalAverage(0, 1, UNLIMITED, UNLIMITED);
        };
        if (!formula.isEmpty()) {
            section.refuseUnread(KEYS, "with formula: " + formula + (accrual.continues() ? "" : " in a frozen plan"));
        }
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
