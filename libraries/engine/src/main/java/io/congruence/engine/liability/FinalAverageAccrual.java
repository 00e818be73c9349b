package io.congruence.engine.liability;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Study;

/**
 * A final-average pension. For service s, the yearly pension on leaving on e is the mean, over the n years k before e, of
 *
 * <pre>min(maximumPension, accrualRate x min(s, maximumService) x pensionable salary(k))</pre>
 *
 * So 2% for 30 years on salaries of 58,000, 60,000 and 62,000 gives 36,000. A past year's salary follows the scenario's
 * wage index of that year, and a future one is projected from today's on the funding basis.
 */
final class FinalAverageAccrual implements BenefitAccrual {
    private final ActiveCohort cohort;
    private final Benefit.FinalAverage formula;
    /** By years since entry, then by {@link ActiveCohort#payIndex}: the pension for that much service on that year's pay. */
    private final double[][] earned;
    /** By years since entry: wages as the funding basis projects them. */
    private final double[] wages;

    FinalAverageAccrual(Study study, ActiveCohort cohort, Benefit.FinalAverage formula, int lastServiceDate) {
        this.cohort = cohort;
        this.formula = formula;
        earned = new double[Math.min(cohort.end, lastServiceDate) - cohort.entry + 1][cohort.payIndex(cohort.end)];
        wages = cohort.projectedWages(study.assumptions().funding());
    }

    static double pension(Benefit.FinalAverage formula, double service, double pay) {
        return Math.min(
                formula.maximumPension(), formula.accrualRate() * Math.min(service, formula.maximumService()) * pay);
    }

    @Override
    public void enrol(double count, double service, double opening, double[] pay) {
        for (int served = 0; served < earned.length; served++) {
            double years = cohort.rules.accrual().continues() ? service + served : service;
            for (int place = served; place < pay.length; place++) {
                earned[served][place] += count * pension(formula, years, pay[place]);
            }
        }
    }

    @Override
    public void addAccrued(double[] coefficients, int date, int exit, double factor) {
        add(coefficients, date, date, exit, factor);
    }

    @Override
    public void addAccruing(double[] coefficients, int date, int until, int exit, double factor) {
        if (cohort.rules.accrual().continues()) {
            add(coefficients, date, until, exit, factor);
            add(coefficients, date, date, exit, -factor);
        }
    }

    private void add(double[] coefficients, int date, int servedUntil, int exit, double factor) {
        for (int year = exit - formula.averagingYears(); year < exit; year++) {
            double part = factor * earned[servedUntil - cohort.entry][cohort.payIndex(year)] / formula.averagingYears();
            if (year > date) {
                coefficients[BenefitIndices.WAGES] += part * wages[year - cohort.entry] / wages[date - cohort.entry];
            } else {
                coefficients[date - year] += part;
            }
        }
    }
}
