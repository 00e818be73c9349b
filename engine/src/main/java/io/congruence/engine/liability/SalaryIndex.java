package io.congruence.engine.liability;

import io.congruence.engine.ByYear;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Study;
import java.util.Arrays;

/**
 * What every salary is multiplied by in a batch of scenarios: wages x promotion, 1 in the first projected year.
 *
 * <p>Member files hold no salary history, so years before the valuation date are taken to have grown as the funding
 * basis assumes for the first year.
 */
final class SalaryIndex {
    private final int averagingYears;

    /** By date from -averagingYears, then by scenario. */
    private final double[][] index;

    SalaryIndex(Study study, ByYear wages) {
        averagingYears = study.plan().benefit().averagingYears();
        index = new double[averagingYears + wages.years() + 1][wages.scenarios()];
        for (int back = 1; back <= averagingYears; back++) {
            Arrays.fill(index[averagingYears - back], assumed(study, -back));
        }
        for (int date = 0; date <= wages.years(); date++) {
            double promotion = promotion(study, date);
            double[] wage = wages.year(date);
            Arrays.setAll(index[averagingYears + date], s -> wage[s] * promotion);
        }
    }

    /** Promotion alone, from the valuation date to a later one. */
    static double promotion(Study study, int date) {
        double factor = 1;
        for (int t = 0; t < date; t++) {
            factor *= 1 + study.assumptions().promotion().at(study.firstYear() + t);
        }
        return factor;
    }

    /** The index on any date, past or future, as the funding basis sees it from the valuation date. */
    static double assumed(Study study, int date) {
        double factor = Math.pow(assumedGrowth(study, 0), Math.min(0, date));
        for (int t = 0; t < date; t++) {
            factor *= assumedGrowth(study, t);
        }
        return factor;
    }

    /** One plus the raise that the funding basis assumes a year after the date. */
    static double assumedGrowth(Study study, int date) {
        int year = study.firstYear() + date;
        Assumptions assumptions = study.assumptions();
        return (1 + assumptions.funding().salaryGrowth().at(year))
                * (1 + assumptions.promotion().at(year));
    }

    /** The index of the year that follows the date, by scenario. */
    double[] on(int date) {
        return index[averagingYears + date];
    }

    /** The mean over the years worked just before the date, by scenario. */
    double[] finalAverage(int date) {
        double[] mean = new double[index[0].length];
        for (int back = 1; back <= averagingYears; back++) {
            double[] past = on(date - back);
            for (int s = 0; s < mean.length; s++) {
                mean[s] += past[s] / averagingYears;
            }
        }
        return mean;
    }
}
