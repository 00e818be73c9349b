package io.congruence.formats.study;

import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Sex;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.yaml.Setting;
import java.math.BigDecimal;
import java.util.List;

/** Reads the assumptions on pay and hiring. */
final class StaffSection {
    private static final int MOST_ENTRANTS = 60;

    private StaffSection() {}

    static Assumptions.Staff read(Setting section, Plan plan, boolean planIsSound, Rates rates, Schedules schedules) {
        Setting listed = section.get("entrants");
        List<Setting> items = listed.isPresent() ? listed.items() : List.of();
        List<Assumptions.Entrant> entrants = items.stream()
                .map(item -> entrant(item, items.size() == 1, plan, planIsSound))
                .toList();
        double sum = entrants.stream()
                .map(entrant -> BigDecimal.valueOf(entrant.share()))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
        if (items.size() > MOST_ENTRANTS) {
            listed.error("there are " + items.size() + " kinds of entrant, and the limit is " + MOST_ENTRANTS);
        } else if (!items.isEmpty() && listed.isSound() && Math.abs(sum - 1) > 1e-9) {
            listed.error("the shares sum to " + Numbers.percent(sum) + ", and must sum to 100%");
        }
        if (!listed.isPresent()) {
            section.get("staffGrowth").refuse("without entrants");
        }
        if (entrants.stream().anyMatch(entrant -> entrant.sex() == Sex.UNKNOWN)
                && listed.isSound()
                && !section.get("shareOfMen").isPresent()) {
            section.get("shareOfMen").error("entrants without a sex need a share of men, such as 50%");
        }
        return new Assumptions.Staff(
                schedules.of(section.get("promotion"), -0.2, 0.5, 0),
                rates.optional(section.get("merit"), Rates.Kind.between(-0.04, 0.5), 0),
                entrants,
                schedules.of(section.get("staffGrowth"), -1, 0.5, 0));
    }

    private static Assumptions.Entrant entrant(Setting item, boolean alone, Plan plan, boolean planIsSound) {
        List<String> names = plan.groups().stream().map(Group::name).toList();
        Setting named = item.get("group");
        String group = names.get(0);
        if (group.isEmpty()) {
            named.refuse("in a plan without groups");
        } else if (names.size() > 1 || named.isPresent()) {
            group = named.oneOf(names);
        }
        Group rules = plan.groups().get(Math.max(0, names.indexOf(group)));
        boolean known = planIsSound && named.isSound();
        if (known && rules.accrual() != Group.Accrual.OPEN) {
            item.error("nobody can join " + (group.isEmpty() ? "a plan" : "a group") + " whose status is "
                    + Words.of(rules.accrual()) + "; remove these entrants");
        }
        if (known && rules.benefit().account().isEmpty()) {
            item.get("account").refuse("unless the formula is cash-balance");
        }
        Sex sex = item.get("sex")
                .optional(word -> word.oneOf(List.of("male", "female")).equals("male") ? Sex.MALE : Sex.FEMALE)
                .orElse(Sex.UNKNOWN);
        return new Assumptions.Entrant(
                alone ? item.get("share").rate(0, 1, 1) : item.get("share").rate(0, 1),
                group,
                sex,
                item.get("age").whole(15, known ? rules.retirement().age() - 1 : 79),
                item.get("salary").number(1, 1e12),
                item.get("account").number(0, 1e12, 0));
    }
}
