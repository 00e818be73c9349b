package io.congruence.engine.liability;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Study;

/** Every way in which a career can end on one set of tables, and what that is worth on the funding basis. */
final class Prospects {
    private final FundingBasis basis;
    private final Career career;
    /** By years since entry. Values are those of that year's end, for an accrued benefit or a salary of 1. */
    private final Exits[] exits;

    private final double[] value;
    private final double[] timed;
    private final double[] riskValue;

    Prospects(Study study, Career career, Chain chain, Bases bases) {
        basis = study.assumptions().funding();
        this.career = career;
        exits = new Exits[career.end - career.entry];
        value = new double[exits.length];
        timed = new double[exits.length];
        riskValue = new double[exits.length];
        for (int year = 0; year < exits.length; year++) {
            int exit = career.entry + year + 1;
            exits[year] = new Exits(study, career, exit - 1, chain.deaths, bases);
            // Cash is paid half a year early, less half a year's interest.
            value[year] = exits[year].onAccrued.lumpSum;
            timed[year] = -exits[year].onAccrued.lumpSum / 2;
            for (Move move : exits[year].onAccrued.pensions) {
                Chain.Node node = chain.at(move.to(), exit);
                value[year] += move.amount() * node.value;
                timed[year] += move.amount() * node.timed;
            }
            riskValue[year] = exits[year].onSalary.lumpSum;
            for (Move move : exits[year].onSalary.pensions) {
                riskValue[year] += move.amount() * chain.at(move.to(), exit).value;
            }
        }
    }

    static boolean isValuedAtBalance(FundingBasis basis, Group rules) {
        return rules.benefit() instanceof Benefit.CashBalance && basis.accounts() == FundingBasis.Accounts.BALANCE;
    }

    /** Of the year that follows the date. */
    Exits exits(int date) {
        return exits[date - career.entry];
    }

    /**
     * Adds the liability and the service cost of the share of the career that is still at work. Benefits that are a share
     * of salary are not earned by service: each year's cost covers that year's claims.
     */
    void addTo(GroupYear sums, int date, double atWork) {
        Earnings earnings = career.earnings;
        sums.serviceCost[Units.WAGES] +=
                atWork * career.pay(date) * riskValue[date - career.entry] * basis.discount(date);
        if (isValuedAtBalance(basis, career.rules)) {
            earnings.addAccrued(sums.funding, date, date, atWork);
            earnings.addAccruing(sums.serviceCost, date, date + 1, atWork);
            return;
        }
        double weight = atWork;
        for (int exit = date + 1; exit <= career.end; exit++) {
            int year = exit - 1 - career.entry;
            weight *= basis.discount(exit - 1);
            earnings.addAccrued(sums.funding, date, exit, weight * value[year]);
            earnings.addAccrued(sums.fundingTimed, date, exit, weight * (timed[year] + (exit - date) * value[year]));
            earnings.addAccruing(sums.serviceCost, date, exit, weight * value[year]);
            weight *= exits[year].stay;
        }
    }
}
