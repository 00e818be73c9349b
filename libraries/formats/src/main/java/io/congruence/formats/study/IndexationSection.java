package io.congruence.formats.study;

import io.congruence.engine.Line;
import io.congruence.engine.study.Indexation;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.yaml.Setting;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a rule of indexation. The defaults of a conditional one are those of Gagné (2008), table 2.2. */
final class IndexationSection {
    private static final List<String> KEYS =
            List.of("rate", "share", "cap", "index", "from", "full", "catchUp", "arrears");

    /** The values of {@code rule}. */
    private enum Rule {
        NONE,
        FIXED,
        CPI,
        WAGES,
        CONDITIONAL
    }

    private IndexationSection() {}

    /** Any rule but the conditional one. */
    static Indexation promised(Setting section) {
        return read(section, EnumSet.complementOf(EnumSet.of(Rule.CONDITIONAL)));
    }

    static Indexation inPayment(Setting section) {
        return read(section, EnumSet.allOf(Rule.class));
    }

    /** Deferred pensions that are indexed conditionally share the terms of pensions in payment. */
    static Indexation deferred(Setting section, Indexation inPayment) {
        if (!section.get("rule").is("conditional")) {
            return promised(section);
        }
        section.refuseUnread(KEYS, "here, since the terms are those of indexation");
        if (inPayment.conditional().isPresent()) {
            return inPayment;
        }
        section.get("rule").error("deferred pensions can be indexed conditionally only if pensions in payment are");
        return new Indexation.None();
    }

    private static Indexation read(Setting section, Set<Rule> allowed) {
        Optional<Rule> rule = Kinds.read(section.get("rule"), allowed);
        if (rule.isEmpty()) {
            // The error is reported, so this stand-in is never valued.
            return new Indexation.None();
        }
        Indexation indexation = switch (rule.get()) {
            case NONE -> new Indexation.None();
            case FIXED -> new Indexation.Fixed(section.get("rate").rate(0, 0.2));
            case CPI -> linked(section, Indexation.Index.PRICES);
            case WAGES -> linked(section, Indexation.Index.WAGES);
            case CONDITIONAL -> conditional(section);
        };
        section.refuseUnread(KEYS, "with rule: " + Words.of(rule.get()));
        return indexation;
    }

    private static Indexation.Linked linked(Setting section, Indexation.Index index) {
        return new Indexation.Linked(
                index, section.get("share").rate(0, 2, 1), section.get("cap").rate(0, 0.5, Double.POSITIVE_INFINITY));
    }

    private static Indexation conditional(Setting section) {
        Indexation.Linked aim = linked(section, section.get("index").choice(Indexation.Index.WAGES));
        double from = section.get("from").rate(0, 5, 1.1);
        double full = section.get("full").rate(0, 5, 1.2);
        if (full <= from && section.isSound()) {
            section.error("full, " + Numbers.percent(full) + ", must be above from, " + Numbers.percent(from));
        }
        Setting catchUp = section.get("catchUp");
        boolean none = catchUp.is("none");
        double above = none ? Double.POSITIVE_INFINITY : catchUp.get("above").rate(0, 10, 1.3);
        if (above < full && section.isSound()) {
            catchUp.error("catching up from " + Numbers.percent(above) + " would start before indexation is full, at "
                    + Numbers.percent(full));
        }
        return new Indexation.Conditional(
                aim,
                Line.through(Map.of(from, 0.0, full > from ? full : from + 1, 1.0)),
                above,
                none ? 0 : catchUp.get("share").rate(0.0001, 1, 1),
                section.get("arrears").rate(0, 2, 0));
    }
}
