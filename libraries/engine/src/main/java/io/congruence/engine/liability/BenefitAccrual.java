package io.congruence.engine.liability;

import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Study;

/** The benefits that the members of a cohort earn under its formula, summed as if none ever left. */
interface BenefitAccrual {
    /** The accrual of a cohort under its group's formula, for service up to {@code lastServiceDate} at least. */
    static BenefitAccrual of(Study study, ActiveCohort cohort, int lastServiceDate, RateLookup lookup) {
        return cohort.rules.benefit().accept(new Benefit.Visitor<BenefitAccrual>() {
            @Override
            public BenefitAccrual finalAverage(Benefit.FinalAverage formula) {
                return BenefitIndices.areWageIndices(cohort.rules)
                        ? new FinalAverageAccrual(study, cohort, formula, lastServiceDate)
                        : new FrozenFinalAverageAccrual(study, cohort, formula);
            }

            @Override
            public BenefitAccrual careerAverage(Benefit.CareerAverage formula) {
                return new CareerAverageAccrual(study, cohort, formula, lookup);
            }

            @Override
            public BenefitAccrual flat(Benefit.Flat formula) {
                return new FlatAccrual(study, cohort, formula);
            }

            @Override
            public BenefitAccrual cashBalance(Benefit.CashBalance formula) {
                return new CashBalanceAccrual(study, cohort, formula, lookup);
            }
        });
    }

    /**
     * Adds people who are alike.
     *
     * @param opening the accrued pension or the account that each starts with
     * @param pay each one's pensionable salary in first-year wages, by {@link ActiveCohort#payIndex}
     */
    void enrol(double count, double service, double opening, double[] pay);

    /** Adds, in the {@link BenefitIndices} of the date, the benefit for service up to it if they leave on {@code exit}. */
    void addAccrued(double[] coefficients, int date, int exit, double factor);

    /** The same for the service between {@code date} and {@code until}. */
    void addAccruing(double[] coefficients, int date, int until, int exit, double factor);
}
