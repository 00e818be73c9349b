package io.congruence.studytests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.studytests.slow.SlowFund;
import io.congruence.studytests.slow.SlowMarket;
import io.congruence.studytests.slow.SlowPlan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SlowAgreementTest {
    static Stream<Arguments> plans() {
        return Stream.of(
                plan("as it stands"),
                plan(
                        "on the whole curve",
                        "assumptions.solvency.discount=whole-curve",
                        "funding.valuations.yearlyFrom=2011"),
                plan("in surplus", "assets.fundingRatio=135%", "funding.minimumEmployerShare=0"),
                plan(
                        "with holidays only when compulsory",
                        "assets.fundingRatio=105%",
                        "assumptions.funding.interest=3.5%",
                        "funding.holiday.taken=when-compulsory"),
                plan(
                        "in deficit",
                        "assets.fundingRatio=60%",
                        "funding.fundingAmortisationYears=2",
                        "funding.valuations.yearlyFrom=2030"),
                plan(
                        "closed, with fixed increases",
                        "assumptions.entrants=null",
                        "plan.retirement.age=58",
                        "plan.benefit.averagingYears=1",
                        "plan.indexation={rule: fixed, rate: 1.5%}",
                        "plan.deferredIndexation={rule: none}"),
                plan(
                        "with improving mortality",
                        "assumptions.mortality.improvement={male: {rate: 2%}, female: {rate: 1%}, baseYear: 2000, projection: generational}",
                        "assumptions.solvency.mortality={male: &m {law: gompertz-makeham, a: 0, b: 0.00003, c: 1.1}, female: *m}"),
                plan(
                        "running dry at a fixed rate",
                        "funding={policy: fixed-rate}",
                        "strategies.contributionRates=[0%, 12%]",
                        "assets.fundingRatio=15%"));
    }

    private static Arguments plan(String name, String... overrides) {
        return Arguments.argumentSet(name, SmallPlan.read(overrides));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void theEngineAgreesWithFollowingEachMemberThroughEachScenario(CheckedStudy input) {
        Study study = input.study();
        Projected engine = Projected.of(input);
        List<Outcomes> outcomes = study.strategies().stream()
                .map(strategy -> engine.outcomes(strategy.id()))
                .toList();
        for (int s = 0; s < study.simulation().scenarios(); s++) {
            SlowMarket market = new SlowMarket(engine.paths(), s);
            SlowPlan plan = new SlowPlan(study, input.members(), market);
            for (int year = 0; year <= study.simulation().years(); year++) {
                for (Series series : Series.values()) {
                    assertClose(
                            series + " in year " + year,
                            engine.liabilities().at(series, year)[s],
                            plan.at(series, year));
                }
            }
            for (Strategy strategy : study.strategies()) {
                assertSame(outcomes.get(strategy.id()), s, new SlowFund(study, strategy, plan, market));
            }
        }
    }

    private static void assertSame(Outcomes fast, int scenario, SlowFund slow) {
        for (int year = 0; year <= fast.years(); year++) {
            for (Measure measure : Measure.values()) {
                String place = measure + " in year " + year;
                assertThat(fast.has(measure, year))
                        .as(place)
                        .isEqualTo(slow.year(year).containsKey(measure));
                assertClose(
                        place, fast.at(measure, year)[scenario], slow.year(year).getOrDefault(measure, 0.0));
            }
        }
    }

    /** To 1e-9 relative. The floor is for a return that happens to be near zero. */
    private static void assertClose(String place, double actual, double expected) {
        assertThat(actual).as(place).isCloseTo(expected, within(Math.max(1e-9 * Math.abs(expected), 1e-13)));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void twoBatchSizesGiveTheSameBits(CheckedStudy input) {
        Projected whole = Projected.of(input);
        for (int first = 0; first < 12; first += 5) {
            Projected batch = Projected.of(input, first, Math.min(5, 12 - first));
            for (Strategy strategy : input.study().strategies()) {
                Outcomes expected = whole.outcomes(strategy.id());
                Outcomes actual = batch.outcomes(strategy.id());
                for (Measure measure : Measure.values()) {
                    for (int year = 0; year <= actual.years(); year++) {
                        assertThat(actual.at(measure, year))
                                .isEqualTo(Arrays.copyOfRange(
                                        expected.at(measure, year), first, first + actual.scenarios()));
                    }
                }
            }
        }
    }
}
