package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Study;

/**
 * What a strategy has cost the employer by each date, in money of the valuation date:
 *
 * <pre>cost(t) = sum over years u up to t of (contribution(u) x sqrt(D(u - 1) D(u)) + shortfall(u) x D(u))  +  deficit(t) x D(t)</pre>
 *
 * D is the discount factor of the scenario's cash account. Contributions fall at mid-year. A shortfall is measured at
 * the year's end, with the fund's return on it. A fund that starts the year empty has no return, so its shortfall is discounted
 * from the times of its payments. A surplus counts in full, as a negative deficit.
 */
final class EconomicCost {
    private EconomicCost() {}

    /** Adds the deficit and the economic cost to outcomes that have every other measure. */
    static void record(Study study, LiabilityStates liabilities, Outcomes outcomes) {
        double[] paid = new double[outcomes.scenarios()];
        for (int year = 0; year <= outcomes.years(); year++) {
            double[] deficit = outcomes.fill(Measure.DEFICIT, year);
            switch (study.appraisal().deficitBasis()) {
                case SOLVENCY ->
                    Vectors.add(
                            deficit,
                            1 + study.assumptions().solvency().windUpCost(),
                            outcomes.at(Measure.SOLVENCY_LIABILITY, year));
                case FUNDING -> Vectors.add(deficit, 1, outcomes.at(Measure.FUNDING_LIABILITY, year));
            }
            Vectors.add(deficit, -1, outcomes.at(Measure.ASSETS, year));
            // States that a program has put together by itself may lack the discount factors.
            if (liabilities.series().contains(Series.DISCOUNT_FACTOR)) {
                double[] closing = liabilities.at(Series.DISCOUNT_FACTOR, year);
                if (year > 0) {
                    addPayments(paid, study, outcomes, year, liabilities.at(Series.DISCOUNT_FACTOR, year - 1), closing);
                }
                outcomes.copy(Measure.ECONOMIC_COST, year, paid);
                Vectors.add(outcomes.fill(Measure.ECONOMIC_COST, year), 1, deficit, closing);
            }
        }
    }

    private static void addPayments(
            double[] paid, Study study, Outcomes outcomes, int year, double[] opening, double[] closing) {
        double[] contribution = outcomes.at(Measure.EMPLOYER_CONTRIBUTION, year);
        double[] shortfall = outcomes.at(Measure.SHORTFALL, year);
        double[] assets = outcomes.at(Measure.ASSETS, year - 1);
        double paymentTime = study.plan().payment().meanTime();
        for (int s = 0; s < paid.length; s++) {
            double midYear = Math.sqrt(opening[s] * closing[s]);
            paid[s] += contribution[s] * midYear + shortfall[s] * (assets[s] > 0 ? closing[s] : midYear);
            if (assets[s] <= 0 && shortfall[s] > 0) {
                // An empty fund has no expenses, so the rest of its outgo is pensions.
                double pensions = outcomes.at(Measure.OUTGO, year)[s] - outcomes.at(Measure.LUMP_SUMS, year)[s];
                paid[s] += pensions * (opening[s] * Math.pow(closing[s] / opening[s], paymentTime) - midYear);
            }
        }
    }
}
