package io.congruence.formats.study;

import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Plan;
import io.congruence.formats.yaml.Setting;

/** Reads {@code plan}. */
final class PlanSection {
    private PlanSection() {}

    static Plan read(Setting section) {
        Setting benefit = section.get("benefit");
        benefit.get("formula").variant("final-average");
        return new Plan(
                new Plan.FinalAverage(
                        benefit.get("accrualRate").rate(0.0001, 0.1),
                        benefit.get("averagingYears").whole(1, 40)),
                section.get("retirement").get("age").whole(40, 80),
                indexation(section.get("indexation")),
                section.get("deferredIndexation")
                        .optional(PlanSection::indexation)
                        .orElse(new Indexation.None()),
                section.get("memberContribution").rate(0, 0.5, 0));
    }

    private static Indexation indexation(Setting section) {
        String rule = section.get("rule").variant("none", "fixed", "cpi");
        Setting rate = section.get("rate");
        Setting share = section.get("share");
        Setting cap = section.get("cap");
        if (rule.equals("cpi")) {
            rate.refuse("with rule: cpi");
            return new Indexation.Cpi(share.rate(0, 2, 1), cap.rate(0, 0.5, Double.POSITIVE_INFINITY));
        }
        if (!rule.isEmpty()) {
            share.refuse("with rule: " + rule);
            cap.refuse("with rule: " + rule);
        }
        if (rule.equals("none")) {
            rate.refuse("with rule: none");
        }
        return rule.equals("fixed") ? new Indexation.Fixed(rate.rate(0, 0.2)) : new Indexation.None();
    }
}
