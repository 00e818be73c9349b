package io.congruence.engine.balance;

import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Service cost + amortisation - members' contributions - holiday, and at least the plan's minimum.
 *
 * <p>Each valuation spreads the whole deficit afresh over level mid-year payments, which stand until the next one. A
 * holiday is a budget that is set at a valuation and drawn down until the next.
 */
abstract class QuebecContributions implements Contributions {
    final Study study;
    final LiabilityStates liabilities;

    private final FundingPolicy.Valuations rules;
    private final int solvencyYears;
    /** By scenario. */
    private final int[] lastValuation;

    private final Valuation[] filed;
    private final double[] holidayLeft;

    /**
     * What a valuation decides.
     *
     * @param yearly whether the next is due in a year
     * @param loading on the service cost
     */
    record Valuation(boolean yearly, double loading, double fundingPayment, double solvencyPayment, double holiday) {}

    QuebecContributions(Study study, FundingPolicy.Valuations rules, int solvencyYears, LiabilityStates liabilities) {
        this.study = study;
        this.rules = rules;
        this.solvencyYears = solvencyYears;
        this.liabilities = liabilities;
        lastValuation = new int[liabilities.scenarios()];
        filed = new Valuation[lastValuation.length];
        holidayLeft = new double[lastValuation.length];
    }

    /** Gives the valuation of any scenario. Takes the value of 1 a year over the funding amortisation period. */
    abstract IntFunction<Valuation> valuations(Position position, double fundingAnnuity);

    /** Takes each scenario's loading. */
    abstract Optional<double[]> reserveTarget(double[] loadings);

    @Override
    public final Decision decide(Position position) {
        int date = position.date();
        double[] serviceCost = liabilities.at(Series.SERVICE_COST, date);
        double[] members = liabilities.at(Series.MEMBER_CONTRIBUTIONS, date);
        IntFunction<Valuation> value = valuations(
                position,
                Contributions.midYearAnnuity(study.assumptions().funding()::discount, date, rules.fundingYears()));
        int calendarYear = study.valuationDate().getYear() + date;
        double[] employer = new double[filed.length];
        double[] loadings = new double[filed.length];
        for (int s = 0; s < filed.length; s++) {
            if (date == 0 || rules.calendar().isDue(calendarYear, date - lastValuation[s], filed[s].yearly())) {
                lastValuation[s] = date;
                filed[s] = value.apply(s);
                holidayLeft[s] = filed[s].holiday();
            }
            int elapsed = date - lastValuation[s];
            loadings[s] = filed[s].loading();
            double minimum = rules.minimumEmployerShare() * members[s];
            double due = serviceCost[s] * (1 + loadings[s])
                    - members[s]
                    + (elapsed < rules.fundingYears() ? filed[s].fundingPayment() : 0)
                    + (elapsed < solvencyYears ? filed[s].solvencyPayment() : 0);
            double holiday = Math.min(holidayLeft[s], Math.max(0, due - minimum));
            holidayLeft[s] -= holiday;
            employer[s] = Math.max(minimum, due - holiday);
        }
        return new Decision(employer, reserveTarget(loadings));
    }

    /** The assets that would be left to pay pensions if the plan were wound up. */
    final double netAssets(Position position, int s) {
        return position.assets()[s]
                - study.assumptions().solvency().windUpCost()
                        * position.promises().get(Owed.SOLVENCY_LIABILITY)[s];
    }
}
