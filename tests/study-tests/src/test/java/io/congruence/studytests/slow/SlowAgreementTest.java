package io.congruence.studytests.slow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.ByYear;
import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.StrategyLiabilities;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import io.congruence.formats.fixtures.Plans;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.study.CheckedStudy;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SlowAgreementTest {
    /** Absent from a plan that never pays them. */
    private static final Set<Measure> BENEFITS = EnumSet.range(Measure.RETIREMENT_PENSIONS, Measure.LUMP_SUMS);

    @ParameterizedTest
    @MethodSource("io.congruence.formats.fixtures.Plans#all")
    void theEngineAgreesWithFollowingEachMemberThroughEachScenario(Plans.Variant variant) {
        CheckedStudy input = variant.read();
        Study study = input.study();
        Projected engine = Projected.of(input);
        List<Outcomes> outcomes = study.strategies().stream()
                .map(strategy -> engine.outcomes(strategy.id()))
                .toList();
        for (int s = 0; s < study.simulation().scenarios(); s++) {
            SlowMarket market = new SlowMarket(engine.paths(), s);
            SlowPlan plan = new SlowPlan(study, input.members(), market);
            for (Strategy strategy : study.strategies()) {
                if (study.plan().feedsBack() && strategy.id() > 0) {
                    plan = new SlowPlan(study, input.members(), market);
                }
                SlowFund fund = new SlowFund(study, strategy, plan, market);
                assertSame(engine, s, plan);
                assertSame(outcomes.get(strategy.id()), s, fund);
            }
        }
    }

    private static void assertSame(Projected engine, int scenario, SlowPlan slow) {
        Map<LiabilityFigure, ByYear> owed = StrategyLiabilities.withoutFeedback(engine.study(), engine.liabilities());
        for (int year = 0; year <= engine.paths().years(); year++) {
            for (Series series : Series.OF_PENSIONS) {
                assertClose(
                        series + " in year " + year,
                        engine.liabilities().at(series, year)[scenario],
                        slow.at(series, year));
            }
            for (Map.Entry<LiabilityFigure, ByYear> entry : owed.entrySet()) {
                assertClose(
                        entry.getKey() + " in year " + year,
                        entry.getValue().year(year)[scenario],
                        slow.at(entry.getKey(), year));
            }
        }
    }

    private static void assertSame(Outcomes fast, int scenario, SlowFund slow) {
        for (int year = 0; year <= fast.years(); year++) {
            for (Measure measure : Measure.values()) {
                String place = measure + " in year " + year;
                if (!BENEFITS.contains(measure)) {
                    assertThat(fast.has(measure, year))
                            .as(place)
                            .isEqualTo(slow.year(year).containsKey(measure));
                }
                // These two are small differences of large amounts, and are as exact as the liability is.
                double offset = measure == Measure.DEFICIT || measure == Measure.ECONOMIC_COST
                        ? slow.year(year).get(Measure.SOLVENCY_LIABILITY)
                        : 0;
                assertClose(
                        place,
                        fast.at(measure, year)[scenario] - offset,
                        slow.year(year).getOrDefault(measure, 0.0) - offset);
            }
        }
    }

    /** To 1e-9 relative. The floor is for a return that happens to be near zero. */
    private static void assertClose(String place, double actual, double expected) {
        assertThat(actual).as(place).isCloseTo(expected, within(Math.max(1e-9 * Math.abs(expected), 1e-13)));
    }

    @ParameterizedTest
    @MethodSource("io.congruence.formats.fixtures.Plans#all")
    void twoBatchSizesGiveTheSameBits(Plans.Variant variant) {
        CheckedStudy input = variant.read("simulation={scenarios: 12, years: 8, seed: 4}");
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
