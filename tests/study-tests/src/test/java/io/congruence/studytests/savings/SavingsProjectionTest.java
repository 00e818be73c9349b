package io.congruence.studytests.savings;

import static io.congruence.engine.balance.Measure.ACCUMULATED_SURPLUS;
import static io.congruence.engine.balance.Measure.ASSETS;
import static io.congruence.engine.balance.Measure.BOOK_ASSETS;
import static io.congruence.engine.balance.Measure.CAPITALISATION_RESERVE;
import static io.congruence.engine.balance.Measure.CAPITAL_INJECTION;
import static io.congruence.engine.balance.Measure.COVER_RATIO;
import static io.congruence.engine.balance.Measure.CREDITED_RATE;
import static io.congruence.engine.balance.Measure.DIVIDEND;
import static io.congruence.engine.balance.Measure.FINANCIAL_INCOME;
import static io.congruence.engine.balance.Measure.FORCED_SALE;
import static io.congruence.engine.balance.Measure.FUNDING_RATIO;
import static io.congruence.engine.balance.Measure.GUARANTEE_COST;
import static io.congruence.engine.balance.Measure.INCOME;
import static io.congruence.engine.balance.Measure.INSURER_RESULT;
import static io.congruence.engine.balance.Measure.MATURITIES;
import static io.congruence.engine.balance.Measure.PAYROLL;
import static io.congruence.engine.balance.Measure.PROFIT_SHARING_RESERVE;
import static io.congruence.engine.balance.Measure.PROVISION;
import static io.congruence.engine.balance.Measure.SHARED_YIELD;
import static io.congruence.engine.balance.Measure.SURRENDERS;
import static io.congruence.engine.balance.Measure.TOTAL_LIABILITIES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.model.SavingsModel;
import io.congruence.engine.savings.Book;
import io.congruence.engine.savings.Generation;
import io.congruence.engine.savings.SavingsStudy;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.study.CheckedSavings;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms, in an economy whose yields are all 4% unless a test moves them; and properties of seeded books. */
class SavingsProjectionTest {
    private static final String STUDY = """
            version: 1
            name: One premium
            kind: savings
            valuationDate: 2025-12-31
            simulation: {years: 8, mode: deterministic}
            economy:
              rates: {model: cir, initial: RATE, mean: RATE, speed: 0.2, volatility: 0}
              curves: {euro: {riskPremium: 0}}
              inflation: {mean: 2%, volatility: 0}
              factors: {shares: {mean: 4%, volatility: 0}}
            book:
              generations: [{year: 2026, term: 6, guaranteedRate: 1%, profitShare: 90%, premiums: {2026: 1000}}]
            assets:
              classes:
                cash: {kind: cash, curve: euro}
                bonds: {kind: bonds, curve: euro, maturity: 5}
                shares: {kind: factor, factor: shares, income: 1%}
            strategies: {mixes: {cash: 40%, bonds: 60%}}
            """.replace("RATE", Double.toString(Math.log(1.04)));

    /** A provision of 1,000 that earns nothing and pays no profit share. */
    private static final String[] IN_FORCE = {
        "book.generations=[{year: 2025, term: 7, guaranteedRate: 0%, profitShare: 0%, premiums: {2025: 1000}}]",
        "book.creditedRates={2025: 0%}"
    };

    private record Run(SavingsModel model, Outcomes outcomes, int scenario) {
        double at(Measure measure, int year) {
            return outcomes.at(measure, year)[scenario];
        }

        double change(Measure measure, int year) {
            return at(measure, year) - at(measure, year - 1);
        }
    }

    private static List<Run> runs(String... overrides) {
        CheckedSavings study =
                (CheckedSavings) StudyReader.readAny(new StudyPackage(STUDY, List.of(overrides), Map.of()).source());
        SavingsModel model = study.model();
        Paths paths = study.scenarios().paths().generate(0, model.simulation().scenarios());
        Outcomes outcomes = model.projection(model.liabilities(paths), model.assets(paths), 0)
                .apply(model.strategies().get(0));
        return IntStream.range(0, paths.scenarios())
                .mapToObj(s -> new Run(model, outcomes, s))
                .toList();
    }

    private static String[] with(String[] first, String... more) {
        return Stream.concat(Stream.of(first), Stream.of(more)).toArray(String[]::new);
    }

    private static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.036, best-rate", "0.01, 0.036, covered", "0.05, 0.05, best-rate", "0.05, 0.05, covered"})
    void aSinglePremiumMatchesItsClosedForm(double guarantee, double rate, String mode) {
        Run run = runs("book.generations.0.guaranteedRate=" + guarantee, "crediting.mode=" + mode)
                .get(0);
        double maturity = 1000 * (1 + rate / 2) * Math.pow(1 + rate, 5);
        assertNear(run.at(MATURITIES, 7), maturity);
        assertNear(run.at(CREDITED_RATE, 3), rate);
        assertNear(run.at(INSURER_RESULT, 2), (0.04 - rate) * 1000 * (1 + rate / 2));
        assertNear(run.at(GUARANTEE_COST, 1), (rate - 0.036) * 500);
        assertNear(run.at(ACCUMULATED_SURPLUS, 8), (1000 * 1.02 * Math.pow(1.04, 5) - maturity) * 1.04 * 1.04);
        assertThat(run.at(CAPITAL_INJECTION, 2) > 0).isEqualTo(rate > 0.04);
        assertThat(run.outcomes().has(COVER_RATIO, 7)).isFalse();
        assertThat(run.outcomes().measures()).doesNotContain(FUNDING_RATIO, PAYROLL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.06, 0.02})
    void aSaleOfBondsGoesThroughTheCapitalisationReserve(double coupon) {
        Run run = runs(with(
                        IN_FORCE,
                        "book.surrenders={2026: 300}",
                        "book.reserves.capitalisation=5",
                        "strategies.mixes={bonds: 100%}",
                        "assets.holdings={bonds: {matures: 2027, face: 1005, coupon: " + coupon + "}}"))
                .get(0);
        double price = coupon / 1.04 + (1 + coupon) / 1.04 / 1.04;
        double reserve = 5 + 300 - 300 / price;
        assertNear(run.at(ASSETS, 0), 1005 * price);
        assertNear(run.at(FORCED_SALE, 1), 300);
        assertNear(run.at(CAPITALISATION_RESERVE, 1), Math.max(0, reserve));
        assertNear(run.at(FINANCIAL_INCOME, 1), coupon * (1005 - 300 / price) + Math.min(0, reserve));
    }

    @Test
    void surrendersRiseWithTheGapToTheMarket() {
        assertNear(runs(with(IN_FORCE, "book.surrenderRate=5%")).get(0).at(SURRENDERS, 2), 950 * 0.05);
        assertNear(
                runs(with(IN_FORCE, "book.surrenderRate={base: 5%, sensitivity: 4, threshold: 1%}"))
                        .get(0)
                        .at(SURRENDERS, 1),
                50 + 4 * 30);
        assertNear(
                runs(with(IN_FORCE, "book.surrenderRate={base: 5%, sensitivity: 40, maximum: 30%}"))
                        .get(0)
                        .at(SURRENDERS, 1),
                300);
    }

    @Test
    void whatIsAboveTheTargetWaitsForItsTerm() {
        Run run = runs("crediting={targetSpread: -2%, reserveYears: 2}").get(0);
        assertNear(run.at(CREDITED_RATE, 1), 0.02);
        assertNear(run.at(PROFIT_SHARING_RESERVE, 1), 500 * 0.016);
        Run waiting = runs("crediting={targetSpread: -4%, reserveYears: 2}").get(0);
        assertNear(waiting.at(CREDITED_RATE, 2), 0.01);
        assertNear(waiting.at(CREDITED_RATE, 3), 0.01 + 500 * 0.026 / (1005 * 1.01));
    }

    @Test
    void afterARiseInYieldsOnlyTheCoveredModeHoldsBackAndInjects() {
        String[] shock = {"simulation.whatIfs={rise: {2: {yields: 4%}}}"};
        Run best = runs(shock).get(1);
        Run covered = runs(with(shock, "crediting.mode=covered")).get(1);
        assertThat(best.at(COVER_RATIO, 2)).isLessThan(0.95);
        assertThat(best.at(CAPITAL_INJECTION, 2)).isZero();
        assertNear(covered.at(CREDITED_RATE, 2), 0.01);
        assertNear(covered.at(CAPITAL_INJECTION, 2), 1018 * 1.01 - best.at(ASSETS, 2) - best.at(DIVIDEND, 2));
    }

    /** Generations of 2026 to 2031, all gone by 2043. */
    private static String[] randomBook(Random random, boolean alike) {
        String generations = IntStream.range(2026, 2032)
                .filter(year -> year == 2026 || random.nextBoolean())
                .mapToObj(year -> {
                    int term = 4 + random.nextInt(8);
                    return "{year: " + year + ", term: " + term + ", guaranteedRate: "
                            + (alike ? 2 : random.nextInt(6) - 1) + "%, profitShare: "
                            + (alike ? 90 : 25 * random.nextInt(5)) + "%, premiums: {"
                            + IntStream.range(year, year + 1 + random.nextInt(term))
                                    .mapToObj(paid -> paid + ": " + (paid == 2026 ? 300 : 10 + random.nextInt(300)))
                                    .collect(Collectors.joining(", "))
                            + "}}";
                })
                .collect(Collectors.joining(", ", "book.generations=[", "]"));
        return new String[] {
            generations,
            alike || random.nextBoolean()
                    ? "book.surrenders={2026: 30, 2028: " + (170 + random.nextInt(100)) + "}"
                    : "book.surrenderRate={base: 5%, sensitivity: 20, maximum: 90%}",
            "crediting={mode: " + (random.nextBoolean() ? "covered" : "best-rate") + ", reserveYears: "
                    + random.nextInt(6) + ", gainsRealised: " + 20 * random.nextInt(3) + "%"
                    + (random.nextBoolean() ? ", targetSpread: -2%}" : "}"),
            "assets.expenses=0.2%",
            "strategies.mixes={shares: " + 10 * random.nextInt(6) + "%, cash: " + 5 * random.nextInt(3)
                    + "%, bonds: rest}",
            "simulation={years: 18, mode: deterministic}"
        };
    }

    private static List<Run> risky(Random random, boolean alike, String... more) {
        return runs(with(
                with(randomBook(random, alike), more),
                "simulation={scenarios: 12, years: 18, seed: " + random.nextInt(1000) + "}",
                "economy.rates.volatility=0.12",
                "economy.factors.shares.volatility=30%"));
    }

    @Test
    void moneyIsConservedAndTheBookRunsOff() {
        Random random = new Random(7);
        for (int trial = 0; trial < 60; trial++) {
            for (Run run : risky(random, false)) {
                SavingsStudy study = run.model().study();

                for (int t = 1; t <= 18; t++) {
                    double paid = run.at(SURRENDERS, t) + run.at(MATURITIES, t);
                    double capital = run.at(CAPITAL_INJECTION, t) - run.at(DIVIDEND, t);
                    assertNear(
                            run.change(BOOK_ASSETS, t),
                            run.at(INCOME, t)
                                    - paid
                                    + run.at(FINANCIAL_INCOME, t)
                                    + run.change(CAPITALISATION_RESERVE, t)
                                    + capital);
                    assertNear(
                            run.change(BOOK_ASSETS, t) - run.change(TOTAL_LIABILITIES, t),
                            run.at(INSURER_RESULT, t) + capital);

                    if (study.crediting().mode() == SavingsStudy.Mode.COVERED
                            && run.outcomes().has(COVER_RATIO, t)) {
                        assertThat(run.at(COVER_RATIO, t)).isGreaterThanOrEqualTo(1);
                    }
                }
                assertThat(run.at(PROVISION, 18)).isZero();
                assertThat(run.at(PROFIT_SHARING_RESERVE, 18)).isZero();
            }
        }
    }

    @Test
    void whereEveryAssetEarnsTheSameNoTradeChangesTheMarketValue() {
        Random random = new Random(9);
        for (int trial = 0; trial < 30; trial++) {
            Run run = runs(randomBook(random, false)).get(0);
            // From year 4, no premium is surrendered in its own year.
            for (int t = 4; t <= 18; t++) {
                double start = run.at(ASSETS, t - 1) - run.at(SURRENDERS, t) - run.at(MATURITIES, t);
                if (start >= 0) {
                    assertNear(
                            run.at(ASSETS, t),
                            start * 1.038
                                    + run.at(INCOME, t) * 1.02
                                    + run.at(CAPITAL_INJECTION, t)
                                    - run.at(DIVIDEND, t));
                }
            }
        }
    }

    /** Each generation is replayed at its own rates, through the schedule, which never credits less than a guarantee. */
    @Test
    void eachGenerationGetsItsGuaranteeOrItsShareAsTheScheduleWouldCreditThem() {
        Random random = new Random(11);
        for (int trial = 0; trial < 30; trial++) {
            for (Run run : risky(
                    random,
                    false,
                    "book.surrenderRate=0",
                    "book.surrenderRate=null",
                    "book.surrenders={2026: 30, 2028: 260}")) {
                List<Generation> generations = run.model().generations();
                double[] provisions = new double[19];
                double[] guaranteed = new double[19];
                for (int g = 0; g < generations.size(); g++) {
                    double share = generations.get(g).profitShare();
                    Map<Integer, Double> rates = IntStream.rangeClosed(1, 18)
                            .boxed()
                            .collect(Collectors.toMap(t -> 2025 + t, t -> share * run.at(SHARED_YIELD, t)));
                    Book replayed = new Book(generations, rates, Map.of(2026, 30.0, 2028, 260.0));
                    for (int t = 1; t <= 18; t++) {
                        provisions[t] += replayed.provision(g, 2025 + t);
                        guaranteed[t] += run.model().study().book().provision(g, 2025 + t);
                    }
                }
                IntStream.rangeClosed(1, 18)
                        .forEach(t -> assertThat(run.at(PROVISION, t))
                                .isCloseTo(provisions[t], within(1e-7))
                                .isGreaterThan(guaranteed[t] - 1e-7));
            }
        }
    }

    @Test
    void theReserveNeverHoldsMoreThanEnteredItWithinItsTerm() {
        Random random = new Random(13);
        int waited = 0;
        for (int trial = 0; trial < 30; trial++) {
            for (Run run : risky(random, true, "book.surrenders=null")) {
                double[] entered = new double[19];
                for (int t = 1; t <= 18; t++) {
                    double base = run.at(PROVISION, t - 1) - run.at(MATURITIES, t) + run.at(INCOME, t) / 2;
                    entered[t] = run.at(FINANCIAL_INCOME, t) - run.at(INSURER_RESULT, t) - 0.02 * Math.max(0, base);
                    double young = Arrays.stream(
                                    entered,
                                    Math.max(
                                            0,
                                            t
                                                    + 1
                                                    - run.model()
                                                            .study()
                                                            .crediting()
                                                            .reserveYears()),
                                    t + 1)
                            .sum();
                    assertThat(run.at(PROFIT_SHARING_RESERVE, t)).isBetween(0.0, young + 1e-7);
                    waited += young > 1 && run.at(PROFIT_SHARING_RESERVE, t) > young - 1e-7 ? 1 : 0;
                }
            }
        }
        assertThat(waited).as("years in which the limit binds").isPositive();
    }
}
