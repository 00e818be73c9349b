package io.congruence.formats.study;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Schedule;
import io.congruence.engine.study.SolvencyBasis;
import io.congruence.formats.yaml.Setting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads {@code assumptions}. */
final class AssumptionsSection {
    private AssumptionsSection() {}

    static Assumptions read(
            Setting section, Setting planSection, Plan plan, Economy economy, NamedFiles files, OptionalInt firstYear) {
        Mortality mortality = MortalitySection.read(section.get("mortality"), files, firstYear);
        Setting funding = section.get("funding");
        Setting solvency = section.get("solvency");
        boolean followsPrices =
                plan.indexation() instanceof Indexation.Cpi || plan.deferredIndexation() instanceof Indexation.Cpi;
        for (Setting assumed :
                List.of(funding.get("inflation"), solvency.get("inflation"), solvency.get("passThrough"))) {
            if (followsPrices) {
                assumed.required();
            } else if (assumed.isPresent() && planSection.isSound()) {
                assumed.warn("this has no effect, because no pension follows prices");
            }
        }
        Optional<Assumptions.Entrants> entrants = section.get("entrants")
                .optional(entrant -> new Assumptions.Entrants(
                        entrant.get("age").whole(15, planSection.isSound() ? plan.retirementAge() - 1 : 79),
                        entrant.get("salary").number(1, 1e12)));
        if (entrants.isPresent() && !section.get("shareOfMen").isPresent()) {
            section.get("shareOfMen").error("entrants need a share of men, such as 50%");
        }
        return new Assumptions(
                mortality,
                section.get("shareOfMen").rate(0, 1, 0.5),
                Schedules.probabilityByAge(section.get("resignation")),
                optionalSchedule(section.get("promotion"), firstYear),
                entrants,
                new FundingBasis(
                        funding.get("interest").rate(-0.05, 0.3),
                        Schedules.byYear(funding.get("salaryGrowth"), firstYear, -0.2, 0.5),
                        optionalSchedule(funding.get("inflation"), firstYear)),
                new SolvencyBasis(
                        Names.curve(solvency.get("curve"), economy),
                        solvency.get("discount")
                                .oneOf(List.of("tenor", "whole-curve"))
                                .equals("whole-curve"),
                        solvency.get("tenor").number(0.25, 100),
                        solvency.get("spread").rate(-0.05, 0.1, 0),
                        solvency.get("inflation").rate(-0.2, 0.5, 0),
                        solvency.get("passThrough").rate(0, 1, 0),
                        solvency.get("windUpCost").rate(0, 0.2, 0),
                        solvency.get("mortality")
                                .optional(own -> MortalitySection.read(own, files, firstYear))
                                .orElse(mortality)));
    }

    private static Schedule optionalSchedule(Setting setting, OptionalInt firstYear) {
        return setting.isPresent() ? Schedules.byYear(setting, firstYear, -0.2, 0.5) : Schedule.constant(0);
    }
}
