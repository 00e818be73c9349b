package io.congruence.studytests.decision;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.decision.Advice;
import io.congruence.formats.fixtures.ProjectedRun;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.report.Caution;
import io.congruence.formats.report.Labels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded studies, under objectives that tie often and objectives that do not. */
class AdvicePropertiesTest {
    private static final List<String> OBJECTIVES = List.of(
            "name=With the default objective",
            "objective={minimise: {measure: employer_contribution}}",
            "objective={minimise: {measure: funding_ratio, statistic: probability_below_100, year: last}}",
            "objective={minimise: {measure: deficit, statistic: p95, year: last}, constraints: {measure: economic_cost, atMost: current}}");

    /** The same seed gives the same study. The order of its lists and its unit of money are chosen apart. */
    private static Advice advice(int seed, long order, double unit) {
        Random random = new Random(seed);
        Function<List<String>, String> shuffled = items -> {
            List<String> copy = new ArrayList<>(items);
            Collections.shuffle(copy, new Random(order));
            return copy.toString();
        };
        List<String> mixes = random.ints(0, 11)
                .distinct()
                .limit(4)
                .mapToObj(tenths -> "{bonds: " + 10 * tenths + "%, equities: rest}")
                .toList();
        boolean fixedRate = random.nextBoolean();
        String members = SmallPlan.HEADER + "a,active,F,45,12," + 60_000 * unit + ",,3\nb,deferred,M,55,,,"
                + 9_000 * unit + ",1\nc,retired,M,72,,," + 25_000 * unit + ",2\n";
        return ProjectedRun.ofSmallPlan(
                        members,
                        "version=" + (1 + random.nextInt(2)),
                        "simulation={scenarios: 60, years: 4, seed: " + seed + "}",
                        "assumptions.entrants.salary=" + 42_000 * unit,
                        "assets.fundingRatio=" + (90 + 30 * random.nextInt(4)) + "%",
                        "funding={policy: " + (fixedRate ? "fixed-rate}" : "quebec-2009}"),
                        "strategies={mixes: " + shuffled.apply(mixes) + ", hedgeRatios: "
                                + shuffled.apply(List.of("0%", "10%", "30%", "100%"))
                                + ", current: {mix: {bonds: 50%, equities: 50%}"
                                + (fixedRate
                                        ? ", contributionRate: 15%}, contributionRates: "
                                                + shuffled.apply(List.of("10%", "20%"))
                                        : "}")
                                + "}",
                        OBJECTIVES.get(seed % OBJECTIVES.size()))
                .advice();
    }

    /** Everything that is advised, without the strategies' numbers or any amount. */
    private static List<Object> substance(Advice advice) {
        IntFunction<String> name = id -> Labels.of(advice.strategies().get(id));
        return List.of(
                advice.recommended().map(Labels::of),
                advice.tieBreak(),
                Caution.of(advice).stream().map(Caution::code).toList(),
                advice.decision().ranking().stream()
                        .map(place -> name.apply(place.strategy())
                                + (place.sameAs() == null ? "" : " as " + name.apply(place.sameAs())))
                        .toList(),
                advice.change().orElseThrow().effects().stream()
                        .map(effect -> List.of(effect.term(), effect.better(), effect.isClear()))
                        .toList());
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theAdviceDoesNotDependOnTheOrderOfTheStrategies(int seed) {
        Advice listed = advice(seed, 1, 1);
        Advice reordered = advice(seed, 4096, 1);

        assertThat(reordered.strategies()).isNotEqualTo(listed.strategies());
        assertThat(substance(reordered)).isEqualTo(substance(listed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theAdviceDoesNotDependOnTheUnitOfMoney(int seed) {
        assertThat(substance(advice(seed, 1, seed % 3 == 0 ? 0.001 : 137))).isEqualTo(substance(advice(seed, 1, 1)));
    }
}
