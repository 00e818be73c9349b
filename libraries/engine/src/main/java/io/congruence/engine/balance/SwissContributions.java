package io.congruence.engine.balance;

import io.congruence.engine.decision.Decision;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.Arrays;
import java.util.Optional;

/**
 * The strategy's share of payroll, and in a year that starts underfunded a recovery contribution that employer and members
 * share. With A the assets, F the funding liability and a(n) the mid-year annuity at the funding rate:
 *
 * <pre>recovery = min(maximum x payroll, max(0, below x F - A) / a(years))</pre>
 *
 * The target of the fluctuation reserve is the mean of the asset classes' targets, weighted by the mix (Langmeier 2000).
 * How full the reserve is may change the employer's rate, and may hold back conditional benefits.
 */
record SwissContributions(Study study, FundingPolicy.Swiss rules, double rate, LiabilityStates liabilities)
        implements Contributions {
    /** A reserve that is exactly at its threshold in decimal has reached it. */
    private static final double ROUNDING = 1e-12;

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
        double[] target = position.portfolio().mean(rules.reserveTarget());
        for (int s = 0; s < payroll.length; s++) {
            recovery[s] = Math.min(
                    plan.maximum() * payroll[s],
                    Math.max(0, plan.below() * funding[s] - position.assets()[s]) / annuity);
            double fill = fill(funding[s] > 0 ? position.assets()[s] / funding[s] : 1, target[s]);
            double adjustment = rules.reserveRules()
                    .contributions()
                    .map(line -> line.at(fill))
                    .orElse(0.0);
            employer[s] = Math.max(0, rate + adjustment) * payroll[s] + plan.employerShare() * recovery[s];
            members[s] = (1 - plan.employerShare()) * recovery[s];
        }
        return new Decision(employer, Optional.of(recovery), Optional.of(members), Optional.of(target));
    }

    /** While the reserve fills, the surplus is not the members' to have: benefits are those of a funding ratio of 100%. */
    @Override
    public double[] ratioForBenefits(double[] fundingRatio, Decision decision) {
        double[] target = decision.reserveTarget().orElseThrow();
        double[] ratio = new double[target.length];
        Arrays.setAll(
                ratio,
                s -> fill(fundingRatio[s], target[s]) < rules.reserveRules().benefitsWaitUntil() - ROUNDING
                        ? Math.min(1, fundingRatio[s])
                        : fundingRatio[s]);
        return ratio;
    }

    /** The surplus over its target. A mix that needs no reserve has a full one as soon as it is funded. */
    private static double fill(double fundingRatio, double target) {
        if (fundingRatio < 1) {
            return 0;
        }
        return target > 0 ? (fundingRatio - 1) / target : Double.POSITIVE_INFINITY;
    }
}
