package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** One strategy's funding policy at work in a batch of scenarios. It may remember earlier years. */
interface Contributions {
    /** The fund on a date, by scenario, with its portfolio for the year that follows. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are shared, and the records never compared.
    record Position(int date, double[] assets, Promises promises, Portfolio portfolio) {}

    /**
     * By scenario, for the year that follows the date.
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

    /** Dates come in order, from 0. */
    Decision decide(Position position);

    static Contributions of(Study study, Strategy strategy, LiabilityStates liabilities) {
        if (study.funding() instanceof FundingPolicy.Quebec2009 rules) {
            return new Quebec2009Contributions(study, rules, liabilities);
        }
        if (study.funding() instanceof FundingPolicy.Quebec2016 rules) {
            return new Quebec2016Contributions(study, rules, liabilities);
        }
        double rate = strategy.contributionRate()
                .orElseThrow(() -> new IllegalArgumentException("this funding policy needs a contribution rate"));
        if (study.funding() instanceof FundingPolicy.Swiss rules) {
            return new SwissContributions(study, rules, rate, liabilities);
        }
        return position -> {
            double[] employer = new double[liabilities.scenarios()];
            Vectors.add(employer, rate, liabilities.at(Series.PAYROLL, position.date()));
            return new Decision(employer, Optional.empty());
        };
    }

    /** The same as below, at each scenario's own rate. Loops this short are vectorised. */
    static double[] midYearAnnuities(double[] rates, int years) {
        double[] discount = new double[rates.length];
        double[] first = new double[rates.length];
        for (int s = 0; s < rates.length; s++) {
            discount[s] = 1 / (1 + rates[s]);
            first[s] = Math.sqrt(discount[s]);
        }
        double[] sum = new double[rates.length];
        for (int n = 0; n < years; n++) {
            for (int s = 0; s < sum.length; s++) {
                sum[s] = first[s] + discount[s] * sum[s];
            }
        }
        return sum;
    }

    /** The value on a date of 1 paid in the middle of each of the coming years, given each date's discount factor for a year. */
    static double midYearAnnuity(IntToDoubleFunction discount, int date, int years) {
        double sum = 0;
        for (int n = years - 1; n >= 0; n--) {
            double v = discount.applyAsDouble(date + n);
            sum = Math.sqrt(v) + v * sum;
        }
        return sum;
    }
}
