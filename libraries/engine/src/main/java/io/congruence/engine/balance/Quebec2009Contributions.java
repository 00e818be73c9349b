package io.congruence.engine.balance;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.Optional;

/** Deficits on both bases are amortised, and a holiday is the lesser of the two surpluses. */
final class Quebec2009Contributions extends QuebecContributions {
    private final FundingPolicy.Quebec2009 rules;

    Quebec2009Contributions(Study study, FundingPolicy.Quebec2009 rules, LiabilityStates liabilities) {
        super(study, rules.valuations(), rules.solvencyYears(), liabilities);
        this.rules = rules;
    }

    @Override
    Valuation value(Position position, double fundingAnnuity) {
        double[] assets = position.assets();
        double[] funding = position.promises().get(Owed.FUNDING_LIABILITY);
        double[] solvency = position.promises().get(Owed.SOLVENCY_LIABILITY);
        double[] serviceCost = liabilities.at(Series.SERVICE_COST, position.date());
        double[] rates = liabilities.at(Series.SOLVENCY_RATE, position.date());
        double[] netAssets = netAssets(position);
        FundingPolicy.Valuations common = rules.valuations();
        double[] annuity = Contributions.midYearAnnuities(rates, rules.solvencyYears());
        // Funding payments count towards the solvency deficit for as long as both are paid.
        double[] overlap = common.fundingYears() < rules.solvencyYears()
                ? Contributions.midYearAnnuities(rates, common.fundingYears())
                : annuity;
        Valuation result = new Valuation(assets.length);
        for (int s = 0; s < assets.length; s++) {
            result.fundingPayment[s] = Math.max(0, funding[s] - assets[s]) / fundingAnnuity;
        }
        for (int s = 0; s < assets.length; s++) {
            result.solvencyPayment[s] =
                    Math.max(0, solvency[s] - netAssets[s] - result.fundingPayment[s] * overlap[s]) / annuity[s];
        }
        for (int s = 0; s < assets.length; s++) {
            double fundingSurplus = assets[s] - funding[s];
            double surplus = Math.min(fundingSurplus, netAssets[s] - solvency[s]);
            result.yearly[s] = surplus < 0;
            if (netAssets[s] >= common.holidaySolvency() * solvency[s]
                    && (common.holiday() == FundingPolicy.Holiday.WHEN_ALLOWED
                            || fundingSurplus > rules.taxLimit().on(funding[s], serviceCost[s]))) {
                result.holiday[s] = Math.max(0, surplus);
            }
        }
        return result;
    }

    @Override
    Optional<double[]> reserveTarget(double[] loadings) {
        return Optional.empty();
    }
}
