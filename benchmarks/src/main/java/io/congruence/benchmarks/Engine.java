package io.congruence.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.Owed;
import io.congruence.engine.balance.Promises;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.liability.LiabilityProjection;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.model.Model;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The engine on every core, beside NumPy and beside itself at a tenth of the size. */
public final class Engine {
    private static final int PATHS = 10_000;

    private final Path root;
    private final Path reference;

    private Engine(Path root) {
        this.root = root;
        reference = root.resolve("examples/quebec-final-salary/study.yaml");
    }

    public static void main(String[] arguments) throws IOException {
        Engine engine = new Engine(Path.of(arguments[0]));
        engine.paths();
        engine.balance();
        Timing tenth = engine.members(100_000);
        engine.members(1_000_000).printRatio(tenth, "at most 11, and under 10 s");
    }

    private JsonNode numPy(String work, Map<String, Object> input, Timing ours, String target) throws IOException {
        Path file = Files.createTempFile("baseline", ".json");
        try {
            new ObjectMapper().writeValue(file.toFile(), input);
            JsonNode answer = Programs.json(List.of(
                    // NumPy keeps its memory between runs, as a warm JVM does. Otherwise page faults take most of its
                    // time.
                    "env",
                    "MALLOC_MMAP_MAX_=0",
                    "MALLOC_TRIM_THRESHOLD_=4000000000",
                    "/usr/bin/python3",
                    root.resolve("benchmarks/numpy_baselines.py").toString(),
                    work,
                    file.toString()));
            new Timing(answer.required("seconds")
                            .valueStream()
                            .map(JsonNode::asDouble)
                            .toList())
                    .print("    NumPy")
                    .printRatio(ours, target);
            return answer.required("answers");
        } finally {
            Files.delete(file);
        }
    }

    private void paths() throws IOException {
        Economy economy = (Economy) StudyReader.readScenarios(StudySource.of(reference, List.of()))
                .scenarios()
                .source();
        Economy plain = new Economy(
                economy.rates(),
                List.of(),
                economy.inflation(),
                economy.wages(),
                economy.equities(),
                List.of(),
                Correlations.NONE);
        Map<String, double[]> last = Map.of(
                "rate",
                new double[PATHS],
                "prices",
                new double[PATHS],
                "wages",
                new double[PATHS],
                "equities",
                new double[PATHS]);
        Timing ours = Timing.of(8, 9, run -> {
                    ScenarioModel model = new ScenarioModel(
                            plain,
                            new Simulation(
                                    PATHS,
                                    30,
                                    run,
                                    OptionalInt.empty(),
                                    Simulation.Mode.EVERY_YEAR,
                                    List.of(),
                                    new Simulation.Sampling(12, false, false)));
                    IntStream.range(0, PATHS / 50).parallel().forEach(batch -> {
                        Paths paths = model.everyStep(50 * batch, 50);
                        Map.of(
                                        "rate",
                                        paths.shortRate(),
                                        "prices",
                                        paths.prices(),
                                        "wages",
                                        paths.wages(),
                                        "equities",
                                        paths.equity("world"))
                                .forEach((name, series) -> System.arraycopy(
                                        Arrays.stream(series.year(360))
                                                .map(value -> name.equals("rate") ? value : Math.log(value))
                                                .toArray(),
                                        0,
                                        last.get(name),
                                        50 * batch,
                                        50));
                    });
                })
                .print("10,000 scenarios of 360 months");
        ObjectMapper json = new ObjectMapper();
        Map<String, Object> model = new HashMap<>(Map.of(
                "months",
                360,
                "scenarios",
                PATHS,
                "inflation",
                economy.inflation().mean().at(0),
                "inflationVolatility",
                economy.inflation().volatility().at(0),
                "realGrowth",
                economy.wages().realGrowth().at(0),
                "wageVolatility",
                economy.wages().volatility().at(0)));
        Stream.of(economy.rates(), economy.equities().get(0))
                .forEach(part -> json.valueToTree(part).forEachEntry(model::put));
        JsonNode theirs = numPy("paths", model, ours, "4 or more");
        last.forEach((name, values) -> {
            Distribution drawn = Distribution.of(values);
            double deviation = drawn.get(Statistic.DEVIATION);
            // Four standard errors of the difference of two samples; a deviation's is about the same.
            Timing.require(
                    Math.abs(drawn.get(Statistic.MEAN)
                                            - theirs.required(name).get(0).asDouble())
                                    < 0.06 * deviation
                            && Math.abs(deviation - theirs.required(name).get(1).asDouble()) < 0.06 * deviation,
                    name);
        });
    }

    private void balance() throws IOException {
        CheckedStudy input = StudyReader.read(StudySource.of(reference, List.of()));
        Model model = input.model();
        Batching batching = model.batching();
        List<Paths> batches = IntStream.range(0, batching.count())
                .mapToObj(batch ->
                        input.scenarios().paths().generate(batching.firstScenario(batch), batching.scenariosIn(batch)))
                .toList();
        List<LiabilityStates> liabilities =
                batches.stream().map(input.valuation()).toList();
        List<AssetStates> assets = batches.stream().map(model::assets).toList();
        IntFunction<List<Outcomes>> roll = batch -> model.strategies().parallelStream()
                .map(model.projection(liabilities.get(batch), assets.get(batch), 0))
                .toList();
        Timing ours = Timing.of(
                        15,
                        9,
                        run -> IntStream.range(0, batches.size())
                                .forEach(
                                        batch -> Require.that(!roll.apply(batch).isEmpty(), "nothing was projected")))
                .print("Roll-forward, 189 x 1,000 x 10");
        Paths all = input.scenarios().paths().generate(0, 1000);
        JsonNode theirs = numPy(
                "balance",
                balanceInput(input.study(), input.valuation().apply(all), model.assets(all)),
                ours,
                "5 or more");
        List<Outcomes> outcomes = IntStream.range(0, batches.size())
                .mapToObj(roll)
                .flatMap(List::stream)
                .toList();
        theirs.forEachEntry((name, answer) -> {
            Measure measure = Measure.valueOf(name.toUpperCase(Locale.ROOT));
            double mean = outcomes.stream()
                    .flatMapToDouble(one -> IntStream.rangeClosed(0, 10)
                            .mapToObj(year -> one.at(measure, year))
                            .flatMapToDouble(Arrays::stream))
                    .average()
                    .orElseThrow();
            Timing.require(Math.abs(mean - answer.get(0).asDouble()) <= 1e-9 * Math.abs(mean), name);
        });
    }

    private static Map<String, Object> rulesOf(Study study) {
        FundingPolicy.Quebec2009 rules = (FundingPolicy.Quebec2009) study.funding();
        Map<String, Object> input = new HashMap<>(Map.of(
                "openingRatio",
                study.assets().opening().value(1),
                "windUp",
                study.assumptions().solvency().windUpCost(),
                "expenses",
                study.assets().expenses().at(0),
                "maxNotional",
                study.assets().swap().orElseThrow().maxNotional(),
                "interest",
                study.assumptions().funding().interest().at(0),
                "fundingYears",
                rules.valuations().fundingYears(),
                "solvencyYears",
                rules.solvencyYears(),
                "holidaySolvency",
                rules.valuations().holidaySolvency(),
                "minimumShare",
                rules.valuations().minimumEmployerShare(),
                "valuations",
                IntStream.range(0, 10)
                        .mapToObj(date -> date == 0
                                || rules.valuations()
                                        .calendar()
                                        .isDue(study.valuationDate().getYear() + date, date, false))
                        .toList()));
        input.put(
                "weights",
                study.strategies().stream()
                        .map(strategy -> strategy.weights().values())
                        .toList());
        input.put(
                "hedges", study.strategies().stream().map(Strategy::hedgeRatio).toList());
        return input;
    }

    private static Map<String, Object> balanceInput(Study study, LiabilityStates liabilities, AssetStates market) {
        Function<ByYear, List<double[]>> rows =
                series -> IntStream.rangeClosed(0, 10).mapToObj(series::year).toList();
        Map<Owed, ByYear> owed = Promises.withoutFeedback(study, liabilities);
        AssetStates.Instrument swap = market.swap().orElseThrow();
        Map<String, Object> input = rulesOf(study);
        Map.of(
                        "funding",
                        Owed.FUNDING_LIABILITY,
                        "solvency",
                        Owed.SOLVENCY_LIABILITY,
                        "benefits",
                        Owed.BENEFITS,
                        "liabilityReturn",
                        Owed.LIABILITY_RETURN)
                .forEach((name, what) -> input.put(name, rows.apply(Objects.requireNonNull(owed.get(what)))));
        input.put(
                "timed",
                IntStream.rangeClosed(0, 10)
                        .mapToObj(year -> Vectors.product(
                                Objects.requireNonNull(owed.get(Owed.SOLVENCY_LIABILITY))
                                        .year(year),
                                Objects.requireNonNull(owed.get(Owed.SOLVENCY_DURATION))
                                        .year(year)))
                        .toList());
        Map.of(
                        "payroll",
                        Series.PAYROLL,
                        "serviceCost",
                        Series.SERVICE_COST,
                        "members",
                        Series.MEMBER_CONTRIBUTIONS,
                        "rate",
                        Series.SOLVENCY_RATE)
                .forEach((name, series) -> input.put(name, rows.apply(liabilities.get(series))));
        Map.<String, Function<AssetStates.Instrument, ByYear>>of(
                        "returns",
                        AssetStates.Instrument::returns,
                        "income",
                        AssetStates.Instrument::income,
                        "durations",
                        AssetStates.Instrument::durations)
                .forEach((name, part) -> input.put(
                        name,
                        market.classes().values().stream().map(part).map(rows).toList()));
        input.putAll(Map.of("swapReturns", rows.apply(swap.returns()), "swapDurations", rows.apply(swap.durations())));
        return input;
    }

    /** Reading the file is left out; MemberReading times that. */
    private Timing members(int count) throws IOException {
        Path file = Files.createTempFile("members", ".csv");
        try {
            Files.writeString(file, SyntheticMembers.quebecTimes(count / 10_000));
            CheckedStudy input = StudyReader.read(StudySource.of(reference, List.of("members=" + file)));
            Paths paths = input.scenarios().paths().generate(0, 1000);
            return Timing.of(2, 5, run -> new LiabilityProjection(input.study(), input.members()).value(paths))
                    .print(String.format(Locale.ROOT, "%,d members, projected and valued in 1,000 scenarios", count));
        } finally {
            Files.delete(file);
        }
    }
}
