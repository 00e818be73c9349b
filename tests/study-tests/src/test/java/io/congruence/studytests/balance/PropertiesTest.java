package io.congruence.studytests.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Strategy;
import io.congruence.formats.fixtures.Plans;
import io.congruence.formats.fixtures.Projected;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Each property holds for every variant of the plan, on members that are drawn from the variant's name. */
@ParameterizedClass
@MethodSource("io.congruence.formats.fixtures.Plans#all")
class PropertiesTest {
    private static final String SHORT = "simulation={scenarios: 2, years: 6, seed: 11}";

    private final Plans.Variant variant;
    private final List<String> rows = new ArrayList<>();
    private final SplittableRandom random;

    PropertiesTest(Plans.Variant variant) {
        this.variant = variant;
        random = new SplittableRandom(variant.name().hashCode());
        for (int i = 0; i < 12; i++) {
            Status status = i < 6
                    ? Status.ACTIVE
                    : List.of(Status.DEFERRED, Status.RETIRED, Status.DISABLED, Status.SURVIVOR)
                            .get(random.nextInt(4));
            int age = status.inPayment() ? random.nextInt(50, 100) : random.nextInt(25, 70);
            String amounts = status == Status.ACTIVE
                    ? random.nextDouble(age - 20) + "," + random.nextInt(10_000, 200_000) + ","
                    : ",," + random.nextInt(60_000);
            // An id and a count are filled in later.
            rows.add(String.join(
                    ",",
                    "%s",
                    status.word(),
                    List.of("M", "F", "").get(i % 3),
                    "" + age,
                    amounts,
                    "%s",
                    random.nextBoolean() ? "a" : "b",
                    "" + random.nextInt(50_000),
                    "" + random.nextInt(500_000),
                    ",,\n"));
        }
    }

    /** Lists every member once for each count. */
    private Projected project(List<Double> counts, String... overrides) {
        StringBuilder file = new StringBuilder(Plans.HEADER);
        counts.forEach(
                count -> rows.forEach(row -> file.append(String.format(Locale.ROOT, row, file.length(), count))));
        return Projected.of(variant.readWith(file.toString(), overrides));
    }

    @Test
    void peopleAreConservedAcrossStatuses() {
        Projected run = project(List.of(3.0), "simulation={scenarios: 1, years: 20, seed: 11}");
        double expected =
                3 * rows.stream().filter(row -> !row.contains("survivor")).count();
        for (int year = 0; year <= 20; year++) {
            expected += run.at(Series.ENTRANTS, year) - run.at(Series.DEATHS, year) - run.at(Series.DEPARTURES, year);
            assertThat(run.at(Series.ACTIVES, year)
                            + run.at(Series.DEFERRED_MEMBERS, year)
                            + run.at(Series.PENSIONERS, year)
                            + run.at(Series.DISABLED_MEMBERS, year))
                    .isCloseTo(expected, within(1e-10));
        }
    }

    @Test
    void splittingEachRowInTwoChangesNothing() {
        Projected whole = project(List.of(3.0), SHORT);
        double part = random.nextDouble(3);
        assertSame(project(List.of(1.5, 1.5), SHORT), whole);
        assertSame(project(List.of(part, 3 - part), SHORT), whole);
    }

    @Test
    void withoutVolatilityEveryModeGivesTheDeterministicRun() {
        List<String> calm = new ArrayList<>(List.of(
                SHORT,
                "economy.rates.volatility=0",
                "economy.inflation.volatility=0",
                "economy.wages.volatility=0",
                "economy.equities.world={mu1: 0.5%, sigma1: 0, p12: 10%, mu2: 0.5%, sigma2: 0, p21: 30%}"));
        variant.read()
                .study()
                .economy()
                .factorNames()
                .forEach(factor -> calm.add("economy.factors." + factor + ".volatility=0"));
        Function<String, Projected> run = mode -> project(
                List.of(1.0),
                Stream.concat(calm.stream(), Stream.of("simulation.mode=" + mode))
                        .toArray(String[]::new));
        Projected central = run.apply("deterministic");
        assertSame(run.apply("every-year"), central);
        assertSame(run.apply("once-per-path"), central);
    }

    /** A single expected path stands for every scenario. */
    private static void assertSame(Projected actual, Projected expected) {
        for (Strategy strategy : expected.study().strategies()) {
            Outcomes found = actual.outcomes(strategy.id());
            Outcomes wanted = expected.outcomes(strategy.id());
            assertThat(found.measures()).isEqualTo(wanted.measures());
            for (Measure measure : wanted.measures()) {
                for (int year = 0; year <= wanted.years(); year++) {
                    for (int s = 0; s < found.scenarios(); s++) {
                        double value = wanted.at(measure, year)[s % wanted.scenarios()];
                        assertThat(found.at(measure, year)[s])
                                .as("%s in year %d", measure, year)
                                .isCloseTo(value, within(1e-10 * Math.abs(value) + 1e-12));
                    }
                }
            }
        }
    }
}
