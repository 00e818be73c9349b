package io.congruence.formats.study;

import io.congruence.engine.scenario.CirCurve;
import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Schedule;
import io.congruence.formats.Numbers;
import io.congruence.formats.yaml.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Reads {@code economy}. */
final class EconomySection {
    private static final int MOST_CURVES = 8;
    private static final int MOST_TENORS = 150;
    private static final int MOST_EQUITIES = 20;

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

    private EconomySection() {}

    static Economy read(Setting section, Schedules schedules) {
        Setting model = section.get("rates");
        model.get("model").variant("cir");
        Economy.CirRates rates = new Economy.CirRates(
                model.get("initial").rate(0, 0.5),
                model.get("mean").rate(0.0001, 0.5),
                model.get("speed").rate(0.001, 10),
                model.get("volatility").rate(0, 0.9));
        List<Economy.Curve> curves = new ArrayList<>();
        Names.entries(section.get("curves"), MOST_CURVES)
                .forEach((name, curve) -> curves.add(
                        curve.get("zeros").isPresent()
                                ? fitted(name, curve)
                                : new Economy.Curve(name, riskPremium(curve, rates, model.isSound()))));
        Setting wages = section.get("wages");
        Economy plain = new Economy(
                rates,
                curves,
                inflation(section.get("inflation"), schedules),
                new Economy.Wages(
                        schedules.of(wages.get("realGrowth"), -0.2, 0.2, 0),
                        schedules.of(wages.get("volatility"), 0, 0.2, 0)),
                equities(section.get("equities")),
                FactorsSection.factors(section.get("factors"), section.get("equities"), schedules),
                Correlations.NONE);
        return new Economy(
                rates,
                curves,
                plain.inflation(),
                plain.wages(),
                plain.equities(),
                plain.factors(),
                FactorsSection.correlations(section.get("correlations"), plain));
    }

    private static Economy.Curve fitted(String name, Setting curve) {
        List.of("tenor", "yield").forEach(key -> curve.get(key).refuse("beside zeros"));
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
        return new Economy.Curve(name, curve.get("riskPremium").rate(-0.5, 0.9, 0), zeros);
    }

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

    private static Economy.Inflation inflation(Setting section, Schedules schedules) {
        Schedule mean = schedules.of(section.get("mean"), -0.2, 0.5);
        if (!section.get("persistence").isPresent()) {
            section.get("initial").refuse("without persistence");
        }
        return new Economy.Inflation(
                mean,
                schedules.of(section.get("volatility"), 0, 0.2),
                section.get("persistence").rate(-0.999, 0.999, 0),
                section.get("initial").rate(-0.2, 0.5, mean.at(0)));
    }

    private static List<Economy.EquityIndex> equities(Setting section) {
        List<Economy.EquityIndex> indices = new ArrayList<>();
        Names.entries(section, MOST_EQUITIES).forEach((name, index) -> {
            boolean first = indices.isEmpty();
            double p12 = first
                    ? index.get("p12").rate(0, 1)
                    : shared(index.get("p12"), indices.get(0).p12());
            double p21 = first
                    ? index.get("p21").rate(0, 1)
                    : shared(index.get("p21"), indices.get(0).p21());
            if (p12 + p21 == 0 && index.isSound()) {
                index.get("p21").error("p12 and p21 cannot both be 0; for one regime only, set p12 to 0 and p21 to 1");
            }
            indices.add(new Economy.EquityIndex(
                    name,
                    index.get("mu1").rate(-0.5, 0.5),
                    index.get("sigma1").rate(0, 0.5),
                    p12,
                    index.get("mu2").rate(-0.5, 0.5),
                    index.get("sigma2").rate(0, 0.5),
                    p12 + p21 == 0 ? 1 : p21));
        });
        return indices;
    }

    private static double shared(Setting probability, double first) {
        if (probability.rate(0, 1, first) != first && probability.isSound()) {
            probability.error(
                    "all indices share the regime of the first; remove this, or make it " + Numbers.percent(first));
        }
        return first;
    }
}
