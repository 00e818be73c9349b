package io.congruence.formats.study;

import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.ValuationCalendar;
import io.congruence.formats.yaml.Setting;
import java.util.List;

/** Reads {@code funding}. The defaults are the figures of the law, as Gagné (2008) gives them. */
final class FundingSection {
    private FundingSection() {}

    static FundingPolicy read(Setting section) {
        String policy = section.get("policy").variant("fixed-rate", "quebec-2009");
        Setting fundingYears = section.get("fundingAmortisationYears");
        Setting solvencyYears = section.get("solvencyAmortisationYears");
        Setting minimum = section.get("minimumEmployerShare");
        Setting holiday = section.get("holiday");
        Setting valuations = section.get("valuations");
        if (policy.equals("fixed-rate")) {
            List.of(fundingYears, solvencyYears, minimum, holiday, valuations)
                    .forEach(key -> key.refuse("with policy: fixed-rate"));
            return new FundingPolicy.FixedRate();
        }
        return new FundingPolicy.Quebec2009(
                fundingYears.whole(1, 50, 15),
                solvencyYears.whole(1, 50, 5),
                minimum.rate(0, 20, 0),
                holiday.get("minimumSolvency").rate(1, 10, 1.07),
                holiday.get("taken").choice(FundingPolicy.Holiday.WHEN_ALLOWED),
                valuations.isPresent()
                        ? new ValuationCalendar.YearlyFrom(
                                valuations.get("yearlyFrom").whole(1900, 2400))
                        : new ValuationCalendar.Statutory());
    }
}
