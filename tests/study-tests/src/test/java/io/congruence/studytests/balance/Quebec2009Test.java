package io.congruence.studytests.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Contributions step by step, on the {@link StillFund}. */
class Quebec2009Test {
    /** Mid-year annuities: 15 years at the funding rate of 7%, and 5 years at the solvency rate of 5%. */
    private static final double A15 = (1 - Math.pow(1.07, -15)) / 0.07 * Math.sqrt(1.07);

    private static final double A5 = (1 - Math.pow(1.05, -5)) / 0.05 * Math.sqrt(1.05);
    private static final double NORMAL = 30 - 5.4;
    private static final double MINIMUM = 2.9 * 5.4;

    private static double[] employerPays(double assets, double solvency, String... overrides) {
        Stream<String> settings = Stream.of("assets.value=" + assets, "funding.minimumEmployerShare=290%");
        Outcomes outcomes = StillFund.project(solvency, Stream.concat(settings, Stream.of(overrides)));
        return IntStream.rangeClosed(1, 4)
                .mapToDouble(year -> outcomes.at(Measure.EMPLOYER_CONTRIBUTION, year)[0])
                .toArray();
    }

    @Test
    void bothDeficitsAreAmortisedAndRevaluedEachYear() {
        double[] paid = employerPays(900, 1200);
        double funding = 100 / A15;
        // Wind-up costs are 1% of 1,200. Five of the funding payments already count towards the solvency deficit.
        double solvency = (1200 + 12 - 900 - funding * A5) / A5;
        assertThat(paid[0]).isCloseTo(NORMAL + funding + solvency, within(1e-9));
        double assets = 900 + paid[0] + 5.4;
        assertThat(assets).isGreaterThan(1000);
        assertThat(paid[1]).isCloseTo(NORMAL + (1212 - assets) / A5, within(1e-9));
    }

    @Test
    void fundingPaymentsCanCoverTheWholeSolvencyDeficit() {
        assertThat(employerPays(800, 850)[0]).isCloseTo(NORMAL + 200 / A15, within(1e-9));
    }

    @Test
    void gagnesCalendarHoldsThePaymentsOf2006Until2009() {
        double payment = NORMAL + (1212 - 1050) / A5;
        double assets = 1050 + 3 * (payment + 5.4);
        assertThat(employerPays(1050, 1200, "funding.valuations.yearlyFrom=2009"))
                .containsExactly(
                        new double[] {payment, payment, payment, NORMAL + Math.max(0, 1212 - assets) / A5},
                        within(1e-9));
    }

    @Test
    void aHolidayNeedsASolvencyOf107Percent() {
        assertThat(employerPays(1079, 1000)[0]).isCloseTo(NORMAL, within(1e-9));
        assertThat(employerPays(1081, 1000)[0]).isCloseTo(MINIMUM, within(1e-9));
    }

    @Test
    void aHolidayIsTheLesserSurplusAndLastsUntilItIsSpent() {
        // The funding surplus of 40 is the lesser. It pays for one year and a part of the next. In surplus the next
        // valuation is three years on; by then the fund holds 1,090.
        assertThat(employerPays(1040, 900, "funding.minimumEmployerShare=0"))
                .containsExactly(new double[] {0, 2 * NORMAL - 40, NORMAL, 0}, within(1e-9));
    }

    @Test
    void aHolidayIsCompulsoryAboveTheLimitOfTheTaxLaw() {
        // min(20% x 1,000, max(2 x 30, 10% x 1,000)) = 100.
        assertThat(employerPays(1099, 900, "funding.holiday.taken=when-compulsory")[0])
                .isCloseTo(NORMAL, within(1e-9));
        assertThat(employerPays(1101, 900, "funding.holiday.taken=when-compulsory")[0])
                .isCloseTo(MINIMUM, within(1e-9));
    }

    @Test
    void theEmployerPaysAtLeastThePlansMinimum() {
        assertThat(employerPays(1020, 1000, "funding.minimumEmployerShare=500%")[0])
                .isCloseTo(5 * 5.4, within(1e-9));
    }
}
