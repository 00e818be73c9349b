package io.congruence.engine.balance;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import java.util.Optional;

/** Applies a funding policy to one strategy in a batch of scenarios. Each policy has one class, which may keep state from year to year. */
interface Contributions {
    /** The fund on a date, by scenario, with its portfolio for the year that follows. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are shared, and the records never compared.
    record Position(int date, double[] assets, StrategyLiabilities obligations, Portfolio portfolio) {}

    /**
     * The contributions of the year that follows a date, by scenario, in money.
     *
     * @param employer all that the employer pays
     * @param recovery the recovery contribution of employer and members together
     * @param membersRecovery the members' part of it
     * @param reserveTarget a share of the funding liability
     */
    @SuppressWarnings("ArrayRecordComponent") // Rows are shared, and the records never compared.
    record Decision(
            double[] employer,
            Optional<double[]> recovery,
            Optional<double[]> membersRecovery,
            Optional<double[]> reserveTarget) {
        Decision(double[] employer, Optional<double[]> reserveTarget) {
            this(employer, Optional.empty(), Optional.empty(), reserveTarget);
        }
    }

    /** Called once for each date, in order from the valuation date. */
    Decision decide(Position position);

    /** The funding ratio from which the coming year's conditional interest and indexation are read. */
    default double[] ratioForBenefits(double[] fundingRatio, Decision decision) {
        return fundingRatio;
    }

    static Contributions of(Study study, Strategy strategy, LiabilityStates liabilities) {
        return study.funding().accept(new FundingPolicy.Visitor<Contributions>() {
            @Override
            public Contributions fixedRate(FundingPolicy.FixedRate policy) {
                return new FixedRateContributions(rate(), liabilities);
            }

            @Override
            public Contributions quebec2009(FundingPolicy.Quebec2009 policy) {
                return new Quebec2009Contributions(study, policy, liabilities);
            }

            @Override
            public Contributions quebec2016(FundingPolicy.Quebec2016 policy) {
                return new Quebec2016Contributions(study, policy, liabilities);
            }

            @Override
            public Contributions swiss(FundingPolicy.Swiss policy) {
                return new SwissContributions(study, policy, rate(), liabilities);
            }

            private double rate() {
                return strategy.contributionRate()
                        .orElseThrow(
                                () -> new IllegalArgumentException("this funding policy needs a contribution rate"));
            }
        });
    }
}
