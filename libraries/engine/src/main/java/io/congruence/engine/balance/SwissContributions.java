package io.congruence.engine.balance;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.Optional;

/** The strategy's rate of payroll, and in an underfunded year a recovery contribution that both sides share. */
record SwissContributions(Study study, FundingPolicy.Swiss rules, double rate, LiabilityStates liabilities)
        implements Contributions {
    @Override
    public Decision decide(Position position) {
        FundingPolicy.Recovery plan = rules.recovery();
        double annuity =
                Contributions.midYearAnnuity(study.assumptions().funding()::discount, position.date(), plan.years());
        double[] payroll = liabilities.at(Series.PAYROLL, position.date());
        double[] funding = position.promises().get(Owed.FUNDING_LIABILITY);
        double[] recovery = new double[payroll.length];
        double[] employer = new double[payroll.length];
        double[] members = new double[payroll.length];
        for (int s = 0; s < payroll.length; s++) {
            recovery[s] = Math.min(
                    plan.maximum() * payroll[s],
                    Math.max(0, plan.below() * funding[s] - position.assets()[s]) / annuity);
            employer[s] = rate * payroll[s] + plan.employerShare() * recovery[s];
            members[s] = (1 - plan.employerShare()) * recovery[s];
        }
        return new Decision(
                employer,
                Optional.of(recovery),
                Optional.of(members),
                Optional.of(position.portfolio().mean(rules.reserveTarget())));
    }
}
