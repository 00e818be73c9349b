package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The few scenario indices in which all of a group's active benefits are linear. An amount is held as one coefficient
 * for each index, and its value in a scenario is the sum of coefficient x index. That is why members are projected once
 * and not once for each scenario.
 *
 * <p>On the date t, index j is the wage index of t - j under a final average. Under any other formula indices 0 and 1 are
 * the same two wage indices, and index 2 + k is what 1 credited on the date k has grown to by revaluation or interest,
 * times the wage index of the year that earned it.
 */
final class BenefitIndices {
    /** The wages of the year that follows the date, and of the year before it. */
    static final int WAGES = 0;

    static final int LAST_WAGES = 1;
    static final int FIRST_CREDIT = 2;

    private final Study study;
    private final Group rules;
    private final Paths paths;
    private final List<double[]> credits = new ArrayList<>();
    private final List<double[]> current = new ArrayList<>();

    BenefitIndices(Study study, Group rules, Paths paths) {
        this.study = study;
        this.rules = rules;
        this.paths = paths;
    }

    static boolean areWageIndices(Group rules) {
        return rules.benefit().followsFinalSalary() && rules.accrual() != Group.Accrual.FROZEN;
    }

    /** All coefficients zero. */
    static double[] zeros(Group rules, int date) {
        return new double[areWageIndices(rules) ? rules.benefit().averagingYears() + 1 : FIRST_CREDIT + date + 1];
    }

    /** The wage index of a date before the valuation date. */
    static double pastWages(Study study, int date) {
        return Math.pow(1 + study.assumptions().funding().pastSalaryGrowth(), date);
    }

    /** Dates come in order, from 0. */
    void advanceTo(int date) {
        current.clear();
        for (int back = 0; back <= (areWageIndices(rules) ? rules.benefit().averagingYears() : 1); back++) {
            current.add(wages(date - back));
        }
        // What conditional interest makes of a credit is known only with the strategy.
        if (areWageIndices(rules) || rules.hasConditionalInterest()) {
            return;
        }
        if (date > 0) {
            double[] growth = paths.prices().rise(date);
            double[] wages = paths.wages().rise(date);
            Arrays.setAll(growth, s -> rules.benefit().growth(date - 1, growth[s], wages[s]));
            credits.replaceAll(credit -> Vectors.product(credit, growth));
        }
        credits.add(wages(Math.max(0, date - 1)));
        current.addAll(credits);
    }

    private double[] wages(int date) {
        return date >= 0 ? paths.wages().year(date) : Vectors.filled(paths.scenarios(), pastWages(study, date));
    }

    /** An amount by scenario, without the credits that earn conditional interest. */
    double[] inMoney(double[] coefficients) {
        double[] sum = new double[paths.scenarios()];
        for (int unit = 0; unit < Math.min(coefficients.length, current.size()); unit++) {
            if (coefficients[unit] != 0) {
                Vectors.add(sum, coefficients[unit], current.get(unit));
            }
        }
        return sum;
    }
}
