package io.congruence.engine.liability;

import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Study;
import java.util.Arrays;

/**
 * A pension or an account that is the sum of yearly credits. For service up to s, the benefit on leaving on e is
 *
 * <pre>
 * B(s, e) = sum over dates k &lt;= s of  credit(k) x G(e) / G(k)
 * </pre>
 *
 * where G is the index of revaluation or interest. The credit on the cohort's entry date is the opening amount, and each
 * later one is made at the end of the year that earns it. A subclass says what the credits are.
 */
abstract class CumulativeAccrual implements BenefitAccrual {
    final ActiveCohort cohort;
    /** By years since entry: the cohort's credit on that date, in first-year wages. */
    private final double[] credits;
    /** By years since entry: G as the funding basis projects it. */
    final double[] growth;

    private final double[] wages;

    CumulativeAccrual(Study study, ActiveCohort cohort) {
        this.cohort = cohort;
        credits = new double[cohort.end - cohort.entry + 1];
        FundingBasis basis = study.assumptions().funding();
        growth = cohort.compounded(date -> cohort.rules.hasConditionalInterest()
                ? 1 + basis.creditedInterest().at(date)
                : cohort.rules
                        .benefit()
                        .growth(
                                date,
                                basis.inflation().at(date),
                                basis.salaryGrowth().at(date)));
        wages = cohort.projectedWages(basis);
    }

    /** One member's benefit on the entry date. The arguments are those of {@link #enrol}. */
    abstract double openingAmount(double service, double stated, double[] pay);

    /**
     * One member's credit for a year of service.
     *
     * @param year years since entry at that year's start
     * @param service years reached at its end
     * @param pay that year's pensionable salary
     * @param total the member's earlier credits, without revaluation
     */
    abstract double credit(int year, double service, double pay, double total);

    /** By years since entry: a rate for the cohort, or zeros in a frozen plan. */
    static double[] ratesByYear(ActiveCohort cohort, NamedRate rate, RateLookup lookup) {
        double[] rates = new double[cohort.end - cohort.entry];
        if (cohort.rules.accrual().continues()) {
            Arrays.setAll(rates, year -> lookup.of(rate, cohort.factors(cohort.entry + year)));
        }
        return rates;
    }

    @Override
    public final void enrol(double count, double service, double opening, double[] pay) {
        double total = openingAmount(service, opening, pay);
        credits[0] += count * total;
        for (int year = 1; year < credits.length && cohort.rules.accrual().continues(); year++) {
            double credit = credit(year - 1, service + year, pay[cohort.payIndex(cohort.entry + year - 1)], total);
            total += credit;
            credits[year] += count * credit;
        }
    }

    /** Which of the {@link BenefitIndices} a credit made on this date follows. */
    int indexOfCredit(int credited) {
        return BenefitIndices.FIRST_CREDIT + credited;
    }

    @Override
    public final void addAccrued(double[] coefficients, int date, int exit, double factor) {
        double grown = factor * growth[exit - cohort.entry] / growth[date - cohort.entry];
        for (int credited = cohort.entry; credited <= date; credited++) {
            coefficients[indexOfCredit(credited)] += grown * credits[credited - cohort.entry];
        }
    }

    @Override
    public final void addAccruing(double[] coefficients, int date, int until, int exit, double factor) {
        for (int year = date - cohort.entry; year < until - cohort.entry; year++) {
            addFutureCredit(
                    coefficients, date - cohort.entry, year, factor * credits[year + 1] * growth[exit - cohort.entry]);
        }
    }

    /**
     * Adds a credit that is still to be earned. It follows wages until its year, and G from that year's end.
     *
     * @param now years since entry on the valuation's date
     * @param year years since entry at the start of the year that earns the credit
     * @param grown the credit x G(e)
     */
    void addFutureCredit(double[] coefficients, int now, int year, double grown) {
        coefficients[BenefitIndices.WAGES] += grown / growth[year + 1] * (wages[year] / wages[now]);
    }
}
