package io.congruence.formats.regression;

import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.liability.CashFlow;
import io.congruence.engine.liability.OpeningValuation;
import io.congruence.engine.liability.Sensitivity;
import io.congruence.engine.model.Model;
import io.congruence.engine.savings.BookSchedule;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Strategy;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.statics.BondCalculations;
import io.congruence.formats.statics.FrontierCalculation;
import io.congruence.formats.statics.Request;
import io.congruence.formats.study.BookFile;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.study.ScenarioInput;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import io.congruence.formats.yaml.Setting;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The figures of every example at a small size, and of variants that reach the other kinds of model. Only released
 * classes are used, so that it runs against the released jars too.
 */
final class ExampleFigures {
    private static final String SMALL = "simulation.scenarios=24";
    private static final Path EXAMPLES = Path.of(System.getProperty("alm.root"), "examples");

    /** By the name of the file in src/test/resources/regression. */
    static final Map<String, Consumer<Figures>> CASES = new LinkedHashMap<>();

    static {
        for (String example : List.of(
                "quebec-final-salary",
                "quebec-unindexed",
                "swiss-cash-balance",
                "conditional-indexation",
                "french-savings")) {
            CASES.put(example, figures -> study(figures, example, SMALL));
        }
        CASES.put(
                "quebec-2016",
                figures -> study(
                        figures,
                        "quebec-unindexed",
                        SMALL,
                        "funding={policy: quebec-2016}",
                        "simulation.mode=once-per-path",
                        "plan.benefit={formula: flat, amount: 900, revaluation: {rule: fixed, rate: 1%}}"));
        CASES.put(
                "swiss-what-ifs",
                figures -> study(
                        figures,
                        "swiss-cash-balance",
                        "simulation={years: 6, mode: deterministic, whatIfs: {up: {1: {yields: 2%, property: -9%}}}}",
                        "plan.benefit.creditedInterest=2%",
                        "assumptions.funding.accounts=projected"));
        CASES.put(
                "drawn-longevity",
                figures -> study(
                        figures,
                        "conditional-indexation",
                        SMALL,
                        "simulation.years=6",
                        "assumptions.longevity={volatility: 8%, recognisedAfter: 3}"));
        CASES.put("scenarios", figures -> {
            ScenarioInput set = StudyReader.readScenarios(source("scenarios/risk-neutral.yaml"))
                    .scenarios();
            paths(figures, set.paths().everyStep(0, 8));
        });
        CASES.put(
                "lam",
                figures -> figures.add(
                        "schedule",
                        BookSchedule.of(
                                BookFile.read(source("lam/schedule.yaml")).book())));
        CASES.put("bonds", ExampleFigures::bonds);
    }

    private ExampleFigures() {}

    static Map<String, Figures.Fingerprint> of(String name) {
        Figures figures = new Figures();
        CASES.get(name).accept(figures);
        return figures.fingerprints();
    }

    private static StudySource source(String file, String... overrides) {
        return StudySource.of(EXAMPLES.resolve(file), List.of(overrides));
    }

    private static void study(Figures figures, String example, String... overrides) {
        Checked input = StudyReader.readAny(source(example + "/study.yaml", overrides));
        Model model = input.model();
        if (input instanceof CheckedStudy plan) {
            figures.add("opening", OpeningValuation.of(plan.study(), plan.members()));
            figures.add("cashFlows", CashFlow.of(plan.study(), plan.members()));
            figures.add("sensitivities", Sensitivity.of(plan.study(), plan.members()));
        }
        figures.add("flows", input.flows());
        Paths paths = input.scenarios().paths().generate(0, model.simulation().scenarios());
        paths(figures, paths);
        AssetStates assets = model.assets(paths);
        Function<Strategy, Outcomes> projection =
                model.projection(input.valuation().apply(paths), assets, 0);
        Summary summary = new Summary();
        for (Strategy strategy : model.strategies()) {
            Outcomes outcomes = projection.apply(strategy);
            for (Measure measure : outcomes.measures()) {
                for (int year = 0; year <= outcomes.years(); year++) {
                    if (outcomes.has(measure, year)) {
                        figures.add("outcomes." + measure.column(), outcomes.at(measure, year));
                    }
                }
            }
            summary.add(
                    strategy.id(),
                    List.of(outcomes),
                    List.of(Measure.ASSETS),
                    model.simulation().sampleSize());
        }
        for (Statistic statistic : Statistic.values()) {
            summary.yearly()
                    .values()
                    .forEach(years -> years.values()
                            .forEach(year -> figures.add("assets." + statistic.column(), year.get(statistic))));
        }
    }

    private static void paths(Figures figures, Paths paths) {
        figures.add("paths", paths);
        paths.curves().forEach((name, curve) -> figures.add("paths.curves." + name, curve.grid()));
    }

    private static void bonds(Figures figures) {
        String list = "bonds: prices.csv, date: 2025-06-30";
        String flows = "flows: pensions.csv, ";
        figures.add("bootstrap", BondCalculations.bonds(request(list + ", zeroCurve: bootstrap")));
        figures.add("fit", BondCalculations.bonds(request(list + ", zeroCurve: fit")));
        figures.add("flows", BondCalculations.flows(request(flows + "date: 2025-06-30, rate: 3%")));
        figures.add("horizon", BondCalculations.horizon(request(list + ", horizon: 5")));
        figures.add("match", BondCalculations.match(request(flows + list + ", carry: 1%")));
        figures.add("immunise", BondCalculations.immunise(request(flows + list + ", rate: 3%")));
        figures.add("frontier", FrontierCalculation.of(request("classes: classes.csv, fundingRatio: 105%, points: 4")));
    }

    private static Request request(String options) {
        Problems problems = new Problems();
        return new Request(
                Setting.document("options", "{" + options + "}", List.of(), problems),
                key -> key,
                name -> InputFile.read(EXAMPLES.resolve("bonds").resolve(name)),
                (path, overrides) -> StudyReader.read(source(path)),
                problems);
    }
}
