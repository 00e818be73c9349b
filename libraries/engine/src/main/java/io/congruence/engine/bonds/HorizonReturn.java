package io.congruence.engine.bonds;

import java.util.List;

/**
 * A bond at a horizon, if rates move at once and then stay (Langmeier 2000, section 3.2). Amounts are for 100 of face.
 *
 * @param interestOnCoupons up to the horizon or the maturity, whichever is first
 * @param interestAfterMaturity on all that the bond has by then paid
 * @param price at the horizon, with accrued interest; 100 if it has been repaid
 * @param finalValue the sum of payment x (1 + rate)^(horizon - time)
 * @param totalReturn annual effective: (finalValue / dirty price)^(1 / horizon) - 1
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
        double ownYield = Flow.rateFor(bond.flows(), bond.dirtyPrice(), bond.name());
        List<Flow> received = bond.flows().stream()
                .filter(flow -> flow.time() <= horizon + 1e-9)
                .toList();
        List<Flow> remaining =
                bond.flows().subList(received.size(), bond.flows().size());
        double repaid = remaining.isEmpty() ? 100 : 0;
        double coupons = received.stream().mapToDouble(Flow::amount).sum() - repaid;
        return rates.stream()
                .map(rate -> {
                    double reinvested = valueAt(received, rate, horizon);
                    double untilEnd = valueAt(received, rate, Math.min(horizon, bond.maturity()));
                    double price = valueAt(remaining, rate, horizon);
                    return new HorizonReturn(
                            rate,
                            coupons,
                            untilEnd - coupons - repaid,
                            reinvested - untilEnd,
                            price + repaid,
                            reinvested + price,
                            Math.pow((reinvested + price) / bond.dirtyPrice(), 1 / horizon) - 1,
                            reinvested - valueAt(received, ownYield, horizon),
                            price - valueAt(remaining, ownYield, horizon));
                })
                .toList();
    }

    private static double valueAt(List<Flow> flows, double rate, double time) {
        return Flow.value(flows, unused -> rate) * Math.pow(1 + rate, time);
    }
}
