package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.Optional;

/**
 * Quebec's valuation from 2016, which funds a stabilisation provision p in place of solvency. With A the assets, N the
 * assets net of wind-up costs, F and S the funding and solvency liabilities, and a(n) the mid-year annuity:
 *
 * <pre>
 * service cost is loaded by p
 * funding payment = max(0, (1 + p - corridor) F - A) / a(fundingYears)
 * holiday         = max(0, min(A - (1 + p + corridor) F, N - holidaySolvency x S))
 * </pre>
 *
 * The figures and their source are in the dated file {@code quebec-2016.yaml} of the formats library.
 */
final class Quebec2016Contributions extends QuebecContributions {
    private final FundingPolicy.Quebec2016 rules;

    Quebec2016Contributions(Study study, FundingPolicy.Quebec2016 rules, LiabilityStates liabilities) {
        super(study, rules.valuations(), 0, liabilities);
        this.rules = rules;
    }

    @Override
    Valuation value(Position position, double fundingAnnuity) {
        double[] assets = position.assets();
        double[] funding = position.obligations().get(LiabilityFigure.FUNDING_LIABILITY);
        double[] solvency = position.obligations().get(LiabilityFigure.SOLVENCY_LIABILITY);
        double[] variableYield = position.portfolio().mean(rules.variableYield());
        double[] durationRatio = Vectors.ratio(
                position.portfolio().duration(assets), position.obligations().get(LiabilityFigure.FUNDING_DURATION));
        FundingPolicy.Valuations common = rules.valuations();
        double[] netAssets = netAssets(position);
        Valuation result = new Valuation(assets.length);
        for (int s = 0; s < assets.length; s++) {
            double provision = rules.provisionFor(variableYield[s], durationRatio[s]);
            double deficit = (1 + provision - rules.corridor()) * funding[s] - assets[s];
            double usable = Math.min(
                    assets[s] - (1 + provision + rules.corridor()) * funding[s],
                    netAssets[s] - common.holidaySolvency() * solvency[s]);
            result.yearly[s] = assets[s] < rules.yearlyBelow() * funding[s];
            result.loading[s] = provision;
            result.fundingPayment[s] = Math.max(0, deficit) / fundingAnnuity;
            result.holiday[s] = common.holiday() == FundingPolicy.Holiday.WHEN_ALLOWED ? Math.max(0, usable) : 0;
        }
        return result;
    }

    @Override
    Optional<double[]> reserveTarget(double[] loadings) {
        return Optional.of(loadings);
    }
}
