package io.congruence.studytests.liability;

import static io.congruence.formats.fixtures.ToyPlan.assertYears;
import static io.congruence.formats.fixtures.ToyPlan.project;
import static io.congruence.formats.fixtures.ToyPlan.rising;

import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.ToyPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each benefit formula step by step, on the {@link ToyPlan}. */
class FormulasTest {
    /** Two years from retirement, with 10 years of service, an accrued pension of 150 and an account of 4,000. */
    private static final String MEMBER = "active,M,63,10,1000,,1,,150,4000";

    private static final String ACCOUNT =
            "plan.benefit={formula: cash-balance, credits: {byAge: {0: 10%, 64: 20%}}, creditedInterest: 5%, conversion: 6%}";

    private static void assertFirstPension(double expected, String... overrides) {
        assertYears(project(MEMBER, overrides), Measure.RETIREMENT_PENSIONS, 2, 0, expected);
    }

    @Test
    void aFinalAverageFollowsWagesPromotionAndMerit() {
        assertFirstPension(
                0.02 * 12 * (1000 + 1000 * 1.1 * 1.02 * 1.03) / 2,
                "plan.benefit.averagingYears=2",
                rising(0.1),
                "assumptions.promotion=2%",
                "assumptions.merit={byAge: {0: 3%, 64: 50%}}");
    }

    @Test
    void aCeilingAndAnOffsetFollowWages() {
        assertFirstPension(
                0.02 * 12 * (900 - 0.5 * 200) * 1.1,
                "plan.pensionableSalary={ceiling: 900, offset: 200, offsetShare: 50%}",
                rising(0.1));
    }

    @Test
    void serviceAndPensionStopAtTheirMaximum() {
        assertFirstPension(0.02 * 11 * 1000, "plan.benefit.maximumService=11");
        assertFirstPension(210 * 1.1, "plan.benefit.maximumPension=210", rising(0.1));
    }

    @Test
    void aCareerAverageRevaluesEachYearsAccrual() {
        assertFirstPension(
                (150 * 1.04 + 20) * 1.04 + 22,
                "plan.benefit={formula: career-average, accrualRate: 2%, revaluation: {rule: cpi, cap: 4%}}",
                rising(0.1));
    }

    @Test
    void aFlatAmountIsRevaluedForAllService() {
        assertFirstPension(
                30 * 12 * 1.02 * 1.02,
                "plan.benefit={formula: flat, amount: 30, revaluation: {rule: fixed, rate: 2%}}",
                rising(0.1));
    }

    @Test
    void anAccountEarnsCreditsAndInterestAndIsConverted() {
        assertFirstPension(0.06 * ((4000 * 1.05 + 100) * 1.05 + 200), ACCOUNT);
        assertYears(project(MEMBER, ACCOUNT), LiabilityFigure.FUNDING_LIABILITY, 0, 4000 * 1.05 * 1.05 * 0.06 * 1.5);
        Projected atBalance = project(MEMBER, ACCOUNT, "assumptions.funding.accounts=balance");
        assertYears(atBalance, LiabilityFigure.FUNDING_LIABILITY, 0, 4000, 4300);
        assertYears(atBalance, Series.SERVICE_COST, 0, 100, 200);
    }

    @Test
    void creditedInterestFollowsTheFundingRatioAtTheYearsStart() {
        Projected run = project(
                MEMBER,
                ACCOUNT,
                "plan.benefit.creditedInterest={byFundingRatio: {100%: 1%, 120%: 5%}}",
                "assumptions.funding.accounts=balance",
                "assets.fundingRatio=110%");
        double second = 0.01 + 0.2 * (4400.0 / 4220 - 1);
        assertYears(run, Measure.CREDITED_INTEREST, 1, 0.03, second);
        assertYears(run, Measure.RETIREMENT_PENSIONS, 3, 0.06 * (4220 * (1 + second) + 200));
    }

    @Test
    void aFrozenPlanAddsNoServiceAndMayKeepTheLinkToSalaries() {
        assertFirstPension(200, "plan.status=frozen", rising(0.1));
        assertFirstPension(220, "plan.status=frozen-with-salary-link", rising(0.1));
    }

    @Test
    void eachGroupHasItsOwnRules() {
        Projected run = project(
                "active,M,63,10,1000,,1,staff;active,M,63,10,1000,,1,works",
                "plan.groups={staff: {}, works: {benefit: {formula: flat, amount: 5}, retirement: {age: 64}}}");
        assertYears(run, Measure.RETIREMENT_PENSIONS, 1, 0, 55, 55 + 240);
    }

    /** Gagné's table 2.2, with wages rising by 4% and pensions 10% in arrears. */
    @ParameterizedTest
    @CsvSource({"105%, 0", "110%, 0", "115%, 0.02", "120%, 0.04", "130%, 0.04", "131%, 0.144"})
    void conditionalIndexationFollowsTheLadder(String fundingRatio, double granted) {
        Projected run = project(
                "retired,F,60,,,100,1",
                "plan.indexation={rule: conditional, arrears: 10%}",
                rising(0.04),
                "assets.fundingRatio=" + fundingRatio);
        assertYears(run, Measure.INDEXATION_GRANTED, 1, granted);
        assertYears(run, Measure.INDEXATION_ARREARS, 1, 1.144 / (1 + granted) - 1);
        assertYears(run, Measure.RETIREMENT_PENSIONS, 1, 100, 100 * (1 + granted));
        assertYears(run, Measure.FUNDING_LIABILITY, 0, 650, 550 * (1 + granted));
    }

    @Test
    void aNewPensionCatchesUpOnlyWhatItHasMissedItself() {
        // The fund is poor for two years, in the second of which the active is already retired, and then triples.
        Projected run = project(
                "retired,F,55,,,100,1;active,F,59,9,500,,1",
                "plan.retirement.age=60",
                "plan.indexation={rule: conditional}",
                rising(0.04),
                "economy.factors.fund.mean={2026: 0, 2027: 50%}");
        assertYears(
                run, Measure.RETIREMENT_PENSIONS, 1, 100, 200, 200, 100 * Math.pow(1.04, 3) + 100 * Math.pow(1.04, 2));
    }
}
