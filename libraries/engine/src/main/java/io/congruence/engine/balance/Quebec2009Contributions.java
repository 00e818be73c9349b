package io.congruence.engine.balance;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.Optional;

/**
 * Quebec's valuation from the end of 2009 (Gagné 2008, section 3.2). With A the assets, N the assets net of wind-up costs,
 * F and S the funding and solvency liabilities, and a(n) the mid-year annuity on each basis:
 *
 * <pre>
 * funding payment  = max(0, F - A) / a(fundingYears)
 * solvency payment = max(0, S - N - funding payments due within solvencyYears, discounted) / a(solvencyYears)
 * holiday          = max(0, min(A - F, N - S)), if N / S is at least holidaySolvency
 * </pre>
 */
final class Quebec2009Contributions extends QuebecContributions {
    private final FundingPolicy.Quebec2009 rules;

    Quebec2009Contributions(Study study, FundingPolicy.Quebec2009 rules, LiabilityStates liabilities) {
        super(study, rules.valuations(), rules.solvencyYears(), liabilities);
        this.rules = rules;
    }

    @Override
    Valuation value(Position position, double fundingAnnuity) {
        double[] assets = position.assets();
        double[] funding = position.obligations().get(LiabilityFigure.FUNDING_LIABILITY);
        double[] solvency = position.obligations().get(LiabilityFigure.SOLVENCY_LIABILITY);
        double[] serviceCost = liabilities.at(Series.SERVICE_COST, position.date());
        double[] rates = liabilities.at(Series.SOLVENCY_RATE, position.date());
        double[] netAssets = netAssets(position);
        FundingPolicy.Valuations common = rules.valuations();
        double[] annuity = AnnuitiesCertain.midYearAnnuities(rates, rules.solvencyYears());
        // Funding payments count towards the solvency deficit for as long as both are paid.
        double[] overlap = common.fundingYears() < rules.solvencyYears()
                ? AnnuitiesCertain.midYearAnnuities(rates, common.fundingYears())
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
