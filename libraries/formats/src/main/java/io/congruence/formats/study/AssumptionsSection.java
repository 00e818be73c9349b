package io.congruence.formats.study;

import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.formats.tables.Purpose;
import io.congruence.formats.yaml.Setting;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads {@code assumptions}. */
final class AssumptionsSection {
    private final Setting section;
    private final Plan plan;
    private final boolean planIsSound;
    private final Rates rates;

    AssumptionsSection(Setting section, Plan plan, boolean planIsSound, Rates rates) {
        this.section = section;
        this.plan = plan;
        this.planIsSound = planIsSound;
        this.rates = rates;
    }

    Assumptions read(
            ScenarioSource economy, NamedFiles files, Schedules schedules, Optional<LocalDate> date, AgeBasis basis) {
        Function<Setting, Mortality> tables = new MortalitySection(files, date, basis)::read;
        Mortality mortality = tables.apply(section.get("mortality"));
        BasesSection bases = new BasesSection(plan, planIsSound, schedules);
        Setting solvency = section.get("solvency");
        return new Assumptions(
                mortality,
                section.get("disabledMortality").optional(tables),
                section.get("survivorMortality").optional(tables),
                section.get("longevity")
                        .optional(AssumptionsSection::longevity)
                        .orElse(Assumptions.Longevity.AS_ASSUMED),
                section.get("shareOfMen").rate(0, 1, 0.5),
                decrements(),
                family(section.get("family")),
                StaffSection.read(section, plan, planIsSound, rates, schedules),
                bases.funding(section.get("funding")),
                bases.solvency(
                        solvency,
                        economy,
                        solvency.get("mortality").optional(tables).orElse(mortality)));
    }

    private static Assumptions.Longevity longevity(Setting block) {
        if (!block.get("shock").isPresent() && !block.get("volatility").isPresent() && block.isSound()) {
            block.error("give a shock, a volatility or both");
        }
        return new Assumptions.Longevity(
                block.get("shock").rate(-0.9, 3, 0),
                block.get("volatility").rate(0, 0.25, 0),
                block.get("recognisedAfter").whole(1, 1000, 1));
    }

    private Assumptions.Decrements decrements() {
        Setting disability = pairedWith(
                section.get("disability"), group -> group.disability().isPresent(), "without plan.disability");
        Setting retirement = pairedWith(
                section.get("retirement"),
                group -> group.retirement().earliest() < group.retirement().latest(),
                "unless plan.retirement has an earliest or a latest age");
        Setting covers = section.get("resignationCovers");
        if (!section.get("resignation").isPresent()) {
            covers.refuse("without assumptions.resignation");
        }
        boolean allCauses = covers.isPresent()
                && covers.oneOf(List.of("resignation", "all-causes")).equals("all-causes");
        return new Assumptions.Decrements(
                section.get("deathBeforeRetirement")
                        .optional(own -> rates.required(own, Rates.Kind.decrement(Purpose.DEATH))),
                rates.optional(disability, Rates.Kind.decrement(Purpose.DISABILITY), 0),
                rates.optional(
                        section.get("resignation"),
                        Rates.Kind.decrement(covers.isPresent() ? Purpose.LEAVING : Purpose.RESIGNATION),
                        0),
                allCauses,
                rates.optional(retirement, Rates.Kind.decrement(Purpose.RETIREMENT), 0),
                rates.optional(section.get("lumpSumShare"), Rates.Kind.SHARE, 0));
    }

    /** A rate and the plan's rule for that event need each other. */
    private Setting pairedWith(Setting rate, Predicate<Group> hasRule, String otherwise) {
        if (planIsSound && plan.groups().stream().anyMatch(hasRule)) {
            rate.required();
        } else if (planIsSound) {
            rate.refuse(otherwise);
        }
        return rate;
    }

    private Assumptions.Family family(Setting block) {
        if (planIsSound
                && plan.groups().stream()
                        .allMatch(group -> group.survivors().orphan()
                                        + group.deathInService().orphan()
                                == 0)) {
            List.of("children", "childAge")
                    .forEach(key -> block.get(key).refuse("unless the plan pays orphans' pensions"));
        }
        BiFunction<String, Double, NamedRate> rate = (key, most) ->
                rates.optional(block.get(key), new Rates.Kind(0, most, most > 1, Purpose.OTHER, false), Double.NaN);
        return new Assumptions.Family(
                rate.apply("married", 1.0),
                block.get("spouseAgeGap").whole(-20, 20, 3),
                rate.apply("children", 10.0),
                rate.apply("childAge", 30.0));
    }
}
