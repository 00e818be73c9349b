package io.congruence.formats.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rates that have probably lost their percent sign. */
class UsualRatesTest {
    private final Problems problems = new Problems();

    private double read(int version, String key, String value) {
        return Setting.document("study.yaml", "version: " + version, List.of(key + "=" + value), problems)
                .find(key)
                .rate(-1, 3);
    }

    @Test
    void version1ReadsADoubtfulRateAsBeforeAndSaysHow() {
        assertThat(read(1, "assumptions.promotion", "0.5")).isEqualTo(0.5);

        problems.refuseIfAny();
        assertThat(problems.warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message()).contains("0.5 is read as 50%", "for 0.5 percent write 0.5%"));
    }

    @Test
    void version2RefusesIt() {
        read(2, "assumptions.staffGrowth.2030", "-0.25");

        assertThatThrownBy(problems::refuseIfAny)
                .hasMessageContainingAll("assumptions.staffGrowth.2030", "write -0.25%, or else write -25%");
    }

    @ParameterizedTest
    @CsvSource({
        "assumptions.promotion,50%,0.5",
        "assumptions.promotion,0.02,0.02",
        "assumptions.funding.interest,0.085,0.085",
        "assumptions.shareOfMen,0.5,0.5",
        "assumptions.merit.byService.0,0.2,0.2",
        "assumptions.resignation.male.byService.0,0.5,0.5",
        "assumptions.retirement,1,1",
        "assets.fundingRatio,1.05,1.05",
        "economy.factors.world.volatility,0.2,0.2",
        "economy.correlations.inflation.wages,0.6,0.6",
        "strategies.mixes.inflation,0.3,0.3",
        "strategies.contributionRates,0.25,0.25"
    })
    void aPlausibleDecimalOrAPercentSignIsBelieved(String key, String written, double value) {
        assertThat(read(2, key, written)).isEqualTo(value);

        problems.refuseIfAny();
        assertThat(problems.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "quebec-final-salary | assumptions.promotion=0.5 assumptions.merit=0.2 assumptions.staffGrowth=0.5"
                        + " assumptions.resignation=0.5 assumptions.deathBeforeRetirement=0.1"
                        + " assumptions.longevity.shock=2 assumptions.funding.interest=0.25"
                        + " assumptions.funding.salaryGrowth.2009=0.2 assumptions.solvency.inflation=0.2"
                        + " assumptions.solvency.spread=0.1 assumptions.solvency.windUpCost=0.2"
                        + " assumptions.mortality.male.a=0.06 plan.indexation.cap=0.5 plan.memberContribution=0.5"
                        + " plan.benefit.accrualRate=0.1 assets.expenses=0.1 assets.classes.equities.income=0.3"
                        + " economy.inflation.mean=0.5 economy.wages.realGrowth=0.2 economy.wages.volatility=0.2"
                        + " economy.equities.world.mu1=0.5",
                "swiss-cash-balance | assumptions.disability.byAge.50=0.5 plan.benefit.creditedInterest=0.2"
                        + " economy.factors.property.mean=0.5 economy.factors.property.volatility=0.5"
                        + " economy.rates.initial=0.2 economy.curves.franc.yield=0.2 funding.recovery.maximum=1"
                        + " funding.reserveTarget.cash=1 strategies.contributionRates=1",
                "conditional-indexation | plan.indexation.arrears=2 plan.retirement.earlyReduction=0.2"
                        + " plan.groups.current.benefit.revaluation.cap=0.5",
                "french-savings | book.generations.20.guaranteedRate=0.25 book.creditedRates.2011=0.2"
                        + " book.surrenderRate.threshold=0.2 crediting.targetSpread=-0.1"
                        + " assets.holdings.bonds.0.coupon=0.25"
            })
    void eachDoubtfulKeyOfAStudyIsNamedAndTheExampleItselfHasNone(String example, String overrides) {
        List<String> changes = List.of(overrides.split(" ", -1));

        assertThat(doubted(example, List.of())).isEmpty();
        assertThat(doubted(example, changes))
                .containsExactlyInAnyOrderElementsOf(changes.stream()
                        .map(change -> change.substring(0, change.indexOf('=')))
                        .toList());
    }

    private static List<String> doubted(String example, List<String> overrides) {
        return StudyReader.readAny(
                        StudySource.of(Examples.FOLDER.resolve(example).resolve("study.yaml"), overrides))
                .warnings()
                .stream()
                .filter(warning -> warning.message().contains("implausible"))
                .map(Problem::key)
                .toList();
    }
}
