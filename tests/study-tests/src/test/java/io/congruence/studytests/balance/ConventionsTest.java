package io.congruence.studytests.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.ToyPlan;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The conventions of version 2, each against a closed form. */
class ConventionsTest {
    private static final String ACTIVES =
            "active,M,40,10,50000,,1,,10000,90000;active,F,58,25,80000,,2,,40000,400000;retired,M,70,,,20000,1";

    /** The fund earns the funding rate of 7%, and winding up would cost less than going on. */
    private static Projected withoutGains(String... overrides) {
        String law = "{law: gompertz-makeham, a: 0.0003, b: 0.000008, c: 1.115}";
        return ToyPlan.project(
                ACTIVES,
                Stream.concat(
                                Stream.of(
                                        "version=2",
                                        "simulation.years=24",
                                        "economy.rates={model: cir, initial: 12%, mean: 12%, speed: 1, volatility: 0}",
                                        "economy.factors.fund.mean=7%",
                                        "assumptions.funding.interest=7%",
                                        "assumptions.mortality={male: " + law + ", female: " + law + "}",
                                        "plan.payment=mid-year",
                                        "funding={policy: quebec-2009}",
                                        "strategies.contributionRates=null"),
                                Stream.of(overrides))
                        .toArray(String[]::new));
    }

    private static double[] years(Projected run, Measure measure) {
        Outcomes outcomes = run.outcomes(0);
        return IntStream.rangeClosed(0, outcomes.years())
                .mapToDouble(year -> outcomes.at(measure, year)[0])
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plan.payment=mid-year",
                "plan.payment=yearly",
                "plan.memberContribution=3%",
                "funding={policy: quebec-2016, provision: {0%: {0%: 0%}}, corridor: 0}",
                "plan.benefit={formula: career-average, accrualRate: 2%};assumptions.resignation=4%"
            })
    void aFundThatIsPaidItsServiceCostStaysFunded(String overrides) {
        assertThat(Arrays.stream(years(withoutGains(overrides.split(";", -1)), Measure.FUNDING_RATIO))
                        .boxed())
                .hasSize(25)
                .allSatisfy(ratio -> assertThat(ratio).isCloseTo(1, within(1e-10)));
    }

    @Test
    void withoutInterestTheFirstYearLosesHalfAYearsInterestOnTheServiceCost() {
        Projected run = withoutGains("funding.serviceCostInterest=false", "plan.payment=yearly");

        assertThat(run.at(Measure.FUNDING_LIABILITY, 1) - run.at(Measure.ASSETS, 1))
                .isCloseTo(0.035 * run.at(LiabilityStates.Series.SERVICE_COST, 0), withinPercentage(1e-6));
    }

    @Test
    void aScheduleEndsOnItsDateAndAFreshStartNever() {
        String[] deficit = {
            "assets.fundingRatio=80%", "funding.fundingAmortisationYears=10", "funding.solvencyAmortisationYears=5"
        };
        Projected kept = withoutGains(deficit);
        double[] paid = years(kept, Measure.EMPLOYER_CONTRIBUTION);
        double annuity = (1 - Math.pow(1.07, -10)) / 0.07 * Math.sqrt(1.07);

        for (int year = 1; year <= 14; year++) {
            double special = paid[year] - kept.at(LiabilityStates.Series.SERVICE_COST, year - 1) * Math.sqrt(1.07);
            assertThat(special)
                    .as("year %d", year)
                    .isCloseTo(year <= 10 ? 0.2 * kept.at(Measure.FUNDING_LIABILITY, 0) / annuity : 0, within(1e-6));
        }
        assertThat(years(kept, Measure.FUNDING_RATIO)[10]).isCloseTo(1, within(1e-10));
        assertThat(years(
                        withoutGains(deficit[0], deficit[1], "funding.amortisation=fresh-start"),
                        Measure.FUNDING_RATIO)[14])
                .isLessThan(0.97);
    }

    /** With no volatility and no risk premium the curve's forwards come true, so every bond earns the one-year yield. */
    @ParameterizedTest
    @CsvSource({"2, true", "1, false"})
    void anAgedBondRollsDownTheCurve(int version, boolean earnsTheForward) {
        Projected run = ToyPlan.project(
                "deferred,M,40,,,1000,1",
                "version=" + version,
                "economy.rates={model: cir, initial: 1%, mean: 5%, speed: 0.2, volatility: 0}",
                "assets.classes={fund: {kind: bonds, curve: flat, maturity: 5}}");
        double oneYear = Math.expm1(0.05 - 0.04 * -Math.expm1(-0.2) / 0.2);

        assertThat(Math.abs(run.at(Measure.ASSET_RETURN, 1) - oneYear) < 2e-5).isEqualTo(earnsTheForward);
    }

    @ParameterizedTest
    @CsvSource({"1, 110%, 0.025", "2, 110%, 0.01", "2, 115%, 0.0325", "2, 95%, 0.01"})
    void creditedInterestWaitsForTheFluctuationReserve(int version, String fundingRatio, double credited) {
        Projected run = swiss("version=" + version, "assets.fundingRatio=" + fundingRatio);

        assertThat(run.at(Measure.CREDITED_INTEREST, 1)).isCloseTo(credited, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"95%, 0.14", "105%, 0.12666666666666667", "115%, 0.10", "145%, 0"})
    void theEmployersRateFollowsTheFillOfTheReserve(String fundingRatio, double rate) {
        Projected run = swiss(
                "assets.fundingRatio=" + fundingRatio, "funding.reserve.contributions={0%: 4%, 100%: 0%, 200%: -15%}");

        assertThat(run.at(Measure.EMPLOYER_CONTRIBUTION_RATE, 1)).isCloseTo(rate, within(1e-12));
    }

    private static Projected swiss(String... overrides) {
        return ToyPlan.project(
                "active,M,40,10,50000,,1,,,90000",
                Stream.concat(
                                Stream.of(
                                        "plan.benefit={formula: cash-balance, credits: 10%, conversion: 5%, creditedInterest: {byFundingRatio: {100%: 1%, 120%: 4%}}}",
                                        "assumptions.funding.accounts=balance",
                                        "funding={policy: swiss, reserveTarget: 15%}",
                                        "strategies.contributionRates=10%"),
                                Stream.of(overrides))
                        .toArray(String[]::new));
    }

    /** A fund that earns the cash rate, and is wound up at it, costs its opening deficit however that is paid. */
    @ParameterizedTest
    @ValueSource(strings = {"100%", "60%", "5%"})
    void theEconomicCostOfARisklessFundIsItsOpeningDeficit(String fundingRatio) {
        Projected run = ToyPlan.project(
                "deferred,M,62,,,1000,1",
                "simulation.years=6",
                "economy.factors.fund.mean=" + Math.expm1(0.03),
                "assets.fundingRatio=" + fundingRatio,
                "funding={policy: quebec-2009, solvencyAmortisationYears: 50, fundingAmortisationYears: 50, serviceCostInterest: true}",
                "strategies.contributionRates=null");
        double deficit = 1000 * (Math.exp(-0.09) + 0.5 * Math.exp(-0.12)) - run.at(Measure.ASSETS, 0);

        assertThat(run.at(Measure.DEFICIT, 0)).isCloseTo(deficit, within(1e-8));
        assertThat(Arrays.stream(years(run, Measure.ECONOMIC_COST)).boxed())
                .allSatisfy(cost -> assertThat(cost).isCloseTo(deficit, within(1e-8)));
    }
}
