package io.congruence.formats.report;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Advice;
import io.congruence.engine.decision.Choice;
import io.congruence.engine.decision.GridEdge;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.formats.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a reader must know before relying on a verdict.
 *
 * @param code for programs; {@code docs/decisions.md} lists them
 */
public record Caution(String code, String text) {
    /** Up to here, a share of the rate risk above 100% is within the accuracy of its measure. */
    private static final double OVER_HEDGED = 1.05;

    /** Below this, the worst 5% are fewer than five scenarios. */
    private static final int FEW_SCENARIOS = 100;

    private static final double RUNAWAY_FUNDING_RATIO = 3;

    /** On the strategy that the verdict names, the gravest first. */
    public static List<Caution> of(Advice advice) {
        Choice named = advice.named();
        String strategy = "Strategy " + named.id();
        int scenarios = advice.evidence().scenarios();
        List<Caution> all = new ArrayList<>();
        if (advice.ruin(named) > 0) {
            all.add(new Caution(
                    "ruin",
                    strategy + " runs out of money " + inScenarios(advice, named)
                            + ". Benefits are then unpaid, unless the employer meets the shortfall."));
        }
        if (!advice.isFeasible(named)) {
            all.add(new Caution("infeasible", "No strategy meets the constraints. Widen the grid, or relax them."));
        }
        if (!named.limitBreaches().isEmpty()) {
            all.add(new Caution(
                    "limit-breach",
                    strategy + " is above an investment limit: "
                            + named.limitBreaches().entrySet().stream()
                                    .map(limit -> limit.getKey() + " at " + Labels.weight(limit.getValue()))
                                    .collect(Collectors.joining(", "))
                            + "."));
        }
        if (scenarios == 1) {
            all.add(
                    new Caution(
                            "deterministic",
                            "One path compares strategies, but cannot rank their risk. Run the study on random scenarios before you choose."));
        } else if (scenarios < FEW_SCENARIOS) {
            all.add(new Caution(
                    "few-scenarios",
                    scenarios + " scenarios say little about the worst 5% of outcomes. Run 1,000 or more."));
        }
        overHedged(advice, named).ifPresent(all::add);
        advice.saferRival().ifPresent(rival -> all.add(saferRival(advice, rival)));
        if (!advice.edges().isEmpty()) {
            all.add(new Caution(
                    "edge-of-grid",
                    "Strategy " + advice.first().id() + " lies on the edge of the grid. Nothing was tried "
                            + beyond(advice.edges()) + ". A wider grid may hold a better one."));
        }
        runOff(advice, named).ifPresent(all::add);
        runawaySurplus(advice).ifPresent(all::add);
        return List.copyOf(all);
    }

    static String inScenarios(Advice advice, Choice strategy) {
        double ruin = advice.ruin(strategy);
        if (advice.evidence().scenarios() == 1) {
            return ruin > 0 ? "on the central path" : "not on the central path";
        }
        return ruin == 1
                ? "in every scenario"
                : "in "
                        + Numbers.percent(BigDecimal.valueOf(ruin)
                                .round(new MathContext(3, RoundingMode.DOWN))
                                .doubleValue())
                        + " of scenarios";
    }

    private static Optional<Caution> overHedged(Advice advice, Choice named) {
        double share = named.rateRiskHedged().orElse(0);
        return share <= OVER_HEDGED
                ? Optional.empty()
                : Optional.of(new Caution(
                        "over-hedged",
                        "Strategy " + named.id() + " offsets " + Labels.share(share)
                                + " of the liability's rate risk at the start"
                                + (advice.openingSwapNotional(named) > 0 ? "" : ", with its bonds alone")
                                + ". It loses when rates rise."));
    }

    private static Caution saferRival(Advice advice, Choice rival) {
        Term risk = new Term(Measure.ECONOMIC_COST, Statistic.P95, Term.LAST);
        return new Caution(
                "safer-rival",
                "The mean cost of " + Labels.named(rival) + " is within sampling error of strategy "
                        + advice.first().id() + "'s, and it is clearly safer: its " + Labels.of(risk) + " is "
                        + Labels.money(advice.figure(rival, risk).orElseThrow()) + ", against "
                        + Labels.money(advice.figure(advice.first(), risk).orElseThrow()) + ".");
    }

    private static String beyond(List<GridEdge> edges) {
        return Stream.of(true, false)
                .filter(highest -> edges.stream().anyMatch(edge -> edge.highest() == highest))
                .map(highest -> edges.stream()
                        .filter(edge -> edge.highest() == highest)
                        .map(Caution::edge)
                        .collect(Collectors.joining(" or ", highest ? "above " : "below ", "")))
                .collect(Collectors.joining(", nor "));
    }

    private static String edge(GridEdge edge) {
        String value = Labels.weight(edge.value());
        return switch (edge.axis()) {
            case WEIGHT -> value + " " + edge.assetClass();
            case HEDGE_RATIO -> "a hedge ratio of " + value;
            case CONTRIBUTION_RATE -> "a contribution rate of " + value;
        };
    }

    private static Optional<Caution> runOff(Advice advice, Choice named) {
        for (Measure ratio : List.of(Measure.FUNDING_RATIO, Measure.COVER_RATIO)) {
            OptionalInt last = advice.evidence().lastYear(named.id(), ratio);
            if (last.isPresent() && last.getAsInt() < advice.evidence().years()) {
                return Optional.of(
                        new Caution(
                                "run-off",
                                "After year " + last.getAsInt()
                                        + " the liability has run off, to less than a tenth of its peak. The "
                                        + ratio.label()
                                        + " is left out from then on, and \"at the end\" means that year for it. Later years show little more than what any assets that are left go on earning."));
            }
        }
        return Optional.empty();
    }

    /** Of any strategy, since the report shows them all. */
    private static Optional<Caution> runawaySurplus(Advice advice) {
        Term mean = new Term(Measure.FUNDING_RATIO, Statistic.MEAN, Term.LAST);
        double highest = advice.strategies().stream()
                .mapToDouble(strategy -> advice.figure(strategy, mean).orElse(0))
                .max()
                .orElse(0);
        return highest <= RUNAWAY_FUNDING_RATIO
                ? Optional.empty()
                : Optional.of(
                        new Caution(
                                "runaway-surplus",
                                "The mean funding ratio ends as high as " + Labels.share(highest)
                                        + ". The study's rules let a surplus compound, which a real board would spend long before. Rely on a shorter horizon."));
    }
}
