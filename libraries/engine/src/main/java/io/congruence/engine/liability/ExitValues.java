package io.congruence.engine.liability;

import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Study;

/**
 * The value on the funding basis of each date on which a cohort's members can leave service. For a benefit of 1,
 *
 * <pre>V(t, e) = discount(t, e) x P(in service until e - 1) x sum over decrements j of  q(j, e - 1) x annuity(j, e)</pre>
 *
 * where the decrements are death, disability, resignation and retirement, and a lump sum counts as an annuity of 1.
 */
final class ExitValues {
    /** Receives the expected present value of leaving on one date with an accrued benefit of 1. */
    interface ExitConsumer {
        /** {@code timeWeighted} is the present value x its Macaulay duration in years. */
        void accept(int exit, double presentValue, double timeWeighted);
    }

    final ActiveCohort cohort;

    private final FundingBasis basis;
    private final CostAllocation allocation;
    private final boolean costBearsInterest;
    /** By years since entry. Values are those of that year's end, for an accrued benefit or a salary of 1. */
    private final DecrementYear[] decrements;

    private final double[] value;
    private final double[] timeWeighted;
    private final double[] salaryCoverValue;

    ExitValues(Study study, ActiveCohort cohort, AnnuityLattice lattice, ValuationBases bases) {
        basis = study.assumptions().funding();
        this.cohort = cohort;
        allocation = bases.allocation;
        costBearsInterest = study.funding().serviceCostBearsInterest();
        decrements = new DecrementYear[cohort.end - cohort.entry];
        value = new double[decrements.length];
        timeWeighted = new double[decrements.length];
        salaryCoverValue = new double[decrements.length];
        for (int year = 0; year < decrements.length; year++) {
            int exit = cohort.entry + year + 1;
            decrements[year] = new DecrementYear(study, cohort, exit - 1, lattice.deaths, bases);
            // Cash is paid half a year early, less half a year's interest.
            value[year] = decrements[year].onAccrued.lumpSum;
            timeWeighted[year] = -decrements[year].onAccrued.lumpSum / 2;
            for (Transition transition : decrements[year].onAccrued.pensions) {
                AnnuityLattice.Node node = lattice.at(transition.to(), exit);
                value[year] += transition.amount() * node.value;
                timeWeighted[year] += transition.amount() * node.timeWeighted;
            }
            salaryCoverValue[year] = decrements[year].onSalary.lumpSum;
            for (Transition transition : decrements[year].onSalary.pensions) {
                salaryCoverValue[year] += transition.amount() * lattice.at(transition.to(), exit).value;
            }
        }
    }

    static boolean isValuedAtBalance(FundingBasis basis, Group rules) {
        return rules.benefit().account().isPresent() && basis.accounts() == FundingBasis.Accounts.BALANCE;
    }

    /** Of the year that follows the date. */
    DecrementYear decrements(int date) {
        return decrements[date - cohort.entry];
    }

    /**
     * Adds the liability and the service cost of the share of the cohort that is still at work. Benefits that are a share
     * of salary are not earned by service: each year's cost covers that year's claims.
     */
    void addTo(GroupTotals sums, int date, double atWork) {
        BenefitAccrual accrual = cohort.accrual;
        sums.serviceCost[BenefitIndices.WAGES] +=
                atWork * cohort.pay(date) * salaryCoverValue[date - cohort.entry] * basis.discount(date);
        if (isValuedAtBalance(basis, cohort.rules)) {
            accrual.addAccrued(sums.funding, date, date, atWork);
            // The credit falls at the year's end. A cost that will be given interest must first be discounted.
            accrual.addAccruing(
                    sums.serviceCost,
                    date,
                    date + 1,
                    date + 1,
                    costBearsInterest ? atWork * basis.discount(date) : atWork);
        } else {
            allocation.allocate(this, date, atWork, sums);
        }
    }

    /** Gives, for each later exit date in turn, the value on {@code date} for the share {@code atWork} of the cohort. */
    void forEachExit(int date, double atWork, ExitConsumer action) {
        double weight = atWork;
        for (int exit = date + 1; exit <= cohort.end; exit++) {
            int year = exit - 1 - cohort.entry;
            weight *= basis.discount(exit - 1);
            action.accept(exit, weight * value[year], weight * (timeWeighted[year] + (exit - date) * value[year]));
            weight *= decrements[year].stay;
        }
    }
}
