package io.congruence.engine.liability;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Study;

/**
 * A final-average pension that was frozen on the valuation date: the formula of {@link FinalAverageAccrual} on that
 * date's service and the salaries before it, which are estimated with the basis's past salary growth. It never grows.
 */
final class FrozenFinalAverageAccrual extends CumulativeAccrual {
    private final Study study;
    private final Benefit.FinalAverage formula;

    FrozenFinalAverageAccrual(Study study, ActiveCohort cohort, Benefit.FinalAverage formula) {
        super(study, cohort);
        this.study = study;
        this.formula = formula;
    }

    @Override
    double openingAmount(double service, double stated, double[] pay) {
        double sum = 0;
        for (int date = -formula.averagingYears(); date < 0; date++) {
            sum += FinalAverageAccrual.pension(formula, service, pay[cohort.payIndex(date)])
                    * BenefitIndices.pastWages(study, date);
        }
        return sum / formula.averagingYears();
    }

    @Override
    double credit(int year, double service, double pay, double total) {
        return 0;
    }
}
