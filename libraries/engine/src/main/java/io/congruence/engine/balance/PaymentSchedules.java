package io.congruence.engine.balance;

import java.util.Arrays;

/**
 * The special payments that valuations have set against one kind of deficit, by scenario and by the year in which they are
 * due. With D the deficit, V the value of the payments that remain and a(n) the mid-year annuity, a valuation
 *
 * <pre>
 * adds (D - V) / a(n) to each of the next n years, if D exceeds V;
 * multiplies every remaining payment by D / V otherwise.
 * </pre>
 *
 * So no payment is ever put off, and without further losses a deficit is gone n years after it arose.
 */
final class PaymentSchedules {
    private final int term;

    /** By scenario, then by the date on which the year starts. */
    private final double[][] payments;

    PaymentSchedules(int term, int years, int scenarios) {
        this.term = term;
        payments = new double[scenarios][years + term];
    }

    /** For the year that follows the date. */
    double due(int scenario, int date) {
        return payments[scenario][date];
    }

    /** The value of the payments of the coming years. Takes the discount factor to the middle of each year that counts. */
    double value(int scenario, int date, double[] discounts) {
        double value = 0;
        for (int n = 0; n < Math.min(term, discounts.length); n++) {
            value += discounts[n] * payments[scenario][date + n];
        }
        return value;
    }

    /** Makes the payments worth the deficit. Takes the discount factor to the middle of each year of the term. */
    void revise(int scenario, int date, double deficit, double[] discounts) {
        double remaining = value(scenario, date, discounts);
        double added =
                Math.max(0, deficit - remaining) / Arrays.stream(discounts).sum();
        double kept = deficit < remaining && remaining > 0 ? Math.max(0, deficit) / remaining : 1;
        for (int n = 0; n < term; n++) {
            payments[scenario][date + n] = kept * payments[scenario][date + n] + added;
        }
    }
}
