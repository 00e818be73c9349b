package io.congruence.studytests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Owed;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.formats.study.CheckedStudy;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plan in which every figure can be worked out mentally: one path with no interest, inflation, wage growth or return, pensions paid yearly in advance, and 2% of the last salary at 65.
 */
final class ToyPlan {
    /** Nobody dies before 65, half die in that year, and the rest in the next. A pension of 1 from 65 is worth 1.5. */
    static final String SHORT_LIVES =
            IntStream.range(18, 65).mapToObj(age -> age + ",0\n").collect(Collectors.joining()) + "65,0.5\n66,1\n";

    private static final String STUDY = """
    version: 1
    name: Toy plan
    valuationDate: 2025-12-31
    simulation: {years: 4, mode: deterministic}
    economy:
      rates: {model: cir, initial: 3%, mean: 3%, speed: 1, volatility: 0}
      curves: {flat: {riskPremium: 0}}
      inflation: {mean: 0, volatility: 0}
      factors: {fund: {mean: 0, volatility: 0}}
    members: members.csv
    plan:
      payment: yearly
      benefit: {formula: final-average, accrualRate: 2%, averagingYears: 1}
      retirement: {age: 65}
      indexation: {rule: none}
    assumptions:
      mortality: {male: q.csv, female: q.csv}
      funding: {interest: 0, salaryGrowth: 0, inflation: 0}
      solvency: {curve: flat, discount: tenor, tenor: 10, inflation: 0, passThrough: 0}
    assets:
      fundingRatio: 100%
      classes: {fund: {kind: factor, factor: fund}}
    funding: {policy: fixed-rate}
    strategies: {mixes: {fund: 100%}, contributionRates: 0}
    """;

    private ToyPlan() {}

    /** Takes members in the columns of {@link Plans#HEADER}, separated by semicolons and without their id or their last, empty cells. */
    static CheckedStudy read(Map<String, String> tables, String members, String... overrides) {
        StringBuilder file = new StringBuilder(Plans.HEADER);
        for (String member : members.split(";", -1)) {
            file.append(file.length())
                    .append(',')
                    .append(member)
                    .append(",".repeat(13 - member.split(",", -1).length))
                    .append('\n');
        }
        Map<String, String> files = new HashMap<>(Map.of("members.csv", file.toString(), "q.csv", SHORT_LIVES));
        files.putAll(tables);
        return SmallPlan.read(STUDY, files, overrides);
    }

    static Projected project(String members, String... overrides) {
        return Projected.of(read(Map.of(), members, overrides));
    }

    /** The setting under which wages and prices both rise by this much a year. */
    static String rising(double rate) {
        return "economy.inflation.mean=" + Math.log1p(rate);
    }

    /** Compares a {@link Measure}, {@link Owed} or series in the years from {@code first}. */
    static void assertYears(Projected run, Enum<?> what, int first, double... expected) {
        double[] actual = IntStream.range(first, first + expected.length)
                .mapToDouble(year -> {
                    if (what instanceof Measure measure) {
                        return run.at(measure, year);
                    }
                    return what instanceof Owed owed ? run.at(owed, year) : run.at((LiabilityStates.Series) what, year);
                })
                .toArray();
        assertThat(actual).as(what.name()).containsExactly(expected, within(1e-8));
    }
}
