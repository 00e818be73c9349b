package io.congruence.studytests;

import io.congruence.formats.study.CheckedStudy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Variants of the small plan that together hold every formula, event and policy. */
final class Plans {
    static final String HEADER =
            "id,status,sex,age,service,salary,pension,count,group,accrued_pension,account,spouse_age,survivor_share,guarantee_years\n";

    /** For any formula, with the groups a and b. */
    static final String MEMBERS = HEADER + """
            young,active,F,49,1.5,48000,,1,a,1200,9000,,,
            twin,active,F,49,6,161000,,1,a,41000,150000,,,
            group,active,,56,22,70000,,3.5,b,26000,310000,,,
            last-year,active,M,61,34.5,90000,,1,a,44500,520000,,,
            late,active,M,67,35,95000,,1,b,50000,600000,,,
            waiting,deferred,F,58,,,9000,1,a,,,,,
            overdue,deferred,M,64,,,4000,1,b,,,,,
            early,retired,M,56,,,30000,1,a,,,41,50%,2
            old,retired,,83,,,21000,2,b,,,,,
            hurt,disabled,F,52,,,25000,1,a,,,,,
            child,orphan,,15,,,5000,2,b,,,,,
            oldest,survivor,F,118,,,12000,1,a,,,,,
            """;

    private static final String CAREER =
            "{formula: career-average, accrualRate: {byService: {0: 1.5%, 5: 2%}}, revaluation: {rule: wages, cap: 4%}, maximumPension: 45000}";
    private static final String FLAT =
            "{formula: flat, amount: 600, revaluation: {rule: cpi}, maximumService: 36, maximumPension: 21300}";
    private static final String ACCOUNT =
            "{formula: cash-balance, credits: {byAge: {0: 10%, 55: 18%}}, conversion: {byAge: {0: 5%, 62: 6%}}, creditedInterest: ";
    private static final String STEERED = ACCOUNT + "{byFundingRatio: {100%: 1%, 120%: 4%}}}";

    /** Every event, in a plan with pensions. */
    private static final List<String> EVENTS = List.of(
            "simulation={scenarios: 2, years: 5, seed: 4}",
            "plan.retirement={age: 62, earliest: 58, latest: 64, earlyReduction: 4%, commutation: {byAge: {0: 17, 62: 15}}}",
            "plan.pensionableSalary={ceiling: 120000, offset: 50000, offsetShare: 35%}",
            "plan.vesting={byService: {0: 0, 2: 40%, 4: 100%}}",
            "plan.memberContribution={byAge: {0: 5%, 55: 7%}}",
            "plan.disability={pension: 60%, of: salary}",
            "plan.deathInService={spouse: 60%, orphan: 20%, of: accrued-pension, lumpSum: 100%}",
            "plan.survivors={spouse: 60%, spouseOfDeferred: 50%, orphan: 15%, orphanEndAge: 18}",
            "plan.guaranteeYears=3",
            "assumptions.disability={male: 2%, female: {byAge: {0: 1%, 55: 1.5%}}}",
            "assumptions.resignation={byService: {0: 12%, 3: {byAge: {0: 4%, 55: 2%}, multiplier: {2007: 100%, 2009: 150%}}}}",
            "assumptions.retirement={byAge: {58: 15%, 62: 50%}}",
            "assumptions.lumpSumShare=25%",
            "assumptions.family={married: {male: 80%, female: 60%}, spouseAgeGap: 2, children: {byAge: {0: 1.2, 66: 0}}, childAge: {byAge: {0: 12, 60: 16}}}",
            "assumptions.merit={byAge: {0: 1.5%, 57: 0.2%}}",
            "assumptions.staffGrowth={2007: 3%, 2009: -60%, 2010: 50%}",
            "assumptions.entrants=[{share: 70%, age: 57, salary: 42000, sex: female}, {share: 30%, age: 60, salary: 130000, sex: male}]",
            "assumptions.funding.interest={2007: 6%, 2010: 5%}",
            "strategies.hedgeRatios=80%");

    private static final List<String> ACCOUNTS = List.of(
            "plan.retirement={age: 62, earliest: 58, latest: 64}",
            "assumptions.entrants={age: 57, salary: 42000, account: 80000}");

    private static final List<String> SIX_CLASSES = List.of(
            "economy.factors={foreign: {mean: 4%, volatility: 8%, distribution: normal}, property: {mean: 5%, volatility: 9%}, local: {mean: 7%, volatility: 19%}}",
            "economy.correlations={foreign: {property: 0.3, rates: -0.4}, local: {inflation: -0.2}}",
            "assets.expenses={2007: 0.5%, 2009: 0.3%}",
            "assets.classes.equities.income=2%",
            "assets.classes.foreign={kind: factor, factor: foreign, income: 3%, duration: 6}",
            "assets.classes.property={kind: factor, factor: property, income: {2007: 4%, 2009: 3%}}",
            "assets.classes.local={kind: factor, factor: local}",
            "strategies.mixes={cash: 1%, bonds: 29%, equities: 20%, foreign: 15%, property: 25%, local: 10%}",
            "strategies.glidePaths={timed: {byYear: {2: {local: 100%}, 4: {bonds: 50%, foreign: 50%}}},"
                    + " funded: {byFundingRatio: {90%: {equities: 100%}, 110%: {property: 100%}, 130%: {bonds: 100%}}},"
                    + " locked: {byHighestFundingRatio: {90%: {local: 100%}, 140%: {cash: 100%}}}}");

    private Plans() {}

    /** A name, and how to read the plan with a member file and further overrides. */
    record Variant(String name, String members, List<String> overrides) {
        CheckedStudy read(String... more) {
            return readWith(members, more);
        }

        CheckedStudy readWith(String file, String... more) {
            return SmallPlan.read(
                    Map.of("members.csv", file),
                    Stream.concat(overrides.stream(), Stream.of(more)).toArray(String[]::new));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Variant> all() {
        return Stream.of(simple(), withEveryEvent(), withFeedback(), policies()).flatMap(variants -> variants);
    }

    private static Stream<Variant> simple() {
        return Stream.of(
                plain("as it stands"),
                plain(
                        "on the whole curve",
                        "assumptions.solvency.discount=whole-curve",
                        "funding.valuations.yearlyFrom=2011"),
                plain("in surplus", "assets.fundingRatio=135%", "funding.minimumEmployerShare=0"),
                plain(
                        "with holidays only when compulsory",
                        "assets.fundingRatio=105%",
                        "assumptions.funding.interest=3.5%",
                        "funding.holiday.taken=when-compulsory"),
                plain(
                        "in deficit",
                        "assets.fundingRatio=60%",
                        "funding.fundingAmortisationYears=2",
                        "funding.valuations.yearlyFrom=2030"),
                plain(
                        "closed, with fixed increases",
                        "assumptions.entrants=null",
                        "plan.status=closed",
                        "plan.retirement.age=58",
                        "plan.benefit.averagingYears=1",
                        "plan.indexation={rule: fixed, rate: 1.5%}",
                        "plan.deferredIndexation={rule: none}"),
                plain(
                        "with improving mortality",
                        "assumptions.mortality.improvement={male: {rate: 2%}, female: {rate: 1%}, baseYear: 2000, projection: generational}",
                        "assumptions.solvency.mortality={male: &m {law: gompertz-makeham, a: 0, b: 0.00003, c: 1.1}, female: *m}"),
                plain(
                        "running dry at a fixed rate",
                        "funding={policy: fixed-rate}",
                        "strategies.contributionRates=[0%, 12%]",
                        "assets.fundingRatio=15%"));
    }

    private static Stream<Variant> withEveryEvent() {
        List<String> frozen =
                List.of("assumptions.entrants=null", "assumptions.staffGrowth=null", "plan.memberContribution=0");
        return Stream.of(
                rich(
                        "final average with limits, paid monthly",
                        List.of(),
                        "plan.benefit.maximumService=35",
                        "plan.benefit.maximumPension=48000",
                        "plan.payment=monthly",
                        "assumptions.solvency.discount=whole-curve"),
                rich(
                        "career average, paid yearly",
                        List.of(),
                        "plan.benefit=" + CAREER,
                        "plan.payment=yearly",
                        "plan.indexation={rule: wages, share: 70%}",
                        "plan.disability.of=accrued-pension",
                        "plan.deathInService.of=salary"),
                rich(
                        "flat",
                        List.of(),
                        "plan.benefit=" + FLAT,
                        "plan.vesting={years: 3}",
                        "assumptions.resignationCovers=all-causes"),
                rich(
                        "cash balance, projected",
                        ACCOUNTS,
                        "plan.benefit=" + ACCOUNT + "{2007: 4%, 2009: 2%}}",
                        "plan.deathInService.refund=30%"),
                rich("frozen", frozen, "plan.status=frozen"),
                rich("frozen with a link to salaries", frozen, "plan.status=frozen-with-salary-link"),
                rich("a frozen flat amount", frozen, "plan.status=frozen", "plan.benefit=" + FLAT),
                rich(
                        "own tables and a shock to longevity",
                        List.of(),
                        "assumptions.longevity={shock: -20%, recognisedAfter: 3}",
                        "assumptions.deathBeforeRetirement={byService: {0: 0.2%, 2: 0.6%}}",
                        "assumptions.disabledMortality={male: &m {law: gompertz-makeham, a: 0.02, b: 0.00002, c: 1.11, ageShift: 3}, female: *m}",
                        "assumptions.survivorMortality={male: &m {law: gompertz-makeham, a: 0.001, b: 0.00002, c: 1.11, multiplier: 115%}, female: *m}",
                        "assumptions.solvency.spread={2007: 0.5%, 2009: 1%}",
                        "assumptions.solvency.inflation={2007: 2.2%, 2010: 1%}"));
    }

    private static Stream<Variant> withFeedback() {
        return Stream.of(
                rich(
                        "conditional indexation",
                        List.of(),
                        "plan.indexation={rule: conditional, arrears: 6%}",
                        "assets.fundingRatio=124%"),
                rich(
                        "conditional indexation of deferred pensions too",
                        List.of(),
                        "plan.benefit=" + CAREER,
                        "assets.fundingRatio=116%",
                        "plan.deferredIndexation={rule: conditional}",
                        "plan.indexation={rule: conditional, index: prices, cap: 3%, arrears: 4%, catchUp: {above: 122%, share: 40%}}"),
                rich(
                        "conditional interest, projected",
                        ACCOUNTS,
                        "plan.benefit=" + STEERED,
                        "assumptions.funding.creditedInterest=2.5%"),
                rich(
                        "conditional interest and indexation under Swiss funding",
                        ACCOUNTS,
                        "plan.benefit=" + STEERED,
                        "plan.indexation={rule: conditional, from: 95%, full: 105%, catchUp: {above: 108%}}",
                        "plan.deathInService={spouse: 40%, of: salary}",
                        "assumptions.funding.accounts=balance",
                        "assets.fundingRatio=102%",
                        "strategies.contributionRates=4%",
                        "funding={policy: swiss, reserveTarget: {cash: 0, bonds: 6%, equities: 20%}, recovery: {maximum: 6%, years: 5, employerShare: 60%}}"),
                rich(
                        "two groups",
                        List.of(),
                        "assumptions.funding.creditedInterest=2.5%",
                        "plan.groups={a: {status: closed, indexation: {rule: conditional}}, b: {retirement: {age: 63, earliest: 60}, benefit: "
                                + STEERED + "}}",
                        "assumptions.lumpSumShare={byGroup: {a: 10%, b: 40%}}",
                        "assumptions.entrants={group: b, age: 57, salary: 42000, account: 80000}"));
    }

    private static Stream<Variant> policies() {
        return Stream.of(
                plain("Quebec 2016 in deficit", "funding={policy: quebec-2016}", "assets.fundingRatio=88%"),
                plain(
                        "Quebec 2016 in surplus",
                        "funding={policy: quebec-2016, variableYield: {bonds: 10%}}",
                        "assets.fundingRatio=135%"),
                rich(
                        "six classes and glide paths under Quebec 2016",
                        SIX_CLASSES,
                        "funding={policy: quebec-2016, holiday: {taken: never}}",
                        "simulation.scenarios=4"),
                rich(
                        "six classes drawn once per path under Swiss funding",
                        SIX_CLASSES,
                        "simulation.mode=once-per-path",
                        "assets.fundingRatio=97%",
                        "strategies.contributionRates=[0%, 15%]",
                        "funding={policy: swiss, reserveTarget: 12%, recovery: {maximum: 4%}}"),
                rich(
                        "what-ifs",
                        SIX_CLASSES,
                        "simulation={years: 5, mode: deterministic, whatIfs: {crash: {2: {world: -30%, yields: -1%}, 3: {inflation: 9%}}}}"));
    }

    private static Variant plain(String name, String... overrides) {
        return new Variant(name, SmallPlan.MEMBERS, List.of(overrides));
    }

    private static Variant rich(String name, List<String> shared, String... overrides) {
        return new Variant(
                name,
                MEMBERS,
                Stream.of(EVENTS, shared, List.of(overrides))
                        .flatMap(List::stream)
                        .toList());
    }
}
