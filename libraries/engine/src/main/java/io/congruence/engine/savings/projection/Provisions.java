package io.congruence.engine.savings.projection;

import io.congruence.engine.Vectors;
import io.congruence.engine.savings.Book;
import java.util.stream.Stream;

/**
 * The mathematical provision of each generation of contracts in one scenario, after Lam's CALM model:
 *
 * <pre>
 * rate         = max(guaranteed rate, profit share x shared yield)
 * provision(t) = (provision(t - 1) - payments)(1 + rate) + premiums (1 + rate / 2)
 * </pre>
 *
 * Maturities and surrenders fall at the start of a year, since they earn nothing in it. Premiums fall at mid-year.
 */
final class Provisions {
    private final Timetable terms;
    private final double[] provisions;
    private final double[] lastRates;

    /** What 1 of each generation's provision on the valuation date has become. */
    private final double[] indices;

    /** By generation and premium year: the value of 1 of that premium, divided by the generation's index. */
    private final double[][] worth;

    /** What earns the year's rate: the provision after payments, and half the premiums. */
    private final double[] bases;

    private Timetable.Year year;

    double surrenders;
    double maturities;
    double premiums;
    double base;

    /** The base, weighted by the profit shares. */
    double sharedBase;

    /** The interest at the guaranteed rates. */
    double guaranteed;

    Provisions(Timetable terms) {
        this.terms = terms;
        provisions = terms.openingProvisions.clone();
        lastRates = terms.openingRates.clone();
        indices = Vectors.filled(terms.generations, 1);
        bases = new double[terms.generations];
        worth = Stream.of(terms.openingGrowth).map(double[]::clone).toArray(double[][]::new);
        year = terms.years.get(0);
    }

    /** Pays maturities and surrenders, and takes the year's premiums. */
    void open(Timetable.Year next, double marketRate) {
        year = next;
        surrenders = 0;
        maturities = 0;
        for (int g : year.maturing()) {
            maturities += provisions[g];
            provisions[g] = 0;
        }
        surrenderGiven(false);
        premiums = 0;
        base = 0;
        sharedBase = 0;
        guaranteed = 0;
        for (int g : year.credited()) {
            double leaving = provisions[g]
                    * (year.emptied().get(g)
                            ? 1
                            : terms.study.surrenders().rate(year.surrenderRate(), marketRate - lastRates[g]));
            surrenders += leaving;
            provisions[g] -= leaving;
            bases[g] = provisions[g] + year.premiums()[g] / 2;
            premiums += year.premiums()[g];
            base += bases[g];
            sharedBase += terms.shares[g] * bases[g];
            guaranteed += terms.guarantees[g] * bases[g];
        }
    }

    /** Pays the surrenders that the study gives as amounts, from this year's premiums or from earlier ones. Returns the total. */
    private double surrenderGiven(boolean ofThisYear) {
        double paid = 0;
        for (Book.Taken part : year.taken()) {
            if ((part.premiumYear() == year.calendar()) == ofThisYear) {
                int g = part.generation();
                double amount =
                        Math.min(provisions[g], part.capital() * worth[g][age(g, part.premiumYear())] * indices[g]);
                provisions[g] -= amount;
                paid += amount;
            }
        }
        surrenders += paid;
        return paid;
    }

    private int age(int generation, int calendarYear) {
        return calendarYear - terms.study.book().generations().get(generation).year();
    }

    /** The interest above the guarantees, if each generation gets its share of this yield. */
    double excessAt(double sharedYield) {
        double excess = 0;
        for (int g : year.credited()) {
            excess += bases[g] * Math.max(0, terms.shares[g] * sharedYield - terms.guarantees[g]);
        }
        return excess;
    }

    /** The cost of the guarantees: the interest that they add to the profit shares of this yield. Rounding error counts as 0. */
    double shortfallAt(double sharedYield) {
        double shortfall = 0;
        for (int g : year.credited()) {
            shortfall += bases[g] * Math.max(0, terms.guarantees[g] - terms.shares[g] * sharedYield);
        }
        return shortfall < 1e-14 * base ? 0 : shortfall;
    }

    /** The shared yield that hands out this much above the guarantees: the inverse of {@link #excessAt}. For 0, the highest yield that hands out nothing. */
    double yieldFor(double excess) {
        double slope = 0;
        double cost = excess;
        for (int g : year.credited()) {
            if (slope > 0 && cost / slope <= terms.thresholds[g]) {
                break;
            }
            slope += terms.shares[g] * bases[g];
            cost += terms.guarantees[g] * bases[g];
        }
        return cost / slope;
    }

    /** Closes the year. Returns the surrenders of its own premiums, which are paid at its end with their half-year's interest. */
    double credit(double sharedYield) {
        for (int g : year.credited()) {
            double rate = Math.max(terms.guarantees[g], terms.shares[g] * sharedYield);
            provisions[g] += year.premiums()[g] + rate * bases[g];
            lastRates[g] = rate;
            indices[g] *= 1 + rate;
            worth[g][age(g, year.calendar())] = (1 + rate / 2) / indices[g];
        }
        double paid = surrenderGiven(true);
        for (int g : year.credited()) {
            if (year.emptied().get(g)) {
                paid += provisions[g];
                surrenders += provisions[g];
                provisions[g] = 0;
            }
        }
        return paid;
    }

    double provision() {
        double sum = 0;
        for (double provision : provisions) {
            sum += provision;
        }
        return sum;
    }
}
