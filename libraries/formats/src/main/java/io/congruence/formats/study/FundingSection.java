package io.congruence.formats.study;

import io.congruence.engine.Line;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.ValuationCalendar;
import io.congruence.formats.Words;
import io.congruence.formats.yaml.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads {@code funding}. A legal figure that the study does not give comes from the {@link Law} of its policy. */
final class FundingSection {
    private static final List<String> KEYS = List.of(
            "fundingAmortisationYears",
            "solvencyAmortisationYears",
            "minimumEmployerShare",
            "holiday",
            "valuations",
            "provision",
            "corridor",
            "variableYield",
            "reserveTarget",
            "recovery",
            "reserve",
            "serviceCostInterest",
            "amortisation");

    private enum Policy {
        FIXED_RATE,
        QUEBEC_2009,
        QUEBEC_2016,
        SWISS
    }

    private FundingSection() {}

    static FundingPolicy read(
            Setting section, Assets assets, boolean conditionalBenefits, Set<Law> laws, StudyVersion version) {
        Optional<Policy> chosen = Kinds.read(section.get("policy"), Policy.class);
        if (chosen.isEmpty()) {
            // A stand-in, which lets the rest of the study be checked. The study is refused before it could be used.
            return new FundingPolicy.FixedRate();
        }
        String name = Words.of(chosen.get());
        FundingPolicy policy = switch (chosen.get()) {
            case FIXED_RATE -> new FundingPolicy.FixedRate();
            case QUEBEC_2009 -> quebec2009(section, Law.open(name, laws), version);
            case QUEBEC_2016 -> quebec2016(section, Law.open(name, laws), assets, version);
            case SWISS -> swiss(section, assets, reserveRules(section.get("reserve"), conditionalBenefits, version));
        };
        section.refuseUnread(KEYS, "with policy: " + name);
        return policy;
    }

    /** The study's own figure if it gives one, and else the law's. */
    private static Setting figure(Setting section, Setting law, String path) {
        Setting own = section.find(path);
        return own.isPresent() ? own : law.find(path);
    }

    private static FundingPolicy.Valuations valuations(
            Setting section, Setting law, String otherChoice, StudyVersion version) {
        Setting taken = section.get("holiday").get("taken");
        taken.optional(word -> word.oneOf(List.of("when-allowed", otherChoice)));
        Setting yearlyFrom = section.get("valuations").get("yearlyFrom");
        return new FundingPolicy.Valuations(
                figure(section, law, "fundingAmortisationYears").whole(1, 50),
                section.get("minimumEmployerShare").rate(0, 20, 0),
                figure(section, law, "holiday.minimumSolvency").rate(1, 10),
                taken.isSound() ? taken.choice(FundingPolicy.Holiday.WHEN_ALLOWED) : FundingPolicy.Holiday.WHEN_ALLOWED,
                yearlyFrom.isPresent()
                        ? new ValuationCalendar.YearlyFrom(yearlyFrom.whole(1900, 2400))
                        : new ValuationCalendar.Statutory(),
                section.get("serviceCostInterest")
                        .optional(word -> word.oneOf(List.of("true", "false")).equals("true"))
                        .orElse(version.defaultOf(false, true)));
    }

    private static FundingPolicy quebec2009(Setting section, Setting law, StudyVersion version) {
        FundingPolicy.Valuations valuations = valuations(section, law, "when-compulsory", version);
        section.find("valuations.yearlyBelow").refuse("with policy: quebec-2009");
        if (valuations.holiday() == FundingPolicy.Holiday.WHEN_ALLOWED) {
            section.find("holiday.compulsoryAbove").refuse("unless holidays are taken when-compulsory");
        }
        return new FundingPolicy.Quebec2009(
                valuations,
                figure(section, law, "solvencyAmortisationYears").whole(1, 50),
                new FundingPolicy.TaxLimit(
                        figure(section, law, "holiday.compulsoryAbove.most").rate(0, 1),
                        figure(section, law, "holiday.compulsoryAbove.serviceCosts")
                                .number(0, 100),
                        figure(section, law, "holiday.compulsoryAbove.least").rate(0, 1)),
                section.get("amortisation")
                        .choice(version.defaultOf(
                                FundingPolicy.Amortisation.FRESH_START, FundingPolicy.Amortisation.SCHEDULES)));
    }

    private static FundingPolicy quebec2016(Setting section, Setting law, Assets assets, StudyVersion version) {
        FundingPolicy.Valuations valuations = valuations(section, law, "never", version);
        section.find("holiday.compulsoryAbove").refuse("with policy: quebec-2016");
        if (valuations.holiday() == FundingPolicy.Holiday.NEVER) {
            section.find("holiday.minimumSolvency").refuse("when holidays are never taken");
        }
        if (valuations.calendar() instanceof ValuationCalendar.YearlyFrom) {
            section.find("valuations.yearlyBelow").refuse("beside yearlyFrom");
        }
        Map<String, Double> variableYield = new HashMap<>();
        assets.classes().forEach(held -> variableYield.put(held.name(), held.isFixedIncome() ? 0.0 : 1.0));
        variableYield.putAll(byClass(section.get("variableYield"), assets));
        return new FundingPolicy.Quebec2016(
                valuations,
                Schedules.byRate(
                        figure(section, law, "provision"),
                        row -> Schedules.line(row, 0, 1),
                        Line.through(Map.of(0.0, 0.0))),
                variableYield,
                figure(section, law, "corridor").rate(0, 0.5),
                figure(section, law, "valuations.yearlyBelow").rate(0, 5));
    }

    private static FundingPolicy swiss(Setting section, Assets assets, FundingPolicy.ReserveRules reserveRules) {
        Setting target = section.get("reserveTarget");
        Map<String, Double> targets = new HashMap<>();
        assets.classes()
                .forEach(held ->
                        targets.put(held.name(), (target.hasKeys() ? target.get(held.name()) : target).rate(0, 1)));
        Setting recovery = section.get("recovery");
        return new FundingPolicy.Swiss(
                targets,
                new FundingPolicy.Recovery(
                        recovery.get("below").rate(0, 2, 1),
                        recovery.get("years").whole(1, 50, 7),
                        recovery.isPresent() ? recovery.get("maximum").rate(0, 1) : 0,
                        recovery.get("employerShare").rate(0, 1, 0.5)),
                reserveRules);
    }

    private static FundingPolicy.ReserveRules reserveRules(
            Setting reserve, boolean conditionalBenefits, StudyVersion version) {
        Setting wait = reserve.get("benefitsWaitUntil");
        if (!conditionalBenefits) {
            wait.refuse("unless indexation or credited interest depends on the funding ratio");
        }
        return new FundingPolicy.ReserveRules(
                wait.rate(0, 2, version.defaultOf(0.0, 1.0)),
                reserve.get("contributions").optional(byFill -> Schedules.line(byFill, -1, 1)));
    }

    private static Map<String, Double> byClass(Setting setting, Assets assets) {
        Map<String, Double> shares = new HashMap<>();
        assets.classes().stream()
                .map(AssetClass::name)
                .filter(name -> setting.get(name).isPresent())
                .forEach(name -> shares.put(name, setting.get(name).rate(0, 1)));
        return shares;
    }
}
