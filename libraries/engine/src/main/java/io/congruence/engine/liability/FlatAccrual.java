package io.congruence.engine.liability;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Study;

/**
 * A flat yearly pension: min(maximumPension, amount x min(service, maximumService)). The amount is revalued from the
 * valuation date, whenever the service is earned, so every credit follows the same index.
 */
final class FlatAccrual extends CumulativeAccrual {
    private final Benefit.Flat formula;

    FlatAccrual(Study study, ActiveCohort cohort, Benefit.Flat formula) {
        super(study, cohort);
        this.formula = formula;
    }

    @Override
    double openingAmount(double service, double stated, double[] pay) {
        return pension(service);
    }

    @Override
    double credit(int year, double service, double pay, double total) {
        return pension(service) - total;
    }

    @Override
    int indexOfCredit(int credited) {
        return BenefitIndices.FIRST_CREDIT;
    }

    @Override
    void addFutureCredit(double[] coefficients, int now, int year, double grown) {
        coefficients[BenefitIndices.FIRST_CREDIT] += grown / growth[now];
    }

    private double pension(double service) {
        return Math.min(formula.maximumPension(), formula.amount() * Math.min(service, formula.maximumService()));
    }
}
