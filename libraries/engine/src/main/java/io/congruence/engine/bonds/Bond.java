package io.congruence.engine.bonds;

import io.congruence.engine.Require;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * 100 of a bond's face value, bought today. Every coupon period is a regular one.
 *
 * @param accruedInterest negative if the bond trades ex coupon: the seller keeps the next coupon, and repays the
 *     interest for the days that remain of its period
 * @param flows in calendar years, as those of a liability are
 * @param accruals the same in the years of the day count, by which its yield is quoted
 * @param limit the most that may be held, in units of 100; may be infinite
 */
public record Bond(
        String name,
        double cleanPrice,
        double accruedInterest,
        int frequency,
        List<Flow> flows,
        List<Flow> accruals,
        double limit) {
    /**
     * A bond's yield and risk. The yield y is compounded f times a year, as often as coupons are paid. With times t in
     * years and means weighted by present value, the Macaulay duration D is the mean of t, the modified duration is D /
     * (1 + y / f), and the convexity is the mean of t (t + 1 / f) / (1 + y / f)².
     */
    public record Analysis(
            String name,
            double maturity,
            double cleanPrice,
            double accruedInterest,
            double dirtyPrice,
            double yield,
            double macaulayDuration,
            double modifiedDuration,
            double convexity) {}

    /**
     * A bond of a price list, without its maturity. The coupon is yearly, in percent of face; the frequency is in
     * coupons a year.
     */
    public record Terms(String name, double coupon, int frequency, double cleanPrice, double limit) {
        /** Coupons fall a whole number of periods before the maturity. */
        public Bond dueIn(double years) {
            List<Flow> flows = new ArrayList<>();
            for (int back = 0; back == 0 || years - back / (double) frequency > 1e-9; back++) {
                flows.add(0, new Flow(years - back / (double) frequency, coupon / frequency + (back == 0 ? 100 : 0)));
            }
            return new Bond(
                    name,
                    cleanPrice,
                    coupon * Math.max(0, 1.0 / frequency - flows.get(0).time()),
                    frequency,
                    flows,
                    flows,
                    limit);
        }

        /** A bond that never trades ex coupon. */
        public Bond dueOn(LocalDate maturity, LocalDate settlement, DayCount count) {
            return dueOn(maturity, settlement, count, ExCoupon.NEVER);
        }

        /**
         * Coupon dates run back from the maturity, and are month ends if the maturity is one. Each pays coupon /
         * frequency, however many days its period has: the day count only divides the current period between seller and
         * buyer. A coupon due on the settlement day goes to the seller.
         */
        public Bond dueOn(LocalDate maturity, LocalDate settlement, DayCount count, ExCoupon exCoupon) {
            Require.that(maturity.isAfter(settlement), "the bond has matured");
            List<LocalDate> dates = new ArrayList<>(List.of(maturity));
            while (dates.get(0).isAfter(settlement)) {
                LocalDate date = maturity.minusMonths(12L / frequency * dates.size());
                dates.add(
                        0,
                        maturity.getDayOfMonth() == maturity.lengthOfMonth()
                                ? date.withDayOfMonth(date.lengthOfMonth())
                                : date);
            }
            double period = 1.0 / frequency;
            // From the end of February, 30/360 can count more days than a period has.
            double elapsed = Math.min(period, count.years(dates.get(0), settlement, dates.get(1), frequency));
            boolean ex = settlement.isAfter(exCoupon.recordDate(dates.get(1)));
            List<Flow> flows = new ArrayList<>();
            List<Flow> accruals = new ArrayList<>();
            for (int n = 1; n < dates.size(); n++) {
                double amount = (ex && n == 1 ? 0 : coupon * period) + (n + 1 == dates.size() ? 100 : 0);
                if (amount > 0) {
                    flows.add(new Flow(Flow.yearsBetween(settlement, dates.get(n)), amount));
                    accruals.add(new Flow(n * period - elapsed, amount));
                }
            }
            double accrued = coupon * elapsed - (ex ? coupon * period : 0);
            return new Bond(name, cleanPrice, accrued, frequency, flows, accruals, limit);
        }
    }

    public double dirtyPrice() {
        return cleanPrice + accruedInterest;
    }

    /** In years from now. */
    public double maturity() {
        return flows.get(flows.size() - 1).time();
    }

    /**
     * Whether a rate from -63% to 14,700% a year gives the price. None does for a bond that trades far below what it is
     * about to pay, as one in default does.
     */
    public boolean hasYield() {
        return Flow.hasRate(accruals, dirtyPrice()) && Flow.hasRate(flows, dirtyPrice());
    }

    /** Throws {@code NoSolution} unless the bond {@linkplain #hasYield has a yield}. */
    public Analysis analyse() {
        double effective = Flow.rateFor(accruals, dirtyPrice(), name);
        double growth = Math.pow(1 + effective, 1.0 / frequency);
        FlowRisk.Moments moments = FlowRisk.moments(accruals, effective);
        double duration = moments.duration();
        return new Analysis(
                name,
                maturity(),
                cleanPrice,
                accruedInterest,
                dirtyPrice(),
                frequency * (growth - 1),
                duration,
                duration / growth,
                (moments.dispersionAbout(0) + duration / frequency) / growth / growth);
    }
}
