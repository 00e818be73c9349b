package io.congruence.studytests.liability;

import static io.congruence.formats.fixtures.ToyPlan.assertYears;
import static io.congruence.formats.fixtures.ToyPlan.project;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.ToyPlan;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each event step by step, on the {@link ToyPlan}. */
class EventsTest {
    /** Ten people who will each have accrued a pension of 200 in a year. */
    private static final String STAFF = "active,M,60,9,1000,,10";

    private static final String PENSIONER = "retired,M,65,,,100,10";

    @Test
    void earlyRetirementIsReducedAndAShareIsTakenInCash() {
        Projected run = project(
                STAFF,
                "plan.retirement={age: 65, earliest: 61, earlyReduction: 5%, commutation: 12}",
                "assumptions.retirement={byAge: {61: 40%, 62: 0}}",
                "assumptions.lumpSumShare=25%");
        assertYears(run, Series.ACTIVES, 0, 10, 6, 6);
        assertYears(run, Series.PENSIONERS, 1, 3);
        assertYears(run, Series.DEPARTURES, 1, 1);
        assertYears(run, Measure.LUMP_SUMS, 1, 200 * 0.8 * 12, 0);
        assertYears(run, Measure.RETIREMENT_PENSIONS, 1, 0, 3 * 200 * 0.8);
    }

    @Test
    void onlyVestedLeaversKeepADeferredPension() {
        Projected run = project(
                STAFF,
                "assumptions.resignation={byService: {0: 20%, 10: 50%, 11: 0}}",
                "plan.vesting={years: 11}",
                "plan.deferredIndexation={rule: fixed, rate: 10%}",
                "simulation.years=6");
        assertYears(run, Series.DEPARTURES, 1, 2, 0);
        assertYears(run, Series.DEFERRED_MEMBERS, 1, 0, 4, 4, 4, 0);
        assertYears(run, Measure.RETIREMENT_PENSIONS, 5, 0, 4 * 220 * 1.1 * 1.1 * 1.1 + 4 * 280);
    }

    @Test
    void aLeaverTakesAnAccountAndAnEntrantBringsOne() {
        Projected run = project(
                STAFF + ",,,500",
                "plan.benefit={formula: cash-balance, credits: 10%, creditedInterest: 0, conversion: 5%}",
                "assumptions.resignation=20%",
                "assumptions.entrants={age: 30, salary: 700, account: 80, sex: male}");
        assertYears(run, Measure.LUMP_SUMS, 1, 2 * 600);
        assertYears(run, Measure.INCOME, 1, 2 * 80);
    }

    @Test
    void aDeathInServiceLeavesASpouseOrphansAndALumpSum() {
        Projected run = project(
                STAFF,
                "assumptions.deathBeforeRetirement={byAge: {0: 10%, 61: 0}}",
                "plan.deathInService={spouse: 50%, orphan: 10%, of: accrued-pension, lumpSum: 200%}",
                "plan.survivors.orphanEndAge=18",
                "assumptions.family={married: 80%, children: 1.5, childAge: 16}");
        assertYears(run, Measure.LUMP_SUMS, 1, 2000);
        assertYears(run, Series.SURVIVORS, 1, 0.8);
        assertYears(run, Measure.SURVIVOR_PENSIONS, 1, 0, 80, 80);
        assertYears(run, Series.ORPHANS, 1, 1.5, 1.5, 0);
        assertYears(run, Measure.ORPHAN_PENSIONS, 1, 0, 30, 30, 0);
    }

    @Test
    void theDisabledDrawTheirPensionAndDieByTheirOwnTable() {
        Projected run = project(
                STAFF,
                "assumptions.disability={2026: 10%, 2027: 0}",
                "plan.disability={pension: 60%, of: salary}",
                "assumptions.disabledMortality={male: {file: q.csv, ageShift: 3}, female: q.csv}");
        assertYears(run, Series.DISABLED_MEMBERS, 1, 1, 1, 0.5, 0);
        assertYears(run, Measure.DISABILITY_PENSIONS, 1, 0, 600, 600, 300);
        // The year's claims, and a pension of 20 for each of the nine who stay.
        assertYears(run, Series.SERVICE_COST, 0, 1500 + 9 * 20 * 1.5);
    }

    @Test
    void aPensionersDeathLeavesASpouseAndOrphans() {
        Projected run = project(
                PENSIONER,
                "plan.survivors={spouse: 60%, orphan: 20%, orphanEndAge: 18}",
                "assumptions.family={married: 80%, spouseAgeGap: 2, children: 0.1, childAge: 17}");
        assertYears(run, Measure.RETIREMENT_PENSIONS, 1, 1000, 500, 0);
        assertYears(run, Series.SURVIVORS, 1, 4, 8, 4, 0);
        assertYears(run, Measure.SURVIVOR_PENSIONS, 1, 0, 240, 480, 240);
        assertYears(run, Measure.ORPHAN_PENSIONS, 1, 0, 10, 10, 0);
    }

    @Test
    void aDeferredMembersDeathLeavesASpouse() {
        Projected run = project(
                "deferred,M,60,,,100,10",
                "assumptions.deathBeforeRetirement=10%",
                "plan.survivors.spouseOfDeferred=50%",
                "assumptions.family.married=100%");
        assertYears(run, Measure.SURVIVOR_PENSIONS, 1, 0, 50, 95);
    }

    @Test
    void aGuaranteedPensionIsPaidInFullAndTheSpousesStartsAfterIt() {
        Projected run = project(
                PENSIONER, "plan.guaranteeYears=3", "plan.survivors.spouse=60%", "assumptions.family.married=100%");
        assertYears(run, LiabilityFigure.BENEFITS, 1, 1000, 1000, 1000, 600);
    }

    @Test
    void aLastSurvivorAnnuityAtSevenAndEightOnTheLinearTableGivesTheCheckValue() {
        Map<String, String> linear = Map.of(
                "q.csv",
                IntStream.range(0, 10)
                        .mapToObj(x -> x + "," + 1.0 / (10 - x) + "\n")
                        .collect(Collectors.joining()));
        assertYears(Projected.of(ToyPlan.read(linear, "retired,M,7,,,1,1")), LiabilityFigure.FUNDING_LIABILITY, 0, 2);
        assertThat(Projected.of(ToyPlan.read(linear, "retired,M,7,,,1,1,,,,8,100%"))
                        .at(LiabilityFigure.FUNDING_LIABILITY, 0))
                .isCloseTo(2.16667, within(5e-6));
    }

    @Test
    void monthlyPaymentInAdvanceCostsElevenTwentyFourthsOfAYearLess() {
        assertYears(
                project(PENSIONER, "plan.payment=monthly"),
                LiabilityFigure.FUNDING_LIABILITY,
                0,
                1000 * (1.5 - 11 / 24.0));
    }

    @Test
    void entrantsReplaceLeaversAndMakeUpGrowthButNobodyIsDismissed() {
        Projected run = project(
                STAFF,
                "assumptions.resignation=10%",
                "assumptions.staffGrowth={2026: 20%, 2027: -50%}",
                "assumptions.entrants=[{share: 25%, age: 25, salary: 400, sex: male}, {share: 75%, age: 40, salary: 800, sex: female}]",
                ToyPlan.rising(0.1));
        assertYears(run, Series.ENTRANTS, 1, 3, 0);
        assertYears(run, Series.ACTIVES, 0, 10, 12, 10.8);
        assertYears(run, Series.SALARIES, 1, 1.1 * (9000 + 3 * 700));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{rule: fixed, rate: 3%} | 1.03",
                "{rule: cpi, share: 50%} | 1.05",
                "{rule: cpi, cap: 4%} | 1.04",
                "{rule: wages} | 1.32"
            })
    void pensionsGrowByTheirRule(String rule, double growth) {
        assertYears(
                project(
                        PENSIONER,
                        "plan.indexation=" + rule,
                        "economy.wages.realGrowth=" + Math.log(1.2),
                        ToyPlan.rising(0.1)),
                LiabilityFigure.BENEFITS,
                1,
                1000,
                500 * growth);
    }

    @Test
    void aDecrementTableTakesAShiftAndAMultiplier() {
        Map<String, String> table = Map.of("w.csv", "58,0.1\n59,0.2\n60,0\n61,0\n");
        assertYears(
                Projected.of(ToyPlan.read(
                        table, STAFF, "assumptions.resignation={file: w.csv, ageShift: -2, multiplier: 150%}")),
                Series.ACTIVES,
                1,
                8.5,
                8.5 * 0.7);
    }

    @Test
    void aSelectTableIsReadByAgeAtHiringUntilItsPeriodEnds() {
        Map<String, String> table = Map.of("w.xml", """
      <XTbML><Table><AxisName>Age</AxisName><AxisName>Duration</AxisName>
      <Axis t='60'><Axis><Y t='1'>0.5</Y><Y t='2'>0.2</Y></Axis></Axis></Table>
      <Table><AxisName>Age</AxisName><Axis><Y t='62'>0.1</Y><Y t='63'>0</Y></Axis></Table></XTbML>
      """);
        assertYears(
                Projected.of(ToyPlan.read(table, "active,M,61,1.5,1000,,10", "assumptions.resignation=w.xml")),
                Series.ACTIVES,
                1,
                8,
                7.2);
    }

    @Test
    void aShockToLongevityHappensAtOnceAndIsValuedWhenItIsRecognised() {
        Projected run = project("retired,M,63,,,100,1", "assumptions.longevity={shock: -20%, recognisedAfter: 2}");
        assertYears(run, LiabilityFigure.FUNDING_LIABILITY, 0, 350, 250, 160, 60);
        assertYears(run, Series.PENSIONERS, 3, 0.6);
    }
}
