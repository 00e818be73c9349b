package io.congruence.engine.bonds;

import static io.congruence.engine.bonds.Instruments.bond;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Yields, curves, durations and horizon returns. */
class BondsTest {
    private static final List<Double> RATES = List.of(0.02, 0.025, 0.03, 0.035, 0.04, 0.045, 0.05, 0.055, 0.06);

    private static void assertPrinted(int years, ToDoubleFunction<HorizonReturn> column, double... printed) {
        assertThat(HorizonReturn.of(bond(4, years, 100), 10, RATES).stream()
                        .mapToDouble(column)
                        .toArray())
                .containsExactly(printed, within(0.00501));
    }

    @Test
    void horizonReturnsAreLangmeiersTablesOneToFour() {
        assertPrinted(10, HorizonReturn::interestOnCoupons, 3.80, 4.81, 5.86, 6.93, 8.02, 9.15, 10.31, 11.50, 12.72);
        assertPrinted(
                10, HorizonReturn::finalValue, 143.80, 144.81, 145.86, 146.93, 148.02, 149.15, 150.31, 151.50, 152.72);
        assertPrinted(10, row -> 100 * row.totalReturn(), 3.70, 3.77, 3.85, 3.92, 4.00, 4.08, 4.16, 4.24, 4.33);
        assertPrinted(15, HorizonReturn::price, 109.43, 106.97, 104.58, 102.26, 100.00, 97.81, 95.67, 93.59, 91.58);
        assertPrinted(
                15, HorizonReturn::finalValue, 153.23, 151.78, 150.44, 149.18, 148.02, 146.96, 145.98, 145.10, 144.30);
        assertPrinted(15, row -> 100 * row.totalReturn(), 4.36, 4.26, 4.17, 4.08, 4.00, 3.92, 3.86, 3.79, 3.74);
        assertPrinted(15, HorizonReturn::reinvestmentEffect, -4.23, -3.21, -2.17, -1.10, 0, 1.13, 2.29, 3.48, 4.70);
        assertPrinted(15, HorizonReturn::priceEffect, 9.43, 6.97, 4.58, 2.26, 0, -2.19, -4.33, -6.41, -8.42);
        assertPrinted(5, HorizonReturn::interestOnCoupons, 0.82, 1.03, 1.24, 1.45, 1.67, 1.88, 2.10, 2.32, 2.55);
        assertPrinted(
                5, HorizonReturn::finalValue, 133.39, 136.93, 140.55, 144.24, 148.02, 151.89, 155.84, 159.87, 164.00);
        assertPrinted(5, row -> 100 * row.totalReturn(), 2.92, 3.19, 3.46, 3.73, 4.00, 4.27, 4.54, 4.80, 5.07);
    }

    @Test
    @Needs(python = "QuantLib")
    void agreesWithQuantLibAlsoOnMonthEndsLeapDaysAndExCoupon() throws IOException, InterruptedException {
        Random random = new Random(6);
        List<String> lines = new ArrayList<>();
        List<Bond.Analysis> ours = new ArrayList<>();
        for (int n = 0; n < 600; n++) {
            LocalDate today = awkwardDate(random, 2000);
            LocalDate maturity = awkwardDate(random, today.getYear() / 4 * 4 + 8);
            DayCount count = List.of(DayCount.values()).get(n % 4);
            boolean weekday = today.getDayOfWeek().getValue() <= 5;
            int exDays = weekday && n % 3 == 0 ? 2 + random.nextInt(40) : 0;
            double coupon = random.nextInt(33) / 4.0;
            double price = 100 + (coupon / 2 - random.nextDouble(-0.5, 2)) * Flow.yearsBetween(today, maturity);
            int frequency = 1 + random.nextInt(2);
            lines.add(today + " " + maturity + " " + coupon + " " + frequency + " " + count.word() + " " + price + " "
                    + exDays);
            ours.add(new Bond.Terms("bond", coupon, frequency, price, 1)
                    .dueOn(maturity, today, count, new ExCoupon(exDays, true, Set.of()))
                    .analyse());
        }
        List<String> theirs = Needed.askPython("bond_figures.py", lines);
        assertThat(ours).anyMatch(bond -> bond.yield() < 0).anyMatch(bond -> bond.accruedInterest() < 0);
        for (int n = 0; n < lines.size(); n++) {
            Bond.Analysis bond = ours.get(n);
            assertThat(new double[] {
                        bond.accruedInterest(),
                        bond.yield(),
                        bond.macaulayDuration(),
                        bond.modifiedDuration(),
                        bond.convexity()
                    })
                    .as(lines.get(n))
                    .containsExactly(
                            Stream.of(theirs.get(n).split(" ", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            within(1e-7));
        }
    }

    /** Within 28 years of a leap year. */
    private static LocalDate awkwardDate(Random random, int leapYear) {
        LocalDate any = LocalDate.of(leapYear, 1, 1).plusDays(random.nextInt(28 * 365));
        return switch (random.nextInt(5)) {
            case 0 -> LocalDate.of(leapYear + 4 * random.nextInt(7), 2, 29);
            case 1 -> any.withDayOfMonth(any.lengthOfMonth());
            case 2 -> any.withDayOfMonth(any.lengthOfMonth() - 1);
            default -> any;
        };
    }

    @Test
    void bothMethodsFindTheCurveThatPricedTheBonds() {
        DoubleUnaryOperator rate = time -> Math.expm1(0.04 - 0.045 * (1 - Math.exp(-time / 2)) * 2 / time);
        List<Bond> bonds = IntStream.rangeClosed(1, 20)
                .mapToObj(years -> bond(
                        years % 5, years, Flow.value(bond(years % 5, years, 1).flows(), rate)))
                .toList();
        for (YieldCurve curve : List.of(CurveFit.bootstrap(bonds), CurveFit.fit(bonds))) {
            IntStream.rangeClosed(1, 20)
                    .forEach(year -> assertThat(curve.rate(year)).isCloseTo(rate.applyAsDouble(year), within(1e-10)));
        }
    }

    @Test
    void durationsAndConvexityAreTheDerivativesOfTheValue() {
        List<Flow> flows = List.of(new Flow(0.5, 30), new Flow(3, -20), new Flow(7.25, 80), new Flow(40, 50));
        YieldCurve curve = new YieldCurve(List.of(new YieldCurve.Point(1, -0.005), new YieldCurve.Point(10, 0.03)));
        FlowRisk risk = FlowRisk.of(flows, curve, List.of(1.0, 5.0, 10.0));
        DoubleUnaryOperator shifted =
                shift -> Flow.value(flows, time -> curve.rate(time) + shift) / risk.presentValue();
        assertThat(risk.modifiedDuration())
                .isCloseTo((shifted.applyAsDouble(-1e-6) - shifted.applyAsDouble(1e-6)) / 2e-6, within(1e-6));
        assertThat(risk.convexity())
                .isCloseTo((shifted.applyAsDouble(-1e-5) + shifted.applyAsDouble(1e-5) - 2) / 1e-10, within(1e-3));
        double bumped =
                Flow.value(flows, time -> curve.rate(time) + 1e-8 * (time == 3 ? 0.5 : time == 7.25 ? 0.55 : 0));
        assertThat(risk.keyRateDurations().get(1).duration())
                .isCloseTo((1 - bumped / risk.presentValue()) / 1e-8, within(1e-5));
    }
}
