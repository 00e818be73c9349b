package io.congruence.engine.balance;

import io.congruence.engine.decision.Decision;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.Optional;

/**
 * The strategy's share of payroll, and in a year that starts underfunded a recovery contribution that employer and members
 * share. With A the assets, F the funding liability and a(n) the mid-year annuity at the funding rate:
 *
 * <pre>recovery = min(maximum x payroll, max(0, below x F - A) / a(years))</pre>
 *
 * The target of the fluctuation reserve is the mean of the asset classes' targets, weighted by the mix (Langmeier 2000).
 */
record SwissContributions(Study study, FundingPolicy.Swiss rules, double rate, LiabilityStates liabilities)
        implements Contributions {
    @Override
    public Decision decide(Position position) {
        FundingPolicy.Recovery plan = rules.recovery();
        double annuity =
                AnnuitiesCertain.midYearAnnuity(study.assumptions().funding()::discount, position.date(), plan.years());
        double[] payroll = liabilities.at(Series.PAYROLL, position.date());
        double[] funding = position.obligations().get(LiabilityFigure.FUNDING_LIABILITY);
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
