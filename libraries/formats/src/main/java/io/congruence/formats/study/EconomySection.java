package io.congruence.formats.study;

import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Schedule;
import io.congruence.formats.Numbers;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code economy}. */
final class EconomySection {
    private static final int MOST_EQUITIES = 20;

    private EconomySection() {}

    static Economy read(Setting section, Schedules schedules) {
        RatesSection rates = RatesSection.read(section.get("rates"), section.get("curves"));
        Setting wages = section.get("wages");
        Economy plain = new Economy(
                rates.model(),
                rates.curves(),
                inflation(section.get("inflation"), schedules),
                new Economy.Wages(
                        schedules.of(wages.get("realGrowth"), -0.2, 0.2, 0),
                        schedules.of(wages.get("volatility"), 0, 0.2, 0)),
                equities(section.get("equities")),
                FactorsSection.factors(section.get("factors"), section.get("equities"), rates.model(), schedules),
                Correlations.NONE);
        return new Economy(
                rates.model(),
                rates.curves(),
                plain.inflation(),
                plain.wages(),
                plain.equities(),
                plain.factors(),
                FactorsSection.correlations(section.get("correlations"), plain));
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
