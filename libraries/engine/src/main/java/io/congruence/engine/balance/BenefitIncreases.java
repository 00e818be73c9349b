package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.liability.Layer;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The indexation and credited interest that one strategy grants to one group of members, by scenario. Both are decided
 * from the funding ratio at a year's start, and granted at its end.
 *
 * <p>Conditional indexation follows Gagné (2008, table 2.2). With f the full increase, g the share granted, c the share
 * caught up and a the arrears, all as decimals, a pension is multiplied by
 *
 * <pre>1 + g f + c ((1 + a)(1 + f) - (1 + g f))</pre>
 *
 * and the arrears become (1 + a)(1 + f) over that, less 1.
 */
final class BenefitIncreases {
    /** A funding ratio that is exactly a threshold in decimal is not above it. */
    private static final double ROUNDING = 1e-12;

    private final Group rules;
    private final LiabilityStates states;
    /** By the date on which pensions started: how much higher they would be had they been indexed in full. */
    private final Map<Integer, double[]> arrears = new HashMap<>();

    private final Map<Integer, double[]> growths = new HashMap<>();
    private final double[] indexation;
    private final double[] inFull;
    private final double[] catchUp;
    private final double[] interest;

    BenefitIncreases(Group rules, LiabilityStates states) {
        this.rules = rules;
        this.states = states;
        indexation = new double[states.scenarios()];
        inFull = new double[states.scenarios()];
        catchUp = new double[states.scenarios()];
        interest = new double[states.scenarios()];
    }

    /** Decides the year that ends on the date, from the funding ratio at its start. */
    void decide(int date, double[] fundingRatio) {
        growths.clear();
        double[] prices = states.get(Series.PRICE_INDEX).rise(date);
        double[] wages = states.get(Series.WAGE_INDEX).rise(date);
        Optional<Indexation.Conditional> conditional = rules.indexation().conditional();
        if (conditional.isPresent()) {
            Indexation.Conditional rule = conditional.get();
            for (int s = 0; s < indexation.length; s++) {
                double aim = rule.full().increase(prices[s], wages[s]);
                inFull[s] = 1 + aim;
                indexation[s] = 1 + aim * rule.granted().at(fundingRatio[s]);
                catchUp[s] = fundingRatio[s] > rule.catchUpAbove() + ROUNDING ? rule.catchUpShare() : 0;
            }
        } else {
            Arrays.setAll(indexation, s -> 1 + rules.indexation().increase(prices[s], wages[s]));
        }
        rules.benefit()
                .account()
                .ifPresent(account ->
                        Arrays.setAll(interest, s -> 1 + account.interest().credited(date - 1, fundingRatio[s])));
    }

    /** One plus the year's credited interest. */
    double[] interest() {
        return interest;
    }

    /** One plus the year's increase of pensions that started on this date. They catch up only what they have missed. */
    double[] indexation(int start) {
        Optional<Indexation.Conditional> rule = rules.indexation().conditional();
        if (rule.isEmpty()) {
            return indexation;
        }
        return growths.computeIfAbsent(start, unused -> {
            double[] missed = arrears.computeIfAbsent(
                    start,
                    first -> Vectors.filled(
                            indexation.length,
                            first == Layer.Key.OPENING ? rule.get().arrears() : 0));
            double[] growth = new double[missed.length];
            for (int s = 0; s < growth.length; s++) {
                double aim = (1 + missed[s]) * inFull[s];
                growth[s] = indexation[s] + catchUp[s] * (aim - indexation[s]);
                missed[s] = aim / growth[s] - 1;
            }
            return growth;
        });
    }

    /** After the year's increase; empty unless indexation is conditional. */
    Optional<double[]> arrears(int start) {
        return Optional.ofNullable(arrears.get(start));
    }
}
