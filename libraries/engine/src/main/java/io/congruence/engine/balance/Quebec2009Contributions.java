package io.congruence.engine.balance;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.Arrays;
import java.util.BitSet;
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
 *
 * With {@link PaymentSchedules}, the first two numerators are the deficits that each kind of payment must be worth.
 */
final class Quebec2009Contributions extends QuebecContributions {
    private final FundingPolicy.Quebec2009 rules;
    private final PaymentSchedules fundingPayments;
    private final PaymentSchedules solvencyPayments;

    Quebec2009Contributions(Study study, FundingPolicy.Quebec2009 rules, LiabilityStates liabilities) {
        super(study, rules.valuations(), rules.solvencyYears(), liabilities);
        this.rules = rules;
        int scheduled = rules.amortisation() == FundingPolicy.Amortisation.SCHEDULES ? liabilities.scenarios() : 0;
        fundingPayments = new PaymentSchedules(rules.valuations().fundingYears(), liabilities.years(), scheduled);
        solvencyPayments = new PaymentSchedules(rules.solvencyYears(), liabilities.years(), scheduled);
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

    @Override
    void applySchedules(Position position, BitSet valued, Valuation inForce) {
        if (rules.amortisation() != FundingPolicy.Amortisation.SCHEDULES) {
            return;
        }
        int date = position.date();
        double[] funding = position.obligations().get(LiabilityFigure.FUNDING_LIABILITY);
        double[] solvency = position.obligations().get(LiabilityFigure.SOLVENCY_LIABILITY);
        double[] rates = liabilities.at(Series.SOLVENCY_RATE, date);
        double[] netAssets = netAssets(position);
        double[] atFundingRate = AnnuitiesCertain.midYearDiscounts(
                n -> study.assumptions().funding().discount(date + n),
                rules.valuations().fundingYears());
        valued.stream().forEach(s -> {
            double[] atSolvencyRate = AnnuitiesCertain.midYearDiscounts(n -> 1 / (1 + rates[s]), rules.solvencyYears());
            fundingPayments.revise(s, date, funding[s] - position.assets()[s], atFundingRate);
            solvencyPayments.revise(
                    s,
                    date,
                    solvency[s] - netAssets[s] - fundingPayments.value(s, date, atSolvencyRate),
                    atSolvencyRate);
        });
        Arrays.setAll(inForce.fundingPayment, s -> fundingPayments.due(s, date));
        Arrays.setAll(inForce.solvencyPayment, s -> solvencyPayments.due(s, date));
    }
}
