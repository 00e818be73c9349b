package io.congruence.engine.balance;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.Optional;
import java.util.function.IntFunction;

/** Deficits on both bases are amortised, and a holiday is the lesser of the two surpluses. */
final class Quebec2009Contributions extends QuebecContributions {
    private final FundingPolicy.Quebec2009 rules;

    Quebec2009Contributions(Study study, FundingPolicy.Quebec2009 rules, LiabilityStates liabilities) {
        super(study, rules.valuations(), rules.solvencyYears(), liabilities);
        this.rules = rules;
    }

    @Override
    IntFunction<Valuation> valuations(Position position, double fundingAnnuity) {
        double[] funding = position.promises().get(Owed.FUNDING_LIABILITY);
        double[] solvency = position.promises().get(Owed.SOLVENCY_LIABILITY);
        double[] serviceCost = liabilities.at(Series.SERVICE_COST, position.date());
        double[] rate = liabilities.at(Series.SOLVENCY_RATE, position.date());
        FundingPolicy.Valuations common = rules.valuations();
        return s -> {
            double netAssets = netAssets(position, s);
            double fundingSurplus = position.assets()[s] - funding[s];
            double solvencySurplus = netAssets - solvency[s];
            double fundingPayment = Math.max(0, -fundingSurplus) / fundingAnnuity;
            double solvencyPayment = 0;
            if (solvencySurplus < 0) {
                double v = 1 / (1 + rate[s]);
                int overlap = fundingPayment > 0 ? Math.min(rules.solvencyYears(), common.fundingYears()) : 0;
                double annuity = Contributions.midYearAnnuity(v, rules.solvencyYears());
                double alreadyScheduled = fundingPayment
                        * (overlap == rules.solvencyYears() ? annuity : Contributions.midYearAnnuity(v, overlap));
                solvencyPayment = Math.max(0, -solvencySurplus - alreadyScheduled) / annuity;
            }
            boolean inDeficit = fundingSurplus < 0 || solvencySurplus < 0;
            boolean allowed = !inDeficit && netAssets >= common.holidaySolvency() * solvency[s];
            boolean wanted = common.holiday() == FundingPolicy.Holiday.WHEN_ALLOWED
                    || fundingSurplus > rules.taxLimit().on(funding[s], serviceCost[s]);
            return new Valuation(
                    inDeficit,
                    0,
                    fundingPayment,
                    solvencyPayment,
                    allowed && wanted ? Math.min(fundingSurplus, solvencySurplus) : 0);
        };
    }

    @Override
    Optional<double[]> reserveTarget(double[] loadings) {
        return Optional.empty();
    }
}
