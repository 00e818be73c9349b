package io.congruence.formats.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Objective;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.engine.model.SavingsModel;
import io.congruence.engine.savings.SavingsStudy;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import io.congruence.formats.BadInput;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.fixtures.SmallPlan;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of the conventions, the current strategy, and the objectives that refer to it. */
class VersionTwoTest {
    private static final String CURRENT = "strategies.current={mix: {bonds: 45%, equities: rest}, hedgeRatio: 30%}";
    private static final Term MEAN_COST = new Term(Measure.ECONOMIC_COST, Statistic.MEAN, Term.LAST);
    private static final Term BAD_COST = new Term(Measure.ECONOMIC_COST, Statistic.P95, Term.LAST);

    private static List<String> conventions(String example, String... overrides) {
        StudySource source = StudySource.of(Examples.FOLDER.resolve(example).resolve("study.yaml"), List.of(overrides));
        return new Outline(source)
                .conventions(StudyReader.readWithoutMembers(source)).stream()
                        .map(Convention::key)
                        .toList();
    }

    @Test
    void aVersionOneStudyIsToldWhichConventionsTouchIt() {
        assertThat(conventions("quebec-final-salary"))
                .containsExactly(
                        "assets.repricing",
                        "assets.swap.sizing",
                        "funding.serviceCostInterest",
                        "funding.amortisation",
                        "objective");
        assertThat(conventions(
                        "quebec-final-salary",
                        "strategies.hedgeRatios=0",
                        "funding={policy: quebec-2016}",
                        "assets.repricing=original-maturity"))
                .containsExactly("funding.serviceCostInterest", "objective");
        assertThat(conventions("swiss-cash-balance"))
                .contains("funding.reserve.benefitsWaitUntil")
                .doesNotContain("funding.serviceCostInterest");
        assertThat(conventions("french-savings", "crediting.reserveYears=null"))
                .containsExactly("crediting.finalGains", "crediting.reserveYears");
        assertThat(conventions("quebec-final-salary", "version=2")).isEmpty();
    }

    @Test
    void eachVersionCanFollowTheOthersConventionsByTheirKeys() {
        Study oneAsTwo = SmallPlan.read(
                        "assets.repricing=remaining-maturity",
                        "assets.swap.sizing=rate-sensitivity",
                        "funding.serviceCostInterest=true",
                        "funding.amortisation=schedules")
                .study();
        Study twoAsOne = SmallPlan.read(
                        "version=2",
                        "assets.repricing=original-maturity",
                        "assets.swap.sizing=macaulay-duration",
                        "funding.serviceCostInterest=false",
                        "funding.amortisation=fresh-start")
                .study();
        Study one = SmallPlan.read().study();
        Study two = SmallPlan.read("version=2").study();

        assertThat(oneAsTwo.assets()).isEqualTo(two.assets()).isNotEqualTo(one.assets());
        assertThat(oneAsTwo.funding()).isEqualTo(two.funding()).isNotEqualTo(one.funding());
        assertThat(twoAsOne.assets()).isEqualTo(one.assets());
        assertThat(twoAsOne.funding()).isEqualTo(one.funding());
    }

    @ParameterizedTest
    @CsvSource({"1, 5, INSURER", "2, 8, SHARED"})
    void aSavingsBookHasTheDefaultsOfItsVersion(int version, int years, SavingsStudy.FinalGains gains) {
        Checked study = StudyReader.readAny(StudySource.of(
                Examples.FOLDER.resolve("french-savings/study.yaml"),
                List.of("version=" + version, "crediting.reserveYears=null")));
        SavingsStudy.Crediting crediting =
                ((SavingsModel) study.model()).study().crediting();

        assertThat(crediting.reserveYears()).isEqualTo(years);
        assertThat(crediting.finalGains()).isEqualTo(gains);
    }

    @Test
    void theCurrentStrategyTakesTheLastNumberUnlessTheGridHasIt() {
        assertThat(SmallPlan.read(CURRENT).study().strategies())
                .hasSize(7)
                .filteredOn(Strategy::current)
                .containsExactly(new Strategy(
                        6,
                        Map.of("cash", 0.0, "bonds", 0.45, "equities", 0.55),
                        0.3,
                        OptionalDouble.empty(),
                        Optional.empty(),
                        true));
        assertThat(SmallPlan.read("strategies.current={mix: {equities: 100%}, hedgeRatio: 10%}")
                        .study()
                        .strategies())
                .hasSize(6)
                .filteredOn(Strategy::current)
                .extracting(Strategy::id)
                .containsExactly(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slow | 2 | slow
            {byYear: {1: {equities: 100%}, 5: {bonds: 100%}}} | 2 | slow
            {byYear: {1: {equities: 100%}, 3: {bonds: 100%}}} | 9 | current
            """)
    void aCurrentGlidePathIsNamedOrWrittenOut(String path, int id, String name) {
        List<Strategy> strategies = SmallPlan.read(
                        "strategies.glidePaths={slow: {byYear: {1: {equities: 100%}, 5: {bonds: 100%}}}}",
                        "strategies.current={glidePath: " + path + "}")
                .study()
                .strategies();

        assertThat(strategies)
                .filteredOn(Strategy::current)
                .extracting(Strategy::id)
                .containsExactly(id);
        assertThat(strategies.get(id).glidePath().orElseThrow().name()).isEqualTo(name);
    }

    @Test
    void theDefaultObjectiveOfVersionTwoIsInMoney() {
        assertThat(SmallPlan.read("version=2").model().usualObjective())
                .isEqualTo(new Objective(List.of(new Objective.Goal(BAD_COST, -1)), List.of()));
        assertThat(SmallPlan.read("version=2", CURRENT).model().usualObjective())
                .isEqualTo(ObjectiveSection.parse(
                        "{minimise: {measure: economic_cost}, constraints: {measure: economic_cost, statistic: p95, atMost: current}}",
                        8,
                        true))
                .isEqualTo(new Objective(
                        List.of(new Objective.Goal(MEAN_COST, -1)),
                        List.of(Objective.Constraint.noWorseThanCurrent(BAD_COST, true))));
        assertThat(SmallPlan.read(CURRENT).model().usualObjective().terms())
                .extracting(Term::measure)
                .containsExactly(Measure.EXCESS_RETURN);
    }

    @Test
    void aBoundOfCurrentIsWrittenBackAsSuchAndNeedsACurrentStrategy() {
        String text = "{maximise: {measure: assets}, constraints: {measure: funding_ratio, atLeast: current}}";

        assertThat(ObjectiveSection.plain(ObjectiveSection.parse(text, 8, true).against(term -> 1.2))
                        .get("constraints")
                        .get(0))
                .containsEntry("atLeast", "current");
        assertThatThrownBy(() -> ObjectiveSection.parse(text, 8))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("constraints.atLeast: the study has no current strategy");
    }
}
