package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The few indices in which all that a group's actives earn is linear. Amounts are held as one coefficient for each.
 *
 * <p>On the date t, unit j is the wage index of t - j under a final average. Under any other formula units 0 and 1 are
 * the same, and unit 2 + k is what 1 credited on the date k has grown to, in the wages of the year before k.
 */
final class Units {
    /** The wages of the year that follows the date, and of the year before it. */
    static final int WAGES = 0;

    static final int LAST_WAGES = 1;
    static final int FIRST_CREDIT = 2;

    private final Study study;
    private final Group rules;
    private final Paths paths;
    private final List<double[]> credits = new ArrayList<>();
    private final List<double[]> current = new ArrayList<>();

    Units(Study study, Group rules, Paths paths) {
        this.study = study;
        this.rules = rules;
        this.paths = paths;
    }

    static boolean areWages(Group rules) {
        return rules.benefit() instanceof Benefit.FinalAverage && rules.accrual() != Group.Accrual.FROZEN;
    }

    /** All coefficients zero. */
    static double[] none(Group rules, int date) {
        return new double[areWages(rules) ? averagingYears(rules) + 1 : FIRST_CREDIT + date + 1];
    }

    /** 1 under a formula that takes no average. */
    static int averagingYears(Group rules) {
        return rules.benefit() instanceof Benefit.FinalAverage average ? average.averagingYears() : 1;
    }

    /** One plus what an accrued benefit earns in the year that follows the date, given the rises in prices and wages. */
    static double growth(Benefit benefit, int date, double prices, double wages) {
        if (benefit instanceof Benefit.CareerAverage career) {
            return 1 + career.revaluation().increase(prices, wages);
        }
        if (benefit instanceof Benefit.Flat flat) {
            return 1 + flat.revaluation().increase(prices, wages);
        }
        return benefit instanceof Benefit.CashBalance account
                        && account.interest() instanceof Benefit.FixedInterest fixed
                ? 1 + fixed.rate().at(date)
                : 1;
    }

    /** The wage index of a date before the valuation date. */
    static double pastWages(Study study, int date) {
        return Math.pow(1 + study.assumptions().funding().pastSalaryGrowth(), date);
    }

    /** Dates come in order, from 0. */
    void enter(int date) {
        current.clear();
        for (int back = 0; back <= (areWages(rules) ? averagingYears(rules) : 1); back++) {
            current.add(wages(date - back));
        }
        // What conditional interest makes of a credit is known only with the strategy.
        if (areWages(rules) || rules.hasConditionalInterest()) {
            return;
        }
        if (date > 0) {
            double[] growth = paths.prices().rise(date);
            double[] wages = paths.wages().rise(date);
            Arrays.setAll(growth, s -> growth(rules.benefit(), date - 1, growth[s], wages[s]));
            credits.replaceAll(credit -> Vectors.product(credit, growth));
        }
        credits.add(wages(Math.max(0, date - 1)));
        current.addAll(credits);
    }

    private double[] wages(int date) {
        return date >= 0 ? paths.wages().year(date) : Vectors.filled(paths.scenarios(), pastWages(study, date));
    }

    /** An amount by scenario, without the credits that earn conditional interest. */
    double[] money(double[] coefficients) {
        double[] sum = new double[paths.scenarios()];
        for (int unit = 0; unit < Math.min(coefficients.length, current.size()); unit++) {
            if (coefficients[unit] != 0) {
                Vectors.add(sum, coefficients[unit], current.get(unit));
            }
        }
        return sum;
    }
}
