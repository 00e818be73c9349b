package io.congruence.formats.study;

import io.congruence.engine.savings.Book;
import io.congruence.engine.savings.SavingsStudy;
import io.congruence.engine.savings.SavingsStudy.Holding;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.engine.study.Schedule;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Reads the sections of a savings study. */
final class SavingsSections {
    private final Setting root;
    private final ScenarioSource economy;
    private final Schedules schedules;
    private final StudyVersion version;
    private final int firstYear;

    SavingsSections(Setting root, ScenarioSource economy, Schedules schedules, StudyVersion version) {
        this.version = version;
        this.root = root;
        this.economy = economy;
        this.schedules = schedules;
        firstYear = schedules.firstYear().orElse(0);
    }

    /** Empty if anything is wrong, which is reported. */
    Optional<SavingsStudy> read(String name, Simulation simulation, NamedFiles files) {
        root.get("valuationDate")
                .date()
                .filter(date -> date.getDayOfYear() != 1 && date.plusDays(1).getDayOfYear() != 1)
                .ifPresent(date -> root.get("valuationDate")
                        .error("rates are credited by calendar year, so the date must be 31 December or 1 January"));
        Stream.of(
                        "members",
                        "plan",
                        "assumptions",
                        "funding",
                        "assets.swap",
                        "assets.fundingRatio",
                        "assets.limits",
                        "assets.repricing",
                        "strategies.hedgeRatios",
                        "strategies.contributionRates",
                        "strategies.frontier")
                .forEach(path -> root.find(path).refuse("in a savings study"));
        Setting section = root.get("book");
        Optional<Book> book = new BookSection(section, files)
                .read(root.get("valuationDate").isSound() ? OptionalInt.of(firstYear - 1) : OptionalInt.empty());
        Setting assets = root.get("assets");
        List<AssetClass> classes = classes(assets);
        SavingsStudy.Crediting crediting = crediting(root.get("crediting"));
        SavingsStudy.Surrenders surrenders = surrenders(section.get("surrenderRate"), book);
        Setting market = root.get("marketRate");
        String cashCurve = classes.stream()
                .filter(AssetClass::isCash)
                .findFirst()
                .flatMap(cash -> assets.get("classes")
                        .get(cash.name())
                        .get("curve")
                        .optional(curve -> curve.plain().toString().strip()))
                .orElse("");
        SavingsStudy.MarketRate marketRate = new SavingsStudy.MarketRate(
                market.get("curve")
                        .optional(curve -> Names.curve(curve, economy))
                        .orElse(cashCurve),
                market.get("tenor").number(0.25, 100, 10));
        SavingsStudy.Opening opening =
                opening(assets, classes, section.get("reserves"), crediting.reserveYears(), book);
        Schedule expenses = schedules.of(assets.get("expenses"), 0, 0.1, 0);
        List<Strategy> strategies = StrategiesSection.ofMixes(root.get("strategies"), classes, schedules);
        if (book.isPresent()
                && root.isSound()
                && book.get().generations().stream()
                        .allMatch(one -> one.maturity() <= firstYear || one.year() >= firstYear + simulation.years())) {
            section.get("generations").error("no generation is in force in the years projected");
        }
        return book.filter(unused -> root.isSound())
                .map(sound -> new SavingsStudy(
                        name,
                        firstYear,
                        simulation,
                        economy,
                        sound,
                        marketRate,
                        surrenders,
                        crediting,
                        classes,
                        opening,
                        expenses,
                        strategies));
    }

    private List<AssetClass> classes(Setting assets) {
        List<AssetClass> classes = AssetsSection.classes(assets, economy, schedules);
        Setting listed = assets.get("classes");
        if (listed.isSound() && classes.stream().filter(AssetClass::isCash).count() != 1) {
            listed.error(
                    "a savings book needs exactly one class of kind cash, in which premiums wait; its weight may be 0");
        }
        for (AssetClass held : classes) {
            Setting entry = listed.get(held.name());
            if (held.yearsHeldByLot() > 0
                    && entry.get("maturity").isSound()
                    && entry.get("maturity").number(1, 100) % 1 != 0) {
                entry.get("maturity")
                        .error("a savings book buys bonds with yearly coupons, so the maturity must be whole");
            }
            if (entry.names().contains("duration")
                    && entry.get("duration").isSound()
                    && entry.get("kind").isSound()) {
                entry.get("duration").refuse("in a savings study");
            }
        }
        return classes;
    }

    private SavingsStudy.Crediting crediting(Setting section) {
        Setting spread = section.get("targetSpread");
        return new SavingsStudy.Crediting(
                section.get("mode").choice(SavingsStudy.Mode.BEST_RATE),
                section.get("reserveYears").whole(0, 30, version.defaultOf(5, 8)),
                spread.isPresent() ? OptionalDouble.of(spread.rate(-0.2, 0.2)) : OptionalDouble.empty(),
                section.get("gainsRealised").rate(0, 1, 0),
                section.get("finalGains")
                        .choice(version.defaultOf(SavingsStudy.FinalGains.INSURER, SavingsStudy.FinalGains.SHARED)));
    }

    /** A rate or a schedule, or {@code {base, sensitivity, threshold, maximum}}. */
    private SavingsStudy.Surrenders surrenders(Setting rate, Optional<Book> book) {
        book.flatMap(sound -> sound.taken().stream()
                        .filter(part -> part.year() >= firstYear)
                        .findFirst())
                .filter(part -> rate.isPresent() && firstYear > 0)
                .ifPresent(part -> rate.error("book.surrenders gives an amount for " + part.year()
                        + "; projected surrenders are amounts or a rate, not both"));
        if (rate.names().stream().allMatch(key -> key.matches("\\d+"))) {
            return new SavingsStudy.Surrenders(schedules.of(rate, 0, 0.95, 0), 0, 0, 0.95);
        }
        double maximum = rate.get("maximum").rate(0, 0.95, 0.5);
        return new SavingsStudy.Surrenders(
                schedules.of(rate.get("base"), 0, maximum),
                rate.get("sensitivity").number(0, 100),
                rate.get("threshold").rate(0, 0.2, 0),
                maximum);
    }

    private SavingsStudy.Opening opening(
            Setting assets, List<AssetClass> classes, Setting reserves, int reserveYears, Optional<Book> book) {
        Setting waiting = reserves.get("profitSharing");
        Map<Integer, Double> profitSharing = BookSection.byYear(waiting, amount -> amount.number(0, 1e15));
        profitSharing.keySet().stream()
                .filter(year -> firstYear > 0 && (year >= firstYear || year + reserveYears < firstYear))
                .forEach(year -> waiting.get(year.toString())
                        .error(
                                year >= firstYear
                                        ? "this year is projected"
                                        : "what was set aside in " + year + " had to be credited by the end of "
                                                + (year + reserveYears) + "; see crediting.reserveYears"));
        double capitalisation = reserves.get("capitalisation").number(0, 1e15, 0);
        double owed = book.map(sound -> sound.provision(firstYear - 1)).orElse(0.0)
                + capitalisation
                + profitSharing.values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        Setting listed = assets.get("holdings");
        List<Holding> holdings = new ArrayList<>();
        if (listed.isPresent()) {
            assets.get("value").refuse("beside assets.holdings");
            classes.forEach(held -> listed.get(held.name())
                    .optional(entry -> holdings.addAll(held.accept(new HoldingsSection(entry, firstYear)))));
        } else {
            double value = assets.get("value").number(0, 1e18, owed);
            classes.stream()
                    .filter(AssetClass::isCash)
                    .forEach(cash -> holdings.add(new Holding(cash.name(), value, value, 0, 0)));
        }
        double held = holdings.stream().mapToDouble(Holding::book).sum();
        if (root.isSound() && held < owed - 0.005) {
            assets.get(listed.isPresent() ? "holdings" : "value")
                    .error(String.format(
                            Locale.ROOT,
                            "the assets' book value of %,.2f is below the provision and reserves of %,.2f",
                            held,
                            owed));
        }
        return new SavingsStudy.Opening(holdings, profitSharing, capitalisation);
    }
}
