package io.congruence.engine.balance;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import java.util.Arrays;

/** One strategy's funding policy at work in a batch of scenarios. It may remember earlier years. */
interface Contributions {
    /** Sets what the employer pays in the year that follows the date, by scenario. Dates come in order, from 0. */
    void employerPays(int date, double[] assets, double[] contribution);

    static Contributions of(Study study, Strategy strategy, LiabilityStates liabilities) {
        if (study.funding() instanceof FundingPolicy.Quebec2009 rules) {
            return new Quebec2009Contributions(study, rules, liabilities);
        }
        double rate = strategy.contributionRate()
                .orElseThrow(() -> new IllegalArgumentException("fixed-rate funding needs a contribution rate"));
        return (date, assets, contribution) -> {
            double[] salaries = liabilities.at(Series.SALARIES, date);
            Arrays.setAll(contribution, s -> rate * salaries[s]);
        };
    }
}
