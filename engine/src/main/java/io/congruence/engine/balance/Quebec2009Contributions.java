package io.congruence.engine.balance;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;

/**
 * Service cost + amortisation - members' contributions - holiday, and at least the plan's minimum.
 *
 * <p>Each valuation spreads the whole deficit afresh over level mid-year payments, which stand until the next one. A
 * holiday is a budget that is set at a valuation and drawn down until the next.
 */
final class Quebec2009Contributions implements Contributions {
    private final Study study;
    private final FundingPolicy.Quebec2009 rules;
    private final LiabilityStates liabilities;
    private final double fundingAnnuity;

    /** What the last valuation decided, by scenario. */
    private final int[] lastValuation;

    private final boolean[] inDeficit;
    private final double[] fundingPayment;
    private final double[] solvencyPayment;
    private final double[] holidayLeft;

    Quebec2009Contributions(Study study, FundingPolicy.Quebec2009 rules, LiabilityStates liabilities) {
        this.study = study;
        this.rules = rules;
        this.liabilities = liabilities;
        fundingAnnuity = midYearAnnuity(study.assumptions().funding().interest(), rules.fundingYears());
        int scenarios = liabilities.scenarios();
        lastValuation = new int[scenarios];
        inDeficit = new boolean[scenarios];
        fundingPayment = new double[scenarios];
        solvencyPayment = new double[scenarios];
        holidayLeft = new double[scenarios];
    }

    @Override
    public void employerPays(int date, double[] assets, double[] contribution) {
        double[] serviceCost = liabilities.at(Series.SERVICE_COST, date);
        double[] salaries = liabilities.at(Series.SALARIES, date);
        double[] funding = liabilities.at(Series.FUNDING_LIABILITY, date);
        double[] solvency = liabilities.at(Series.SOLVENCY_LIABILITY, date);
        double[] rate = liabilities.at(Series.SOLVENCY_RATE, date);
        int calendarYear = study.valuationDate().getYear() + date;
        for (int s = 0; s < assets.length; s++) {
            if (date == 0 || rules.calendar().isDue(calendarYear, date - lastValuation[s], inDeficit[s])) {
                lastValuation[s] = date;
                revalue(s, assets[s], funding[s], solvency[s], serviceCost[s], rate[s]);
            }
            int elapsed = date - lastValuation[s];
            double members = study.plan().memberContribution() * salaries[s];
            double minimum = rules.minimumEmployerShare() * members;
            double due = serviceCost[s]
                    - members
                    + (elapsed < rules.fundingYears() ? fundingPayment[s] : 0)
                    + (elapsed < rules.solvencyYears() ? solvencyPayment[s] : 0);
            double holiday = Math.min(holidayLeft[s], Math.max(0, due - minimum));
            holidayLeft[s] -= holiday;
            contribution[s] = Math.max(minimum, due - holiday);
        }
    }

    private void revalue(int s, double assets, double funding, double solvency, double serviceCost, double rate) {
        double netAssets = assets - study.assumptions().solvency().windUpCost() * solvency;
        double fundingSurplus = assets - funding;
        double solvencySurplus = netAssets - solvency;
        inDeficit[s] = fundingSurplus < 0 || solvencySurplus < 0;
        fundingPayment[s] = Math.max(0, -fundingSurplus) / fundingAnnuity;
        solvencyPayment[s] = 0;
        if (solvencySurplus < 0) {
            int overlap = Math.min(rules.solvencyYears(), rules.fundingYears());
            double alreadyScheduled = fundingPayment[s] > 0 ? fundingPayment[s] * midYearAnnuity(rate, overlap) : 0;
            solvencyPayment[s] =
                    Math.max(0, -solvencySurplus - alreadyScheduled) / midYearAnnuity(rate, rules.solvencyYears());
        }
        boolean allowed = !inDeficit[s] && netAssets >= rules.holidaySolvency() * solvency;
        boolean compulsory = fundingSurplus > Math.min(0.2 * funding, Math.max(2 * serviceCost, 0.1 * funding));
        boolean taken = allowed && (compulsory || rules.holiday() == FundingPolicy.Holiday.WHEN_ALLOWED);
        holidayLeft[s] = taken ? Math.min(fundingSurplus, solvencySurplus) : 0;
    }

    /** The value of 1 paid in the middle of each of the coming years. */
    private static double midYearAnnuity(double rate, int years) {
        double v = 1 / (1 + rate);
        double sum = 0;
        for (int n = 0; n < years; n++) {
            sum = 1 + v * sum;
        }
        return sum * Math.sqrt(v);
    }
}
