package io.congruence.formats.study;

import io.congruence.engine.mortality.AdjustedRates;
import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.mortality.GompertzMakeham;
import io.congruence.engine.mortality.ImprovedRates;
import io.congruence.engine.mortality.ImprovementScale;
import io.congruence.engine.mortality.YearlyRates;
import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Study;
import io.congruence.formats.yaml.Setting;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads a {@code mortality} block: a table or a law for each sex, and an optional improvement scale. */
record MortalitySection(NamedFiles files, Optional<LocalDate> date, AgeBasis basis) {
    private static final DeathRates STAND_IN = new GompertzMakeham(0, 0, 2);

    Mortality read(Setting section) {
        return new Mortality(of("male", section), of("female", section));
    }

    private DeathRates of(String sex, Setting section) {
        DeathRates table = base(section.get(sex));
        DeathRates base = adjusted(table, section.get(sex));
        Setting improvement = section.get("improvement");
        if (!improvement.isPresent()) {
            return base;
        }
        if (table instanceof YearlyRates) {
            improvement.error("a table by age and year already improves; remove this");
        }
        int baseYear = improvement.get("baseYear").whole(1900, 2200);
        String projection = improvement.get("projection").variant("generational", "static");
        Setting toYear = improvement.get("toYear");
        if (projection.equals("generational")) {
            toYear.refuse("with projection: generational");
        }
        OptionalInt staticYear =
                projection.equals("static") ? OptionalInt.of(toYear.whole(1900, 2200)) : OptionalInt.empty();
        Setting source = improvement.get(sex);
        ImprovementScale scale = source.hasKeys() && source.get("rate").isPresent()
                ? ImprovementScale.byAge(0, source.get("rate").rate(-0.1, 0.1))
                : files.table(source, (use, problems) -> use.asImprovement()).orElse(ImprovementScale.byAge(0, 0));
        int earliest =
                Math.min(baseYear, staticYear.orElse(date.map(Study::firstYear).orElse(baseYear)));
        if (improvement.isSound() && earliest + 1 < scale.firstYear()) {
            source.error("the scale starts in " + scale.firstYear() + ", and rates are needed from " + (earliest + 1));
        }
        return new ImprovedRates(base, baseYear, scale, staticYear);
    }

    private DeathRates base(Setting source) {
        if (source.hasKeys() && source.get("law").isPresent()) {
            source.get("law").variant("gompertz-makeham");
            return new GompertzMakeham(
                    source.get("a").rate(0, 0.1),
                    source.get("b").rate(0, 0.1),
                    source.get("c").number(1.001, 1.5));
        }
        return files.table(
                        source,
                        (use, problems) -> date.map(day -> use.asMortality(day, basis, problems))
                                .orElse(STAND_IN))
                .orElse(STAND_IN);
    }

    private static DeathRates adjusted(DeathRates rates, Setting source) {
        if (!source.hasKeys()
                || (!source.get("multiplier").isPresent()
                        && !source.get("ageShift").isPresent())) {
            return rates;
        }
        return new AdjustedRates(
                rates,
                source.get("multiplier").rate(0, 20, 1),
                source.get("ageShift").whole(-30, 30, 0));
    }
}
