package io.congruence.studytests;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A plan with a few members of every kind, small enough for the slow implementation. */
final class SmallPlan {
    static final String STUDY = """
            version: 1
            name: Small plan
            valuationDate: 2006-12-31
            simulation: {scenarios: 12, years: 8, seed: 4}
            economy:
              rates: {model: cir, initial: 4.2%, mean: 3.25%, speed: 0.157, volatility: 0.0599}
              curves:
                government: {tenor: 21.5, yield: 4.15%}
                swap: {riskPremium: -6%}
              inflation: {mean: 2%, volatility: 2%}
              wages: {realGrowth: 1%, volatility: 1%}
              equities:
                world: {mu1: 0.712%, sigma1: 3.375%, p12: 2.318%, mu2: -2.317%, sigma2: 8.813%, p21: 39.425%}
            members: members.csv
            plan:
              benefit: {formula: final-average, accrualRate: 2%, averagingYears: 3}
              retirement: {age: 62}
              indexation: {rule: cpi, cap: 3%}
              deferredIndexation: {rule: cpi, share: 50%, cap: 2%}
              memberContribution: 5.4%
            assumptions:
              mortality:
                male: {law: gompertz-makeham, a: 0.002, b: 0.00002, c: 1.11}
                female: {law: gompertz-makeham, a: 0.001, b: 0.00001, c: 1.11}
              shareOfMen: 60%
              resignation: {byAge: {0: 8%, 40: 3%}}
              entrants: {age: 57, salary: 42000}
              promotion: {2007: 2.75%, 2011: 0.5%}
              funding: {interest: 6%, salaryGrowth: {2007: 2.95%, 2009: 3.5%}, inflation: {2007: 2.5%, 2015: 2%}}
              solvency:
                {curve: government, discount: tenor, tenor: 18, spread: 0.5%, inflation: 2.2%, passThrough: 50%, windUpCost: 1%}
            assets:
              fundingRatio: 112%
              expenses: 0.55%
              classes:
                cash: {kind: cash, curve: government}
                bonds: {kind: bonds, curve: government, maturity: 9.5}
                equities: {kind: equities, index: world}
              swap: {curve: swap, maturity: 30}
            funding: {policy: quebec-2009, minimumEmployerShare: 100%}
            strategies:
              mixes: [{cash: 10%, bonds: 60%, equities: 30%}, {equities: 100%}]
              hedgeRatios: [0%, 10%, 80%]
            """;

    static final String HEADER = "id,status,sex,age,service,salary,pension,count\n";

    static final String MEMBERS = HEADER + """
            young,active,F,31,1.5,48000,,1
            twin,active,F,31,6,61000,,1
            group,active,,56,22,70000,,3.5
            last-year,active,M,61,30,90000,,1
            late,active,M,67,35,95000,,1
            waiting,deferred,F,58,,,9000,1
            overdue,deferred,M,64,,,4000,1
            early,retired,M,56,,,30000,1
            old,retired,,83,,,21000,2
            oldest,survivor,F,118,,,12000,1
            """;

    private SmallPlan() {}

    static CheckedStudy read(String... overrides) {
        return read(Map.of(), overrides);
    }

    /** Takes further files, or another members.csv, by name. */
    static CheckedStudy read(Map<String, String> files, String... overrides) {
        return read(STUDY, files, overrides);
    }

    static CheckedStudy read(String study, Map<String, String> files, String... overrides) {
        Map<String, byte[]> bytes = new HashMap<>(Map.of("members.csv", MEMBERS.getBytes(UTF_8)));
        files.forEach((name, text) -> bytes.put(name, text.getBytes(UTF_8)));
        return StudyReader.read(new StudyPackage(study, List.of(overrides), bytes).source());
    }

    static Map<String, String> members(String rows) {
        return Map.of("members.csv", HEADER + rows);
    }
}
