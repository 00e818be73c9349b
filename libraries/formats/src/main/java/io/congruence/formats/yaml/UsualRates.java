package io.congruence.formats.yaml;

import java.util.List;
import java.util.regex.Pattern;

/**
 * How large each key's rate can plausibly be when it is written without a percent sign. {@code promotion: 0.5} lies
 * within the key's range, but 50% a year is far less likely than a forgotten sign.
 *
 * <p>A key is not listed if all of its range is plausible as a decimal. That holds for shares, weights, funding ratios,
 * multiples, correlations, and the probabilities of retiring or of changing regime.
 */
final class UsualRates {
    /** The rules of a plan, or of one of its groups. */
    private static final String PLAN = "plan(\\.groups\\.[^.]+)?\\.";

    /** Whatever lies below a key: the years of a schedule, steps by age or service, sexes and groups. */
    private static final String BELOW = "(\\..+)?";

    /** The same without steps by age or service, of which a single one may be much larger than a flat rate. */
    private static final String FLAT = "(?!.*\\.by(Age|Service)\\.)" + BELOW;

    private record Ceiling(double size, Pattern keys) {
        Ceiling(double size, String... keys) {
            this(size, Pattern.compile(String.join("|", keys)));
        }
    }

    /** Patterns of dotted paths. The lowest ceiling that matches a key applies. */
    private static final List<Ceiling> CEILINGS = List.of(
            new Ceiling(
                    0.05,
                    "assets\\.expenses" + BELOW,
                    "assumptions\\.solvency\\.spread" + BELOW,
                    "assumptions\\..*[mM]ortality\\.(improvement\\.(fe)?male\\.rate|(fe)?male\\.[ab])",
                    "assumptions\\.deathBeforeRetirement" + FLAT,
                    PLAN + "benefit\\.accrualRate" + BELOW),
            new Ceiling(
                    0.08,
                    "assumptions\\.promotion" + BELOW,
                    "assumptions\\.(merit|disability)" + FLAT,
                    "assumptions\\.solvency\\.windUpCost",
                    "economy\\.(wages\\.realGrowth|import\\.realWageGrowth|(inflation|wages)\\.volatility)" + BELOW,
                    "simulation\\.whatIfs\\..+\\.yields",
                    "(book\\.)?generations\\.\\d+\\.guaranteedRate",
                    "crediting\\.targetSpread",
                    "shifts" + BELOW),
            new Ceiling(
                    0.15,
                    "assumptions\\.[^.]+\\.(interest|salaryGrowth|inflation|creditedInterest)" + BELOW,
                    "assumptions\\.(staffGrowth|disability|deathBeforeRetirement)" + BELOW,
                    "economy\\.((rates|inflation)\\.(initial|mean)|import\\.inflation)" + BELOW,
                    "economy\\.curves\\.[^.]+\\.(yield|zeros)" + BELOW,
                    PLAN + "(indexation|deferredIndexation|benefit\\.revaluation)\\.(rate|cap)",
                    PLAN + "(benefit\\.creditedInterest|retirement\\.earlyReduction)" + BELOW,
                    "assets\\.classes\\.[^.]+\\.income" + BELOW,
                    "assets\\.holdings\\..+\\.coupon",
                    "(book\\.)?creditedRates" + BELOW,
                    "book\\.surrenderRate\\.threshold",
                    "strategies\\.contributionRates\\.step"),
            new Ceiling(
                    0.24,
                    "assumptions\\.merit" + BELOW,
                    "economy\\.factors\\.[^.]+\\.mean" + BELOW,
                    "economy\\.equities\\.[^.]+\\.mu[12]",
                    "simulation\\.whatIfs\\..+\\.(inflation|wages)",
                    "funding\\.corridor",
                    // The options of the calculations on bonds and frontiers, as is "shifts" above.
                    "(rate|rates|carry|riskless|means)(\\.\\d+)?"),
            new Ceiling(
                    0.45,
                    "assumptions\\.resignation" + FLAT,
                    "economy\\.(rates|factors\\.[^.]+)\\.volatility" + BELOW,
                    PLAN + "memberContribution" + BELOW,
                    "book\\.surrenderRate(\\.base)?",
                    "funding\\.recovery\\.maximum"),
            new Ceiling(
                    0.95,
                    "assumptions\\.longevity\\.shock",
                    PLAN + "(indexation|deferredIndexation)\\.arrears",
                    "funding\\.reserveTarget" + BELOW,
                    "strategies\\.contributionRates" + BELOW));

    private UsualRates() {}

    /** Whether a decimal, of either sign, is too large to be believed for the key at this dotted path. */
    static boolean isDoubtful(String key, double rate) {
        return CEILINGS.stream()
                .anyMatch(ceiling -> Math.abs(rate) > ceiling.size()
                        && ceiling.keys().matcher(key).matches());
    }
}
