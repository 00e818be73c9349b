package io.congruence.formats.study;

import io.congruence.engine.scenario.CirCurve;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.RateModel;
import io.congruence.formats.Numbers;
import io.congruence.formats.yaml.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads {@code economy.rates} and {@code economy.curves}, whose keys depend on the rate model. */
record RatesSection(RateModel model, List<Economy.Curve> curves) {
    private static final int MOST_CURVES = 8;
    private static final int MOST_TENORS = 150;

    /** The values of {@code economy.rates.model}. */
    private enum Kind {
        CIR
    }

    private enum Compounding {
        ANNUAL,
        HALF_YEARLY,
        CONTINUOUS;

        double continuous(double quoted) {
            return switch (this) {
                case ANNUAL -> Math.log1p(quoted);
                case HALF_YEARLY -> 2 * Math.log1p(quoted / 2);
                case CONTINUOUS -> quoted;
            };
        }
    }

    static RatesSection read(Setting rates, Setting curves) {
        return switch (kind(rates.get("model"))) {
            case CIR -> cir(rates, curves);
        };
    }

    /** CIR if none is named. An unknown name is an error, after which CIR stands in so that other errors are found too. */
    private static Kind kind(Setting model) {
        return model.isPresent() ? Kinds.read(model, Kind.class).orElse(Kind.CIR) : Kind.CIR;
    }

    private static RatesSection cir(Setting section, Setting curveSection) {
        Economy.CirRates rates = new Economy.CirRates(
                section.get("initial").rate(0, 0.5),
                section.get("mean").rate(0.0001, 0.5),
                section.get("speed").rate(0.001, 10),
                section.get("volatility").rate(0, 0.9));
        List<Economy.Curve> curves = new ArrayList<>();
        Names.entries(curveSection, MOST_CURVES)
                .forEach((name, curve) -> curves.add(
                        curve.get("zeros").isPresent()
                                ? fittedCirCurve(name, curve)
                                : new Economy.Curve(name, riskPremium(curve, rates, section.isSound()))));
        return new RatesSection(rates, curves);
    }

    private static Economy.Curve fittedCirCurve(String name, Setting curve) {
        List.of("tenor", "yield").forEach(key -> curve.get(key).refuse("beside zeros"));
        Map<Double, Double> zeros = zeros(curve);
        return new Economy.Curve(name, curve.get("riskPremium").rate(-0.5, 0.9, 0), zeros);
    }

    /** The market's zero yields by tenor in years, continuously compounded. */
    private static Map<Double, Double> zeros(Setting curve) {
        Compounding compounding = curve.get("compounding").choice(Compounding.ANNUAL);
        Map<Double, Double> zeros = new HashMap<>();
        curve.get("zeros").entries().forEach((key, quoted) -> {
            double tenor = Numbers.decimal(key)
                    .map(BigDecimal::doubleValue)
                    .filter(years -> years >= 0.01 && years <= 150)
                    .orElse(-1.0);
            if (tenor < 0 || zeros.put(tenor, compounding.continuous(quoted.rate(-0.1, 0.45))) != null) {
                quoted.error("the key must be a tenor from 0.01 to 150 years, given once");
            }
        });
        if (curve.get("zeros").isSound() && (zeros.isEmpty() || zeros.size() > MOST_TENORS)) {
            curve.get("zeros").error("give from 1 to " + MOST_TENORS + " tenors with their yields");
        }
        return zeros;
    }

    /** As stated, or else solved so that the opening CIR curve has the stated yield at the stated tenor. */
    private static double riskPremium(Setting curve, Economy.CirRates rates, boolean ratesAreSound) {
        if (curve.get("riskPremium").isPresent()) {
            List.of("tenor", "yield", "compounding")
                    .forEach(key -> curve.get(key).refuse("beside a riskPremium"));
            return curve.get("riskPremium").rate(-0.5, 0.9);
        }
        double tenor = curve.get("tenor").number(0.25, 100);
        double quoted = curve.get("yield").rate(0, 0.5);
        double continuous = curve.get("compounding").choice(Compounding.ANNUAL).continuous(quoted);
        OptionalDouble premium = CirCurve.premiumFor(rates, tenor, continuous);
        if (premium.isEmpty() && curve.isSound() && ratesAreSound) {
            curve.get("yield")
                    .error("no risk premium gives this yield from a short rate of " + Numbers.percent(rates.initial()));
        }
        return premium.orElse(0);
    }
}
