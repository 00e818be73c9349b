package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.liability.Layer;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The indexation and interest that one strategy grants to one group, year after year, by scenario. */
final class Awards {
    /** A funding ratio that is exactly a threshold in decimal is not above it. */
    private static final double ROUNDING = 1e-12;

    private final Group rules;
    private final LiabilityStates states;
    /** By the start of a layer: by how much its pensions would be higher had they been indexed in full. */
    private final Map<Integer, double[]> arrears = new HashMap<>();

    private final Map<Integer, double[]> growths = new HashMap<>();
    private final double[] indexation;
    private final double[] inFull;
    private final double[] catchUp;
    private final double[] interest;

    Awards(Group rules, LiabilityStates states) {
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
        if (rules.indexation() instanceof Indexation.Conditional rule) {
            for (int s = 0; s < indexation.length; s++) {
                double aim = rule.full().increase(prices[s], wages[s]);
                inFull[s] = 1 + aim;
                indexation[s] = 1 + aim * rule.granted().at(fundingRatio[s]);
                catchUp[s] = fundingRatio[s] > rule.catchUpAbove() + ROUNDING ? rule.catchUpShare() : 0;
            }
        } else {
            Arrays.setAll(indexation, s -> 1 + rules.indexation().increase(prices[s], wages[s]));
        }
        if (rules.benefit() instanceof Benefit.CashBalance account) {
            if (account.interest() instanceof Benefit.ConditionalInterest rule) {
                Arrays.setAll(interest, s -> 1 + rule.byFundingRatio().at(fundingRatio[s]));
            } else {
                Arrays.fill(
                        interest,
                        1 + ((Benefit.FixedInterest) account.interest()).rate().at(date - 1));
            }
        }
    }

    /** One plus the year's credited interest. */
    double[] interest() {
        return interest;
    }

    /** One plus the year's increase of the pensions of this start. Each start catches up only what it has itself missed. */
    double[] indexation(int start) {
        if (!(rules.indexation() instanceof Indexation.Conditional rule)) {
            return indexation;
        }
        return growths.computeIfAbsent(start, unused -> {
            double[] missed = arrears.computeIfAbsent(
                    start, first -> Vectors.filled(indexation.length, first == Layer.Key.OPENING ? rule.arrears() : 0));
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
