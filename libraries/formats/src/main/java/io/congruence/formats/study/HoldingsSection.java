package io.congruence.formats.study;

import io.congruence.engine.savings.SavingsStudy.Holding;
import io.congruence.engine.study.AssetClass;
import io.congruence.formats.yaml.Setting;
import java.util.List;

/** Reads one asset class's entry under a savings study's {@code assets.holdings}. */
record HoldingsSection(Setting entry, int firstYear) implements AssetClass.Visitor<List<Holding>> {
    @Override
    public List<Holding> cash(AssetClass.Cash cash) {
        double amount = entry.number(0, 1e18);
        return List.of(new Holding(cash.name(), amount, amount, 0, 0));
    }

    @Override
    public List<Holding> bonds(AssetClass.BondIndex bonds) {
        return entry.items().stream()
                .map(lot -> new Holding(
                        bonds.name(),
                        lot.get("face").number(0, 1e18),
                        0,
                        lot.get("coupon").rate(-0.05, 0.3),
                        yearsLeft(lot, bonds.yearsHeldByLot())))
                .toList();
    }

    @Override
    public List<Holding> equities(AssetClass.Equities equities) {
        return atCost(equities);
    }

    @Override
    public List<Holding> factor(AssetClass.Factor factor) {
        return atCost(factor);
    }

    private List<Holding> atCost(AssetClass held) {
        return List.of(new Holding(
                held.name(),
                entry.get("book").number(0, 1e18),
                entry.get("market").number(0, 1e18),
                0,
                0));
    }

    /** Bonds are bought at a year's start, and redeemed at a year's end. */
    private int yearsLeft(Setting lot, int term) {
        boolean byMaturity = lot.get("matures").isPresent();
        if (byMaturity) {
            lot.get("bought").refuse("beside matures");
        }
        int soonest = byMaturity ? firstYear : firstYear - term + 1;
        Setting year = lot.get(byMaturity ? "matures" : "bought");
        return firstYear > 0 ? year.whole(soonest, soonest + term - 1) - soonest + 1 : year.whole(0, 2400);
    }
}
