package io.congruence.engine.liability;

import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Study;

/** A cohort's values on the funding basis per unit of pension or salary, by date. They hold in every scenario. */
final class FundingFactors {
    /** The value of 1 a year in payment, paid at mid-year to those then alive. */
    final double[] inPayment;

    /** The value of 1 a year from the retirement age. */
    final double[] deferred;

    /**
     * The value of a year's service for an active with a salary of 1, by date and lag. Each is to be multiplied by the
     * salary index of (date - lag), because a final average reaches back to salaries that a scenario has already set.
     */
    final double[][] yearOfService;

    FundingFactors(Study study, FundingBasis basis, Cohort cohort, double[] q) {
        Plan plan = study.plan();
        double v = 1 / (1 + basis.interest());
        inPayment = new double[q.length + 1];
        deferred = new double[q.length + 1];
        for (int date = q.length - 1; date >= cohort.firstDate; date--) {
            double inflation = basis.inflation().at(study.firstYear() + date);
            double carried = (1 - q[date]) * v;
            inPayment[date] = (1 - q[date] / 2) * Math.sqrt(v)
                    + carried * (1 + plan.indexation().increase(inflation)) * inPayment[date + 1];
            deferred[date] = cohort.age(date) >= plan.retirementAge()
                    ? inPayment[date]
                    : carried * (1 + plan.deferredIndexation().increase(inflation)) * deferred[date + 1];
        }
        yearOfService = new double[cohort.actives.length][plan.benefit().averagingYears()];
        for (int date = cohort.firstDate; date < yearOfService.length; date++) {
            if (cohort.actives[date] > 0) {
                valueService(study, cohort, q, v, date);
            }
        }
    }

    /** Sums, over every date on which an active can leave, the value of the pension that starts to be owed then. */
    private void valueService(Study study, Cohort cohort, double[] q, double v, int date) {
        Plan.FinalAverage benefit = study.plan().benefit();
        double[] byLag = yearOfService[date];
        double[] projectedSalary = new double[q.length + 1];
        projectedSalary[date] = 1;
        double stillActive = 1;
        for (int worked = date; worked < q.length && stillActive > 0; worked++) {
            Exits exits = Exits.of(study, cohort.age(worked), q[worked]);
            double value = stillActive
                    * exits.leave()
                    * v
                    * deferred[worked + 1]
                    * benefit.accrualRate()
                    / benefit.averagingYears();
            for (int year = worked; year > worked - benefit.averagingYears(); year--) {
                if (year >= date) {
                    byLag[0] += value * projectedSalary[year];
                } else {
                    byLag[date - year] += value;
                }
            }
            projectedSalary[worked + 1] = projectedSalary[worked] * SalaryIndex.assumedGrowth(study, worked);
            stillActive *= exits.stay() * v;
        }
    }
}
