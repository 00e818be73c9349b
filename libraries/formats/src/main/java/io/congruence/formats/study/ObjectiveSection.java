package io.congruence.formats.study;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Objective;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.formats.Problems;
import io.congruence.formats.report.Labels;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code objective}, in a study or in a request, and writes it back. */
public final class ObjectiveSection {
    private static final int MOST_TERMS = 6;

    private final Set<Measure> measures;
    private final int years;
    private final boolean hasCurrent;

    private ObjectiveSection(Set<Measure> measures, int years, boolean hasCurrent) {
        this.hasCurrent = hasCurrent;
        this.measures = measures;
        this.years = years;
    }

    /** From YAML or JSON, for a run without a current strategy. Throws {@code BadInput}. */
    public static Objective parse(String text, int years) {
        return parse(text, years, false);
    }

    /** The same for any run. Only with a current strategy can a bound be {@code current}. */
    public static Objective parse(String text, int years, boolean hasCurrent) {
        Problems problems = new Problems();
        Setting root = Setting.document("objective", text, List.of(), problems);
        Objective objective = read(root, EnumSet.allOf(Measure.class), years, hasCurrent);
        root.reportUnknownKeys();
        problems.refuseIfAny();
        return objective;
    }

    static Objective read(Setting section, Set<Measure> measures, int years, boolean hasCurrent) {
        ObjectiveSection reader = new ObjectiveSection(measures, years, hasCurrent);
        List<Objective.Goal> goals = new ArrayList<>();
        items(section.get("maximise")).forEach(item -> goals.add(reader.goal(item, 1)));
        items(section.get("minimise")).forEach(item -> goals.add(reader.goal(item, -1)));
        List<Objective.Constraint> constraints = items(section.get("constraints")).stream()
                .map(reader::constraint)
                .toList();
        if (goals.isEmpty() || goals.size() + constraints.size() > MOST_TERMS) {
            section.error("give something to maximise or minimise, and at most " + MOST_TERMS
                    + " goals and constraints in all");
        }
        return new Objective(goals, constraints);
    }

    private static List<Setting> items(Setting list) {
        return list.optional(Setting::items).orElse(List.of());
    }

    private Objective.Goal goal(Setting item, int sign) {
        return new Objective.Goal(term(item), sign * item.get("weight").number(1e-12, 1e12, 1));
    }

    private Objective.Constraint constraint(Setting item) {
        Term term = term(item);
        boolean atMost = !item.get("atLeast").isPresent();
        if (!atMost) {
            item.get("atMost").refuse("beside atLeast, which needs a constraint of its own");
        }
        Setting bound = item.get(atMost ? "atMost" : "atLeast");
        if (bound.is("current")) {
            if (!hasCurrent) {
                bound.error("the study has no current strategy; add strategies.current, or give a number");
            }
            return Objective.Constraint.noWorseThanCurrent(term, atMost);
        }
        if (term.statistic().isProbability()) {
            return new Objective.Constraint(term, atMost, bound.rate(0, 1));
        }
        return new Objective.Constraint(
                term,
                atMost,
                Labels.of(term.measure()).unit() == Labels.Unit.MONEY ? bound.number(-1e18, 1e18) : bound.rate(-3, 3));
    }

    private Term term(Setting item) {
        String measure =
                item.get("measure").oneOf(measures.stream().map(Measure::column).toList());
        String statistic = item.get("statistic")
                .optional(word -> word.oneOf(Stream.of(Statistic.values())
                        .filter(Statistic::hasError)
                        .map(Statistic::column)
                        .toList()))
                .orElse("");
        Measure named = measure.isEmpty() ? Measure.ASSETS : Measure.valueOf(measure.toUpperCase(Locale.ROOT));
        Setting year = item.get("year");
        // The economic cost of a date holds that of all earlier ones, so an average would count them again and again.
        int usual = named == Measure.ECONOMIC_COST ? Term.LAST : Term.AVERAGE;
        int when = year.matches("\\d+")
                ? year.whole(1, years)
                : year.optional(word ->
                                word.oneOf(List.of("average", "last")).equals("last") ? Term.LAST : Term.AVERAGE)
                        .orElse(usual);
        return new Term(
                named,
                statistic.isEmpty() ? Statistic.MEAN : Statistic.valueOf(statistic.toUpperCase(Locale.ROOT)),
                when);
    }

    /** As maps and lists that read back the same. */
    public static Map<String, List<Map<String, Object>>> plain(Objective objective) {
        Map<String, List<Map<String, Object>>> keys = new LinkedHashMap<>();
        objective
                .goals()
                .forEach(goal -> keys.computeIfAbsent(
                                goal.weight() > 0 ? "maximise" : "minimise", key -> new ArrayList<>())
                        .add(plain(goal.term(), "weight", Math.abs(goal.weight()))));
        objective
                .constraints()
                .forEach(one -> keys.computeIfAbsent("constraints", key -> new ArrayList<>())
                        .add(plain(
                                one.term(),
                                one.atMost() ? "atMost" : "atLeast",
                                one.current() ? "current" : one.bound())));
        return keys;
    }

    private static Map<String, Object> plain(Term term, String key, Object value) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("measure", term.measure().column());
        keys.put("statistic", term.statistic().column());
        keys.put(
                "year",
                term.year() == Term.AVERAGE
                        ? "average"
                        : term.year() == Term.LAST ? "last" : Integer.toString(term.year()));
        keys.put(key, value);
        return keys;
    }
}
