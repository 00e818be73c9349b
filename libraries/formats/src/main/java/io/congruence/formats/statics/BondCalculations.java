package io.congruence.formats.statics;

import io.congruence.engine.bonds.Bond;
import io.congruence.engine.bonds.CurveFit;
import io.congruence.engine.bonds.Flow;
import io.congruence.engine.bonds.FlowRisk;
import io.congruence.engine.bonds.HorizonReturn;
import io.congruence.engine.bonds.Immunisation;
import io.congruence.engine.bonds.Match;
import io.congruence.engine.bonds.Matching;
import io.congruence.engine.bonds.YieldCurve;
import io.congruence.formats.yaml.Setting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The calculations on bonds and flows. Each throws {@code BadInput}, or {@code NoSolution}. */
public final class BondCalculations {
    private static final List<Double> SHIFTS =
            List.of(-0.04, -0.03, -0.02, -0.01, -0.005, 0.0, 0.005, 0.01, 0.02, 0.03, 0.04);

    private BondCalculations() {}

    /**
     * The analysis of a price list. The zero curve is empty unless one is asked for. A pricing error is the bond's
     * value on that curve less its dirty price.
     */
    public record Priced(
            List<Bond.Analysis> bonds,
            List<YieldCurve.Point> curve,
            List<Double> pricingErrors,
            List<SetAside> setAside) {
        /** With no bond set aside. */
        public Priced(List<Bond.Analysis> bonds, List<YieldCurve.Point> curve, List<Double> pricingErrors) {
            this(bonds, curve, pricingErrors, List.of());
        }
    }

    /** One bond under each rate. */
    public record BondAtHorizon(String name, List<HorizonReturn> rates) {}

    /** The horizon is in years. */
    public record Horizons(double horizon, List<BondAtHorizon> bonds, List<SetAside> setAside) {
        /** With no bond set aside. */
        public Horizons(double horizon, List<BondAtHorizon> bonds) {
            this(horizon, bonds, List.of());
        }
    }

    public static Priced bonds(Request request) {
        Optional<String> method = request.get("zeroCurve").optional(word -> word.oneOf(List.of("bootstrap", "fit")));
        PriceList list = PriceList.read(request);
        List<Bond> bonds = list.bonds();
        request.check();
        Optional<YieldCurve> curve = method.map(word -> {
            List<Bond> sound = withoutDistressed(bonds, request.get("zeroCurve"));
            return word.equals("fit") ? CurveFit.fit(sound) : CurveFit.bootstrap(sound);
        });
        return new Priced(
                bonds.stream().map(Bond::analyse).toList(),
                curve.map(YieldCurve::points).orElse(List.of()),
                curve.stream()
                        .flatMap(zeros ->
                                bonds.stream().map(bond -> Flow.value(bond.flows(), zeros::rate) - bond.dirtyPrice()))
                        .toList(),
                list.setAside());
    }

    /** A yield above 100% tells of default and not of interest rates, unless every bond has one. */
    private static List<Bond> withoutDistressed(List<Bond> bonds, Setting curve) {
        List<Bond> sound =
                bonds.stream().filter(bond -> bond.analyse().yield() <= 1).toList();
        if (sound.isEmpty()) {
            return bonds;
        }
        if (sound.size() < bonds.size()) {
            curve.warn("bonds that yield more than 100% are left out of the curve");
        }
        return sound;
    }

    public static FlowRisk flows(Request request) {
        List<Double> keys = request.get("keyRates")
                .optional(list -> list.items().stream()
                        .map(item -> item.number(0, 300))
                        .distinct()
                        .sorted()
                        .limit(300)
                        .toList())
                .orElse(List.of(1.0, 2.0, 5.0, 10.0, 20.0, 30.0, 50.0));
        YieldCurve curve = request.curve();
        List<Flow> flows = request.flows();
        request.check();
        return FlowRisk.of(flows, curve, keys);
    }

    public static Horizons horizon(Request request) {
        double horizon = request.get("horizon").number(0.01, 150);
        List<Double> rates = request.rates("rates", -0.5, 0.99, List.of());
        PriceList list = PriceList.read(request);
        request.check();
        return new Horizons(
                horizon,
                list.bonds().stream()
                        .map(bond -> new BondAtHorizon(
                                bond.name(), HorizonReturn.of(bond, horizon, rates.isEmpty() ? around(bond) : rates)))
                        .toList(),
                list.setAside());
    }

    /** The default rates: the bond's yield rounded to 0.5%, and steps of 0.5% up to 2% either side of it. */
    private static List<Double> around(Bond bond) {
        long middle = Math.round(200 * Flow.rateFor(bond.flows(), bond.dirtyPrice(), bond.name()));
        return IntStream.rangeClosed(-4, 4)
                .mapToObj(step -> (middle + step) / 200.0)
                .toList();
    }

    public static Match match(Request request) {
        boolean dedication = request.get("method")
                .optional(word -> word.oneOf(List.of("dedication", "lp")))
                .equals(Optional.of("dedication"));
        if (dedication) {
            request.get("carry").refuse("on dedication, which carries nothing forward");
        }
        OptionalDouble carry = request.get("carry").isPresent()
                ? OptionalDouble.of(request.get("carry").rate(-0.1, 0.5))
                : OptionalDouble.empty();
        boolean cash = isSet(request.get("cash"));
        List<Flow> flows = Flow.merged(request.flows());
        if (flows.size() > 2000) {
            request.get("flows").error("there are " + flows.size() + " dates, and the limit for matching is 2000");
        }
        List<Bond> bonds = PriceList.read(request).bonds();
        request.check();
        Matching matching = new Matching(flows, bonds, carry, cash);
        return dedication ? matching.dedicate() : matching.cheapest();
    }

    public static Immunisation immunise(Request request) {
        double rate = request.get("rate").rate(-0.3, 0.99);
        List<Double> shifts = request.rates("shifts", -0.5, 0.5, SHIFTS);
        List<Flow> flows;
        if (request.get("horizon").isPresent()) {
            request.get("flows").refuse("beside " + request.names().apply("horizon"));
            flows = List.of(new Flow(
                    request.get("horizon").number(0.01, 150),
                    request.get("amount").number(0.01, 1e18)));
        } else {
            request.get("amount").refuse("without " + request.names().apply("horizon"));
            flows = request.flows();
        }
        List<Bond> bonds = PriceList.read(request).bonds();
        if (bonds.size() <= 2) {
            request.get("objective").refuse("with fewer than three bonds, which leave no choice");
        }
        Immunisation.Objective objective = request.get("objective").choice(Immunisation.Objective.CHEAPEST);
        request.check();
        return Immunisation.of(flows, bonds, rate, objective, shifts);
    }

    static boolean isSet(Setting flag) {
        return flag.isPresent() && flag.oneOf(List.of("false", "true")).equals("true");
    }
}
