package io.congruence.engine.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.congruence.engine.study.Economy;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Zero-coupon prices against an independent library. */
class CirPricesTest {
    @Test
    @Needs(python = "QuantLib")
    void cirPricesAgreeWithQuantLib() throws IOException, InterruptedException {
        SplittableRandom random = new SplittableRandom(2);
        List<String> cases = new ArrayList<>();
        List<Double> prices = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            double speed = random.nextDouble(0.05, 1);
            double mean = random.nextDouble(0.01, 0.1);
            double premium = random.nextDouble(-0.04, 0.2);
            // QuantLib insists on the Feller condition.
            Economy.CirRates rates = new Economy.CirRates(
                    random.nextDouble(0.001, 0.1),
                    mean,
                    speed,
                    random.nextDouble(0.1, 0.99) * Math.sqrt(2 * speed * mean));
            double tenor = random.nextDouble(0.1, 60);
            prices.add(Math.exp(-tenor * new CirCurve(rates, premium).zeroYield(rates.initial(), tenor)));
            cases.add(rates.initial() + " " + speed * mean / (speed + premium) + " " + (speed + premium) + " "
                    + rates.volatility() + " " + tenor);
        }
        assertThat(Needed.askPython("cir_prices.py", cases))
                .zipSatisfy(
                        prices,
                        (theirs, ours) -> assertThat(ours).isCloseTo(Double.valueOf(theirs), withinPercentage(1e-8)));
    }
}
