package io.congruence.engine.bonds;

import java.util.List;

/**
 * A bond at a horizon, if rates move at once and then stay (Langmeier 2000, section 3.2). Amounts are for 100 of face.
 *
 * @param interestOnCoupons up to the horizon or the maturity, whichever is first
 * @param interestAfterMaturity on all that the bond has by then paid
 * @param price at the horizon, with accrued interest; 100 if it has been repaid
 * @param reinvestmentEffect and {@code priceEffect}: the change from what the bond's own yield would give
 */
public record HorizonReturn(
        double rate,
        double coupons,
        double interestOnCoupons,
        double interestAfterMaturity,
        double price,
        double finalValue,
        double totalReturn,
        double reinvestmentEffect,
        double priceEffect) {
    /** Rates are annual effective. */
    public static List<HorizonReturn> of(Bond bond, double horizon, List<Double> rates) {
        double own = Flow.rateFor(bond.flows(), bond.dirtyPrice(), bond.name());
        List<Flow> received = bond.flows().stream()
                .filter(flow -> flow.time() <= horizon + 1e-9)
                .toList();
        List<Flow> remaining =
                bond.flows().subList(received.size(), bond.flows().size());
        double repaid = remaining.isEmpty() ? 100 : 0;
        double coupons = received.stream().mapToDouble(Flow::amount).sum() - repaid;
        return rates.stream()
                .map(rate -> {
                    double reinvested = at(received, rate, horizon);
                    double untilEnd = at(received, rate, Math.min(horizon, bond.maturity()));
                    double price = at(remaining, rate, horizon);
                    return new HorizonReturn(
                            rate,
                            coupons,
                            untilEnd - coupons - repaid,
                            reinvested - untilEnd,
                            price + repaid,
                            reinvested + price,
                            Math.pow((reinvested + price) / bond.dirtyPrice(), 1 / horizon) - 1,
                            reinvested - at(received, own, horizon),
                            price - at(remaining, own, horizon));
                })
                .toList();
    }

    private static double at(List<Flow> flows, double rate, double time) {
        return Flow.value(flows, unused -> rate) * Math.pow(1 + rate, time);
    }
}
