package io.congruence.formats.study;

import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.Economy;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code assets}. */
final class AssetsSection {
    private static final int MOST_CLASSES = 30;

    private AssetsSection() {}

    static Assets read(Setting section, Economy economy) {
        List<AssetClass> classes = new ArrayList<>();
        Setting listed = section.get("classes").required();
        Names.entries(listed, MOST_CLASSES).forEach((name, entry) -> classes.add(assetClass(name, entry, economy)));
        if (classes.isEmpty() && listed.isSound()) {
            listed.error("name at least one asset class");
        }
        return new Assets(
                opening(section),
                classes,
                section.get("swap")
                        .optional(swap -> new Assets.Swap(
                                Names.curve(swap.get("curve"), economy),
                                maturity(swap.get("maturity")),
                                swap.get("maxNotional").rate(0, 20, 3))),
                section.get("expenses").rate(0, 0.1, 0));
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

    private static AssetClass assetClass(String name, Setting entry, Economy economy) {
        return switch (entry.get("kind").variant("cash", "bonds", "equities")) {
            case "cash" -> new AssetClass.Cash(name, Names.curve(entry.get("curve"), economy));
            case "bonds" ->
                new AssetClass.BondIndex(
                        name, Names.curve(entry.get("curve"), economy), maturity(entry.get("maturity")));
            case "equities" ->
                new AssetClass.Equities(
                        name,
                        entry.get("index")
                                .oneOf(economy.equities().stream()
                                        .map(Economy.EquityIndex::name)
                                        .toList()));
            default -> new AssetClass.Cash(name, "");
        };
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
