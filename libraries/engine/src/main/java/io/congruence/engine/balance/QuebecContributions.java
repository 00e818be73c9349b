package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.decision.Decision;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Study;
import java.util.BitSet;
import java.util.Optional;

/**
 * What both of Quebec's regimes share. At mid-year the employer pays
 *
 * <pre>max(plan's minimum, service cost + amortisation - members' contributions - holiday)</pre>
 *
 * <p>The service cost is valued at the year's start, and may bear half a year's interest at the funding rate. Unless a
 * regime keeps schedules, each valuation spreads the whole deficit afresh over level mid-year payments, which stand until
 * the next one. A holiday is a budget that is set at a valuation and drawn down until the next.
 */
abstract class QuebecContributions implements Contributions {
    final Study study;
    final LiabilityStates liabilities;

    private final FundingPolicy.Valuations rules;
    private final int solvencyYears;
    /** The date of each scenario's last valuation. */
    private final int[] lastValuation;

    /** Each scenario's last valuation, less the payments that have ended and the holiday that has been taken. */
    private final Valuation filed;

    /** What a valuation decides, by scenario. */
    static final class Valuation {
        /** Whether the plan's position calls for another valuation in a year. */
        final boolean[] yearly;

        /** The share by which the service cost is raised. */
        final double[] loading;

        final double[] fundingPayment;
        final double[] solvencyPayment;
        final double[] holiday;

        Valuation(int scenarios) {
            yearly = new boolean[scenarios];
            loading = new double[scenarios];
            fundingPayment = new double[scenarios];
            solvencyPayment = new double[scenarios];
            holiday = new double[scenarios];
        }

        void take(Valuation other, int s) {
            yearly[s] = other.yearly[s];
            loading[s] = other.loading[s];
            fundingPayment[s] = other.fundingPayment[s];
            solvencyPayment[s] = other.solvencyPayment[s];
            holiday[s] = other.holiday[s];
        }
    }

    QuebecContributions(Study study, FundingPolicy.Valuations rules, int solvencyYears, LiabilityStates liabilities) {
        this.study = study;
        this.rules = rules;
        this.solvencyYears = solvencyYears;
        this.liabilities = liabilities;
        lastValuation = new int[liabilities.scenarios()];
        filed = new Valuation(lastValuation.length);
    }

    /** Values the plan in every scenario, due or not. The annuity is the value of 1 a year over the funding amortisation period. */
    abstract Valuation value(Position position, double fundingAnnuity);

    /** The reserve to report, as a share of the funding liability, given each scenario's loading. */
    abstract Optional<double[]> reserveTarget(double[] loadings);

    /** Lets a regime that keeps schedules replace the payments in force. Takes the scenarios that were valued on this date. */
    void applySchedules(Position position, BitSet valued, Valuation inForce) {}

    @Override
    public final Decision decide(Position position) {
        int date = position.date();
        double[] serviceCost = liabilities.at(Series.SERVICE_COST, date);
        double[] members = liabilities.at(Series.MEMBER_CONTRIBUTIONS, date);
        file(position);
        double interest = rules.serviceCostInterest()
                ? Math.sqrt(1 + study.assumptions().funding().interest().at(date))
                : 1;
        double[] employer = new double[members.length];
        for (int s = 0; s < employer.length; s++) {
            employer[s] = serviceCost[s] * interest * (1 + filed.loading[s])
                    - members[s]
                    + filed.fundingPayment[s]
                    + filed.solvencyPayment[s];
        }
        double share = rules.minimumEmployerShare();
        for (int s = 0; s < employer.length; s++) {
            double minimum = share * members[s];
            double holiday = Math.min(filed.holiday[s], Math.max(0, employer[s] - minimum));
            filed.holiday[s] -= holiday;
            employer[s] = Math.max(minimum, employer[s] - holiday);
        }
        return new Decision(employer, reserveTarget(filed.loading));
    }

    /** Files a valuation where one is due, and ends the payments whose period is over. */
    private void file(Position position) {
        int date = position.date();
        int calendarYear = study.valuationDate().getYear() + date;
        Valuation fresh = null;
        BitSet valued = new BitSet();
        for (int s = 0; s < lastValuation.length; s++) {
            if (date == 0 || rules.calendar().isDue(calendarYear, date - lastValuation[s], filed.yearly[s])) {
                if (fresh == null) {
                    fresh = value(
                            position,
                            AnnuitiesCertain.midYearAnnuity(
                                    study.assumptions().funding()::discount, date, rules.fundingYears()));
                }
                lastValuation[s] = date;
                filed.take(fresh, s);
                valued.set(s);
            }
            if (date - lastValuation[s] >= rules.fundingYears()) {
                filed.fundingPayment[s] = 0;
            }
            if (date - lastValuation[s] >= solvencyYears) {
                filed.solvencyPayment[s] = 0;
            }
        }
        applySchedules(position, valued, filed);
    }

    /** The assets that would be left to pay pensions if the plan were wound up. */
    final double[] netAssets(Position position) {
        double[] net = position.assets().clone();
        Vectors.add(
                net,
                -study.assumptions().solvency().windUpCost(),
                position.obligations().get(LiabilityFigure.SOLVENCY_LIABILITY));
        return net;
    }
}
