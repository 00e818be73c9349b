package io.congruence.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Economy.CirRates;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Statistical bounds are four standard errors: each would fail for about one seed in 16,000. */
class CirTest {
    private static final CirRates FELLER_FAILS = new CirRates(0.05, 0.1, 0.1, 0.5);
    private static final CirRates GAGNE = new CirRates(0.042, 0.0325, 0.157, 0.0599);

    @ParameterizedTest
    @CsvSource({"5, 0.821656", "10, 0.723688"})
    void closedFormAndSimulatedDiscountFactorsGiveTheCheckValue(int years, double price) {
        assertThat(Math.exp(-years * new CirCurve(FELLER_FAILS, 0).zeroYield(0.05, years)))
                .isCloseTo(price, within(5e-7));

        double[] discounts = new double[20_000];
        Arrays.setAll(discounts, scenario -> {
            CirTransition step = new CirTransition(
                    CirStep.of(FELLER_FAILS, 1.0 / 24),
                    RandomStreams.of(7, scenario, RandomStreams.Factor.SHORT_RATE),
                    1);
            double rate = 0.05;
            double integral = 0;
            for (int i = 0; i < 24 * years; i++) {
                double next = step.next(rate);
                integral += (rate + next) / 48;
                rate = next;
            }
            return Math.exp(-integral);
        });
        Samples.assertMean(discounts, price);
    }

    @Test
    void gagnesPremiumGivesHerCurveAndIsRecoveredFromIt() {
        assertThat(new CirCurve(GAGNE, -0.0492).zeroYield(0.042, 9.5)).isCloseTo(0.04288, within(5e-6));
        assertThat(CirCurve.premiumFor(GAGNE, 9.5, 0.04288).orElseThrow()).isCloseTo(-0.0492, within(5e-5));
        assertThat(CirCurve.premiumFor(GAGNE, 9.5, 0)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.3, -0.157, -0.0492, 0, 0.4})
    void yieldsEqualTheTextbookFormulaAtAnyPricingSpeed(double premium) {
        double k = 0.157 + premium;
        double variance = 0.0599 * 0.0599;
        double gamma = Math.sqrt(k * k + 2 * variance);
        for (double tenor : new double[] {0.25, 9.5, 100}) {
            double denominator = (k + gamma) * Math.expm1(gamma * tenor) + 2 * gamma;
            double a = Math.pow(
                    2 * gamma * Math.exp((k + gamma) * tenor / 2) / denominator, 2 * 0.157 * 0.0325 / variance);
            double price = a * Math.exp(-0.03 * 2 * Math.expm1(gamma * tenor) / denominator);
            assertThat(new CirCurve(GAGNE, premium).zeroYield(0.03, tenor))
                    .isCloseTo(-Math.log(price) / tenor, within(1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9})
    void withoutVolatilityRatesFollowTheMeanPathAndBondsDiscountAlongIt(double volatility) {
        CirRates rates = new CirRates(0.08, 0.03, 0.2, volatility);
        CirTransition step =
                new CirTransition(CirStep.of(rates, 1), RandomStreams.of(1, 0, RandomStreams.Factor.SHORT_RATE), 1);
        assertThat(step.next(0.08)).isCloseTo(0.03 + 0.05 * Math.exp(-0.2), within(1e-8));
        assertThat(new CirCurve(rates, 0).zeroYield(0.08, 10))
                .isCloseTo(0.03 + 0.05 * (1 - Math.exp(-2)) / 2, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"0, 0.0599", "0.042, 0.0599", "0.005, 0.14", "0, 0.001"})
    void theNoiseOfAStepIsStandardNormalAndRisesWithTheRateEvenFromZero(double rate, double volatility) {
        CirStep law = CirStep.of(new CirRates(rate, 0.0325, 0.157, volatility), 1);
        CirTransition step = new CirTransition(law, RandomStreams.of(3, 0, RandomStreams.Factor.SHORT_RATE), 1);
        double[] surprises = new double[50_000];
        double[] noise = new double[surprises.length];
        for (int i = 0; i < noise.length; i++) {
            surprises[i] = step.next(rate) - law.mean(rate);
            noise[i] = step.noise();
        }
        Samples.assertMoments(noise, 0, 1);
        // The step's variance is 4 x nonCentrality + 2 x freedom + 2, of which the noise misses the last term. A
        // chi-square's correlation with its normal score is about 1 - 2 / (9 x freedom).
        double scale = volatility * volatility * -Math.expm1(-0.157) / (4 * 0.157);
        double ofNormal = 4 * rate * Math.exp(-0.157) / scale;
        double freedom = 4 * 0.157 * 0.0325 / (volatility * volatility) - 1;
        double seen = ofNormal + 2 * freedom;
        double expected = (ofNormal + 2 * Math.max(0, freedom - 2.0 / 9)) / Math.sqrt(seen * (seen + 2));
        double deviation =
                Math.sqrt(Arrays.stream(surprises).map(x -> x * x).average().orElseThrow());
        assertThat(Arrays.stream(Vectors.product(noise, surprises)).average().orElseThrow() / deviation)
                .isCloseTo(expected, within(0.02));
    }

    @Test
    void oneYearlyStepHasTheExactMeanAndVariance() {
        for (CirRates rates : List.of(GAGNE, FELLER_FAILS)) {
            CirTransition step =
                    new CirTransition(CirStep.of(rates, 1), RandomStreams.of(3, 0, RandomStreams.Factor.SHORT_RATE), 1);
            double[] next = DoubleStream.generate(() -> step.next(rates.initial()))
                    .limit(200_000)
                    .toArray();
            double decay = Math.exp(-rates.speed());
            double mean = rates.mean() + (rates.initial() - rates.mean()) * decay;
            double variance = rates.volatility()
                    * rates.volatility()
                    / rates.speed()
                    * (rates.initial() * (decay - decay * decay) + rates.mean() * (1 - decay) * (1 - decay) / 2);
            Samples.assertMoments(next, mean, variance);
            assertThat(Arrays.stream(next).min().orElseThrow()).isNotNegative();
        }
    }
}
