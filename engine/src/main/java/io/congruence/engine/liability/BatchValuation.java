package io.congruence.engine.liability;

import io.congruence.engine.ByYear;
import io.congruence.engine.liability.LiabilityProjection.Prepared;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Carries each cohort's pensions through one batch of scenarios and values them on every date. Used once. */
final class BatchValuation {
    private final Study study;
    private final Paths paths;
    private final int scenarios;
    private final List<Pensions> cohorts = new ArrayList<>();
    private final SalaryIndex salaryIndex;
    private final LiabilityStates states;

    /** What last date's promises alone are worth now, and what they paid: the two parts of the liability's return. */
    private final ByYear oldPromisesValue;

    private final ByYear oldPromisesPaid;

    /** A cohort's yearly pensions in money on the current date, by scenario. */
    private static final class Pensions {
        final Prepared of;
        final double[] inPayment;
        final double[] deferred;

        /** The same, had the plan been wound up on the last date. */
        final double[] oldInPayment;

        final double[] oldDeferred;

        Pensions(Prepared of, int scenarios) {
            this.of = of;
            inPayment = new double[scenarios];
            deferred = new double[scenarios];
            oldInPayment = new double[scenarios];
            oldDeferred = new double[scenarios];
            Arrays.fill(inPayment, of.cohort.pensionsInPayment);
            Arrays.fill(deferred, of.cohort.deferredPensions);
        }
    }

    BatchValuation(Study study, List<Prepared> prepared, Paths paths) {
        this.study = study;
        this.paths = paths;
        scenarios = paths.scenarios();
        prepared.forEach(cohort -> cohorts.add(new Pensions(cohort, scenarios)));
        salaryIndex = new SalaryIndex(study, paths.wages());
        states = new LiabilityStates(series -> new ByYear(paths.years(), scenarios));
        oldPromisesValue = new ByYear(paths.years(), scenarios);
        oldPromisesPaid = new ByYear(paths.years(), scenarios);
    }

    LiabilityStates run() {
        Mortality mortality = study.assumptions().solvency().mortality();
        int lastAge = Math.max(mortality.male().lastAge(), mortality.female().lastAge());
        for (int date = 0; date <= paths.years(); date++) {
            List<Pensions> present = new ArrayList<>();
            int youngest = lastAge;
            for (Pensions pensions : cohorts) {
                if (pensions.of.cohort.firstDate <= date) {
                    present.add(pensions);
                    youngest = Math.min(youngest, pensions.of.cohort.age(date));
                }
            }
            countMembers(present, date);
            valueFunding(present, date);
            valueSolvency(present, date, new SolvencyAnnuities(study, paths, date, lastAge - youngest + 1));
            if (date > 0) {
                measureReturn(date);
            }
            if (date < paths.years()) {
                advance(present, date);
            }
        }
        return states;
    }

    private void countMembers(List<Pensions> present, int date) {
        Arrays.fill(states.at(Series.ACTIVES, date), sum(present, cohort -> cohort.actives[date]));
        Arrays.fill(states.at(Series.DEFERRED_MEMBERS, date), sum(present, cohort -> cohort.deferredMembers[date]));
        Arrays.fill(states.at(Series.PENSIONERS, date), sum(present, cohort -> cohort.pensioners[date]));
        double salaries = sum(present, cohort -> cohort.salaries[date]);
        Arrays.setAll(
                states.at(Series.SALARIES, date), s -> salaries * salaryIndex.on(date)[s]);
    }

    private static double sum(List<Pensions> present, ToDoubleFunction<Cohort> quantity) {
        return present.stream()
                .mapToDouble(pensions -> quantity.applyAsDouble(pensions.of.cohort))
                .sum();
    }

    private void valueFunding(List<Pensions> present, int date) {
        double[] liability = states.at(Series.FUNDING_LIABILITY, date);
        double[] serviceCost = states.at(Series.SERVICE_COST, date);
        for (Pensions pensions : present) {
            Cohort cohort = pensions.of.cohort;
            FundingFactors factors = pensions.of.funding;
            for (int s = 0; s < scenarios; s++) {
                liability[s] +=
                        pensions.inPayment[s] * factors.inPayment[date] + pensions.deferred[s] * factors.deferred[date];
            }
            double[] byLag = factors.yearOfService[date];
            for (int lag = 0; lag < byLag.length; lag++) {
                double[] index = salaryIndex.on(date - lag);
                for (int s = 0; s < scenarios; s++) {
                    liability[s] += cohort.salaryYears[date] * byLag[lag] * index[s];
                    serviceCost[s] += cohort.salaries[date] * byLag[lag] * index[s];
                }
            }
        }
    }

    /** On wind-up an active's accrued pension becomes a deferred one. */
    private void valueSolvency(List<Pensions> present, int date, SolvencyAnnuities annuities) {
        double[] liability = states.at(Series.SOLVENCY_LIABILITY, date);
        double[] old = oldPromisesValue.year(date);
        double[] dollarDuration = new double[scenarios];
        double[] finalAverage = salaryIndex.finalAverage(date);
        for (Pensions pensions : present) {
            Cohort cohort = pensions.of.cohort;
            annuities.price(
                    pensions.of.solvencyQ, date, Math.max(0, study.plan().retirementAge() - cohort.age(date)));
            double accrued = study.plan().benefit().accrualRate() * cohort.salaryYears[date];
            for (int s = 0; s < scenarios; s++) {
                double paid = pensions.inPayment[s];
                double waiting = pensions.deferred[s] + accrued * finalAverage[s];
                liability[s] += paid * annuities.inPayment[s] + waiting * annuities.deferred[s];
                dollarDuration[s] +=
                        paid * annuities.inPaymentDollarDuration[s] + waiting * annuities.deferredDollarDuration[s];
                old[s] += pensions.oldInPayment[s] * annuities.inPayment[s]
                        + pensions.oldDeferred[s] * annuities.deferred[s];
            }
        }
        Arrays.setAll(
                states.at(Series.SOLVENCY_DURATION, date),
                s -> liability[s] > 0 ? dollarDuration[s] / liability[s] : 0);
        System.arraycopy(annuities.rate, 0, states.at(Series.SOLVENCY_RATE, date), 0, scenarios);
    }

    /** The R of value = opening x (1 + R) - paid x (1 + R / 2): the same equation that the assets follow. */
    private void measureReturn(int date) {
        double[] opening = states.at(Series.SOLVENCY_LIABILITY, date - 1);
        double[] value = oldPromisesValue.year(date);
        double[] paid = oldPromisesPaid.year(date);
        Arrays.setAll(
                states.at(Series.LIABILITY_RETURN, date),
                s -> opening[s] > 0 ? (value[s] + paid[s] - opening[s]) / (opening[s] - paid[s] / 2) : 0);
    }

    /** Pays the year's pensions, indexes the survivors', and adds those of the actives who leave at its end. */
    private void advance(List<Pensions> present, int date) {
        Plan plan = study.plan();
        double[] paidGrowth = growth(plan.indexation(), date);
        double[] deferredGrowth = growth(plan.deferredIndexation(), date);
        double[] averageNow = salaryIndex.finalAverage(date);
        double[] averageNext = salaryIndex.finalAverage(date + 1);
        double[] benefits = states.at(Series.BENEFITS, date + 1);
        double[] oldPaid = oldPromisesPaid.year(date + 1);
        for (Pensions pensions : present) {
            Cohort cohort = pensions.of.cohort;
            double q = pensions.of.q[date];
            double accrued = plan.benefit().accrualRate() * cohort.salaryYears[date];
            double leaving = plan.benefit().accrualRate() * cohort.leaverSalaryYears[date + 1];
            boolean retiredNow = cohort.age(date) >= plan.retirementAge();
            boolean retiredNext = cohort.age(date + 1) >= plan.retirementAge();
            for (int s = 0; s < scenarios; s++) {
                double paid = pensions.inPayment[s];
                double woundUpPaid = paid + (retiredNow ? accrued * averageNow[s] : 0);
                double woundUpDeferred = pensions.deferred[s] + (retiredNow ? 0 : accrued * averageNow[s]);
                oldPaid[s] += woundUpPaid * (1 - q / 2);
                pensions.oldInPayment[s] = woundUpPaid * (1 - q) * paidGrowth[s];
                pensions.oldDeferred[s] = woundUpDeferred * (1 - q) * deferredGrowth[s];

                benefits[s] += paid * (1 - q / 2);
                double waiting = pensions.deferred[s] * (1 - q) * deferredGrowth[s] + leaving * averageNext[s];
                pensions.inPayment[s] = paid * (1 - q) * paidGrowth[s] + (retiredNext ? waiting : 0);
                pensions.deferred[s] = retiredNext ? 0 : waiting;
            }
        }
    }

    private double[] growth(Indexation rule, int date) {
        double[] start = paths.prices().year(date);
        double[] end = paths.prices().year(date + 1);
        double[] growth = new double[scenarios];
        Arrays.setAll(growth, s -> 1 + rule.increase(end[s] / start[s] - 1));
        return growth;
    }
}
