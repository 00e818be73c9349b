package io.congruence.formats.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.fixtures.Plans;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.formats.fixtures.ToyPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
    private static List<String> refusal(Runnable read) {
        return catchThrowableOfType(BadInput.class, read::run).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    @Test
    void everyProblemIsListedAtOnceWithItsFileAndLine() {
        String study = SmallPlan.STUDY
                .replace("expenses:", "expences:")
                .replace("p12: 2.318%", "p12: 1.4")
                .replace("equities: 30%}", "equities: 35%}")
                .replace("female: {law: gompertz-makeham, a: 0.001, b: 0.00001, c: 1.11}", "female: nowhere.xml");
        assertThat(refusal(() -> SmallPlan.read(study, SmallPlan.members("1,active,M,40,5,,,1\n"))))
                .containsExactly(
                        "study, line 13, economy.equities.world.p12: 1.4 is outside 0% to 100%; for 1.4 percent write 1.4%",
                        "study, line 24, assumptions.mortality.female: nowhere.xml: there is no such file among those sent with the study",
                        "study, line 34, assets.expences: unknown key; did you mean expenses?",
                        "study, line 42, strategies.mixes.0: the weights sum to 105%, and must sum to 100%",
                        "members.csv, line 2, salary: an active member needs a salary");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            version=3 | reads versions 1 and 2
            strategies.current={mix: {bond: 100%}} | strategies.current.mix.bond: assets.classes has no such class
            strategies.current={mix: {bonds: 60%, cash: 30%}} | strategies.current.mix: the weights sum to 90%
            strategies.current={mix: {bonds: [40%, 60%], cash: rest}} | the current strategy is one mix
            strategies.current={hedgeRatio: 50%} | strategies.current.mix: this key is missing
            strategies.current={glidePath: slow} | has no such path
            strategies.current={mix: {cash: 100%}, contributionRate: 9%} | unless funding.policy is fixed-rate
            strategies={mixes: {cash: 100%}, current: {mix: {cash: 100%}, hedgeRatio: 9%}};assets.swap=null | current.hedgeRatio: a hedge needs a swap
            strategies={mixes: {cash: 100%}, contributionRates: 0, current: {mix: {cash: 100%}}};funding={policy: fixed-rate} | current.contributionRate: this key is missing
            objective={minimise: {measure: deficit}, constraints: {measure: deficit, atMost: current}} | constraints.atMost: the study has no current strategy
            funding={policy: quebec-2016, amortisation: schedules} | no effect with policy: quebec-2016
            funding.reserve={benefitsWaitUntil: 100%} | no effect with policy: quebec-2009
            funding={policy: swiss, reserveTarget: 9%, reserve: {benefitsWaitUntil: 100%}};strategies.contributionRates=9% | unless indexation or credited interest depends
            funding.serviceCostInterest=perhaps | is not known here
            assets.swap.sizing=duration | macaulay-duration
            assets={value: 1, classes: {cash: {kind: cash, curve: swap}}, repricing: remaining-maturity};strategies={mixes: {cash: 100%}} | without bonds or a swap
            kind=annuities | use one of: pension, savings
            kind=savings | this file has a plan
            valuationDate=2006-02-30 | not a date
            valuationDate=2005-12-31;assumptions.promotion=0;assumptions.funding.inflation=2% | give a rate for 2006
            simulation.years=2.5 | not a whole number
            simulation.scenarios=0 | outside 1 to 1000000
            simulation={scenarios: 1000000, years: 100, seed: 1} | limit is 500,000,000
            simulation.years.more=1 | single value
            simulation=null | simulation: this key is missing
            simulation=5 | expected keys
            nonsense | write KEY=VALUE
            economy.rates.initial=.nan | not a rate
            economy.curves.government.yield=0 | no risk premium
            economy.curves.swap.tenor=5 | no effect beside a riskPremium
            plan.indexation={rule: none, cap: 3%} | cap: this has no effect with rule: none
            plan.indexation.rule=cip | did you mean cpi?
            assumptions.funding.interest=6 | for 6 percent write 6%
            assumptions.solvency.passThrough=null | passThrough: this key is missing
            assumptions.solvency.curve=goverment | did you mean government?
            assumptions.resignation=100% | sum to more than 1
            assumptions.resignation={byAge: {35: 1%}} | there is no value for women aged 31
            assumptions.entrants.age=62 | outside 15 to 61
            assumptions.entrants=null;assumptions.shareOfMen=null | members.csv, line 4: the member has no sex
            assets.value=5 | no effect beside assets.value
            assets.classes.bonds.maturity=9.3 | multiple of 0.5
            assets.swap=null | a hedge needs a swap
            funding={policy: fixed-rate} | contributionRates: this key is missing
            strategies.contributionRates=10% | unless funding.policy is fixed-rate
            strategies.mixes={bond: 100%} | did you mean bonds?
            strategies.mixes={bonds: 70%, cash: 40%, equities: rest} | sum to 110%
            strategies.hedgeRatios={from: 0, to: 1, step: 30%} | whole steps of 30%
            strategies.hedgeRatios={from: 0, to: 1, step: 0.01%} | more than 5000 strategies
            """)
    void aWrongSettingIsOneProblemThatSaysWhatToChange(String overrides, String message) {
        assertThat(refusal(() -> SmallPlan.read(overrides.split(";", -1))))
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    assumptions.disability=95%;plan.disability={pension: 50%, of: salary} | assumptions.disability: death, disability and resignation sum to more than 1
    assumptions.resignation={rate: 60%, multiplier: 200%} | assumptions.resignation: the value comes to 1.2
    assumptions.merit={byAge: {35: 1%}} | assumptions.merit: there is no value for women aged 31
    plan.survivors.spouse=60% | assumptions.family.married: there is no value
    plan.retirement={age: 62, earliest: 55, earlyReduction: 20%};assumptions.retirement=5% | more than the whole pension
    plan.groups={a: {}} | members.csv, group: the file needs this column, because the plan has groups
    plan.benefit={formula: career-average, accrualRate: 2%} | members.csv, accrued_pension: the file needs this column
    plan.benefit={formula: cash-balance, credits: 9%, creditedInterest: 2%, conversion: 5%} | members.csv, account: the file needs this column
    economy.correlations={rates: {inflation: 0.9, wages: 0.9}, wages: {inflation: -0.9}} | not positive semi-definite: rates, inflation, wages
    economy.correlations={rates: {world: 0.2}} | cannot be correlated
    plan.benefit.conversion=5% | conversion: this has no effect with formula: final-average
    plan.retirement.earlyReduction=5% | no effect unless earliest is below
    assumptions.disability=1% | no effect without plan.disability
    assumptions.retirement=10% | no effect unless plan.retirement has
    assumptions.family.married=80% | no effect unless the plan pays spouses
    assumptions.funding.accounts=balance | no effect unless the formula is cash-balance
    funding.corridor=5% | no effect with policy: quebec-2009
    funding={policy: quebec-2016, solvencyAmortisationYears: 5} | no effect with policy: quebec-2016
    assets.classes.bonds.category=mortgages | no effect without assets.limits
    simulation.whatIfs={a: {1: {world: -30%}}} | no effect unless simulation.mode is deterministic
    simulation={years: 3, mode: deterministic, whatIfs: {a: {4: {world: -30%}}}} | ends after year 3
    plan.status=closed | nobody can join a plan whose status is closed
    plan.deferredIndexation={rule: conditional} | only if pensions in payment are
    """)
    void aPlanThatDoesNotFitItsAssumptionsOrMembersIsRefusedByName(String overrides, String message) {
        aWrongSettingIsOneProblemThatSaysWhatToChange(overrides, message);
    }

    @Test
    void aStudyFromWindowsIsRead(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("m.csv"), SmallPlan.MEMBERS);
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                "\uFEFF"
                        + SmallPlan.STUDY
                                .replace("members.csv", ".\\data\\m.csv")
                                .replace("interest: 6%", "interest: 4 %")
                                .replace("\n", "\r\n"));
        CheckedStudy sent = StudyReader.read(
                StudyReader.read(StudySource.of(study, List.of())).toPackage().source());
        assertThat(sent.study().assumptions().funding().interest().at(0)).isEqualTo(0.04);
        assertThat(sent.members()).isEqualTo(SmallPlan.read().members());
        assertThat(refusal(() -> SmallPlan.read("members=\"data\\new.csv\"")))
                .singleElement()
                .asString()
                .contains("a backslash starts an escape");
    }

    @Test
    void aliasesThatMultiplyAreRefused() {
        String study = "a0: &a0 [x, x]\n"
                + IntStream.range(1, 25)
                        .mapToObj(i -> String.format("a%d: &a%d [*a%3$d, *a%3$d]%n", i, i, i - 1))
                        .collect(Collectors.joining());
        assertThat(refusal(() -> SmallPlan.read(study, Map.of())))
                .singleElement()
                .asString()
                .contains("too many values");
    }

    @Test
    void aMemberOfAnUnknownGroupIsRefused() {
        assertThat(refusal(() -> ToyPlan.read(Map.of(), "retired,M,65,,,1,1,staf", "plan.groups={staff: {}}")))
                .containsExactly(
                        "members.csv, line 2, group: \"staf\" is not a group of the plan; did you mean staff?");
    }

    @Test
    void brokenYamlAndRepeatedKeysAreReportedWithTheirLine() {
        assertThat(refusal(() -> SmallPlan.read("version: 1\n\tname: x\n", Map.of())))
                .singleElement()
                .asString()
                .startsWith("study, line 2: this is not valid YAML: there is a tab");
        assertThat(refusal(() -> SmallPlan.read(SmallPlan.STUDY + "name: Other\n", Map.of())))
                .containsExactly("study, line 44, name: the key is repeated; keep one");
        assertThat(refusal(() -> SmallPlan.read("a: &a [*a]", Map.of())))
                .singleElement()
                .asString()
                .contains("too deeply");
    }

    @Test
    void aMemberWhomTheTableDoesNotCoverIsRefused() {
        assertThat(refusal(() -> SmallPlan.read(SmallPlan.members("1,retired,M,121,,,1,1\n"))))
                .containsExactly("members.csv, line 2, age: the mortality table does not cover age 121");
    }

    @Test
    void anAssumptionThatThePlanDoesNotUseIsAWarningAsIsASurvivorAged118() {
        assertThat(SmallPlan.read("plan.indexation={rule: none}", "plan.deferredIndexation=null")
                        .warnings())
                .extracting(Problem::key)
                .containsExactly(
                        "assumptions.funding.inflation",
                        "assumptions.solvency.inflation",
                        "assumptions.solvency.passThrough",
                        "age");
    }

    /** Each value in turn is replaced by each kind of nonsense. */
    @ParameterizedTest
    @ValueSource(strings = {"quebec-final-salary", "swiss-cash-balance", "conditional-indexation"})
    @Tag("long")
    void noValueMakesTheReaderOrTheEngineFailInAnotherWay(String example) throws IOException {
        String study = Files.readString(Examples.FOLDER.resolve(example).resolve("study.yaml"))
                .replaceAll("#.*", "")
                .replace("scenarios: 1000, years: 10", "scenarios: 1, years: 1");
        Map<String, String> members =
                Map.of("members.csv", Plans.HEADER + "1,active,F,61,9,50000,,1,current,900,9000,,,\n");
        Matcher value = Pattern.compile("(?<=: )[^\\s,{}\\[\\]]+").matcher(study);
        int refused = 0;
        while (value.find()) {
            for (String nonsense : List.of("", "0", "-1", "1", "1e99", "x", "[]", "{}", "[[1]]", "{a: 1}")) {
                try {
                    Projected.of(SmallPlan.read(
                                    study.substring(0, value.start()) + nonsense + study.substring(value.end()),
                                    members))
                            .outcomes(0);
                } catch (BadInput expected) {
                    refused++;
                }
            }
        }
        assertThat(SmallPlan.read(study, members).members()).hasSize(1);
        assertThat(refused).isGreaterThan(500);
    }
}
