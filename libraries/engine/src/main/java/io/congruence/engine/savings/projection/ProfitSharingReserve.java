package io.congruence.engine.savings.projection;

import io.congruence.engine.savings.SavingsStudy;

/** The profit-sharing reserve in one scenario. The oldest amounts are credited first. */
final class ProfitSharingReserve {
    private final int term;

    /** By the date on which each amount must have been credited. */
    private final double[] due;

    ProfitSharingReserve(SavingsStudy study) {
        term = study.crediting().reserveYears();
        due = new double[study.simulation().years() + term + 1];
        study.opening().profitSharing().forEach((year, amount) -> due[year - (study.firstYear() - 1) + term] += amount);
    }

    double total(int date) {
        double sum = 0;
        for (int k = date; k <= date + term; k++) {
            sum += due[k];
        }
        return sum;
    }

    /** Adds the year's profit share, and takes out as nearly the wanted amount as there is and as the time limit allows. */
    double exchange(int date, double profitShare, double wanted) {
        due[date + term] += profitShare;
        double taken = 0;
        for (int k = date; k <= date + term; k++) {
            double part = k == date ? due[k] : Math.min(due[k], Math.max(0, wanted - taken));
            due[k] -= part;
            taken += part;
        }
        return taken;
    }
}
