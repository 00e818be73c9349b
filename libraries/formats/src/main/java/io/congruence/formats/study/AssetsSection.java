package io.congruence.formats.study;

import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code assets}. */
final class AssetsSection {
    private static final int MOST_CLASSES = 30;

    private enum Kind {
        CASH,
        BONDS,
        EQUITIES,
        FACTOR
    }

    private AssetsSection() {}

    static List<AssetClass> classes(Setting section, ScenarioSource economy, Schedules schedules) {
        List<AssetClass> classes = new ArrayList<>();
        Setting listed = section.get("classes").required();
        Map<String, Setting> entries = Names.entries(listed, MOST_CLASSES);
        entries.forEach((name, entry) -> {
            classes.add(assetClass(name, entry, economy, schedules));
            if (entry.get("kind").isSound()) {
                entry.refuseUnread(
                        List.of("curve", "maturity", "index", "factor", "income", "duration"),
                        "with kind: " + entry.get("kind").text().orElseThrow());
            }
        });
        if (classes.isEmpty() && listed.isSound()) {
            listed.error("name at least one asset class");
        }
        return classes;
    }

    static Assets read(
            Setting section, ScenarioSource economy, Schedules schedules, Set<Law> laws, StudyVersion version) {
        List<AssetClass> classes = classes(section, economy, schedules);
        Assets assets = new Assets(
                opening(section),
                classes,
                section.get("swap")
                        .optional(swap -> new Assets.Swap(
                                Names.curve(swap.get("curve"), economy),
                                maturity(swap.get("maturity")),
                                swap.get("maxNotional").rate(0, 20, 3),
                                swap.get("sizing")
                                        .choice(version.defaultOf(
                                                Assets.Sizing.MACAULAY_DURATION, Assets.Sizing.RATE_SENSITIVITY)))),
                schedules.of(section.get("expenses"), 0, 0.1, 0),
                LimitsSection.read(section.get("limits"), Names.entries(section.get("classes"), MOST_CLASSES), laws),
                section.get("repricing")
                        .choice(version.defaultOf(
                                Assets.Repricing.ORIGINAL_MATURITY, Assets.Repricing.REMAINING_MATURITY)));
        if (section.isSound() && !Convention.holdsBonds(assets)) {
            section.get("repricing").refuse("without bonds or a swap");
        }
        return assets;
    }

    private static Assets.Opening opening(Setting section) {
        Setting value = section.get("value");
        Setting ratio = section.get("fundingRatio");
        if (ratio.isPresent() && !value.isPresent()) {
            return new Assets.FundingRatio(ratio.rate(0, 10));
        }
        ratio.refuse("beside assets.value");
        return new Assets.MarketValue(value.number(0, 1e18));
    }

    private static AssetClass assetClass(String name, Setting entry, ScenarioSource economy, Schedules schedules) {
        // The stand-in lets the rest of the study be checked. The study is refused before it could be used.
        return Kinds.read(entry.get("kind"), Kind.class)
                .<AssetClass>map(kind -> switch (kind) {
                    case CASH -> new AssetClass.Cash(name, Names.curve(entry.get("curve"), economy));
                    case BONDS ->
                        new AssetClass.BondIndex(
                                name, Names.curve(entry.get("curve"), economy), maturity(entry.get("maturity")));
                    case EQUITIES ->
                        new AssetClass.Equities(
                                name,
                                entry.get("index").oneOf(economy.equityNames()),
                                schedules.of(entry.get("income"), 0, 0.3, 0));
                    case FACTOR ->
                        new AssetClass.Factor(
                                name,
                                entry.get("factor").oneOf(economy.factorNames()),
                                schedules.of(entry.get("income"), 0, 0.3, 0),
                                entry.get("duration").number(0, 100, 0));
                })
                .orElse(new AssetClass.Cash(name, ""));
    }

    private static double maturity(Setting setting) {
        double years = setting.number(1, 100);
        if ((2 * years) % 1 != 0) {
            setting.error("coupons are half-yearly, so the maturity must be a multiple of 0.5");
            return 1;
        }
        return years;
    }
}
