package io.congruence.engine.bonds;

import java.util.List;
import java.util.stream.IntStream;

/** Bonds with yearly coupons, and yearly flows. */
final class Instruments {
    private Instruments() {}

    static Bond bond(double coupon, double years, double price) {
        return new Bond.Terms(coupon + "% " + years, coupon, 1, price, Double.POSITIVE_INFINITY).dueIn(years);
    }

    /** At the ends of years 1, 2 and so on. */
    static List<Flow> yearly(double... amounts) {
        return IntStream.range(0, amounts.length)
                .mapToObj(k -> new Flow(k + 1, amounts[k]))
                .toList();
    }
}
