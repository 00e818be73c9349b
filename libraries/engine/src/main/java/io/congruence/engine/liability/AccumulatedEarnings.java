package io.congruence.engine.liability;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Study;
import java.util.Arrays;

/** A pension or an account to which each year adds: career average, flat, cash balance, or a frozen final average. */
final class AccumulatedEarnings implements Earnings {
    private final Study study;
    private final Career career;
    private final Benefit benefit;
    /** By years since entry: what is credited on that date. The first is the opening amount. */
    private final double[] credits;
    /** By years since entry: the share of pay that is credited a year later. */
    private final double[] rates;
    /** By years since entry: revaluation or interest as the funding basis projects it. */
    private final double[] growth;

    AccumulatedEarnings(Study study, Career career, Lookup lookup) {
        this.study = study;
        this.career = career;
        benefit = career.rules.benefit();
        credits = new double[career.end - career.entry + 1];
        rates = new double[credits.length - 1];
        if (career.rules.accrual().continues() && !(benefit instanceof Benefit.Flat)) {
            NamedRate rate = benefit instanceof Benefit.CashBalance account
                    ? account.credits()
                    : ((Benefit.CareerAverage) benefit).accrualRate();
            Arrays.setAll(rates, year -> lookup.of(rate, career.who(career.entry + year)));
        }
        FundingBasis basis = study.assumptions().funding();
        growth = career.compounded(date -> career.rules.hasConditionalInterest()
                ? 1 + basis.creditedInterest().at(date)
                : Units.growth(
                        benefit,
                        date,
                        basis.inflation().at(date),
                        basis.salaryGrowth().at(date)));
    }

    @Override
    public void enrol(double count, double service, double opening, double[] pay) {
        double total = openingAmount(service, opening, pay);
        credits[0] += count * total;
        for (int year = 1; year < credits.length && career.rules.accrual().continues(); year++) {
            double credit = rates[year - 1] * pay[career.place(career.entry + year - 1)];
            if (benefit instanceof Benefit.Flat flat) {
                credit = flatPension(flat, service + year) - total;
            } else if (benefit instanceof Benefit.CareerAverage average) {
                credit = Math.min(credit, Math.max(0, average.maximumPension() - total));
            }
            total += credit;
            credits[year] += count * credit;
        }
    }

    private double openingAmount(double service, double stated, double[] pay) {
        if (benefit instanceof Benefit.FinalAverage frozen) {
            double sum = 0;
            for (int date = -frozen.averagingYears(); date < 0; date++) {
                sum += FinalAverageEarnings.pension(frozen, service, pay[career.place(date)])
                        * Units.pastWages(study, date);
            }
            return sum / frozen.averagingYears();
        }
        return benefit instanceof Benefit.Flat flat ? flatPension(flat, service) : stated;
    }

    private static double flatPension(Benefit.Flat flat, double service) {
        return Math.min(flat.maximumPension(), flat.amount() * Math.min(service, flat.maximumService()));
    }

    @Override
    public void addAccrued(double[] units, int date, int exit, double factor) {
        double grown = factor * growth[exit - career.entry] / growth[date - career.entry];
        for (int credited = career.entry; credited <= date; credited++) {
            // A flat amount has been revalued since the valuation date, whenever it is earned.
            units[Units.FIRST_CREDIT + (benefit instanceof Benefit.Flat ? 0 : credited)] +=
                    grown * credits[credited - career.entry];
        }
    }

    @Override
    public void addAccruing(double[] units, int date, int exit, double factor) {
        int year = date - career.entry;
        double grown = factor * credits[year + 1] * growth[exit - career.entry];
        if (benefit instanceof Benefit.Flat) {
            units[Units.FIRST_CREDIT] += grown / growth[year];
        } else {
            units[Units.WAGES] += grown / growth[year + 1];
        }
    }
}
