package io.congruence.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.Batching;
import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.StrategyLiabilities;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.model.Model;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.FundingPolicy;
import io.congruence.engine.study.Strategy;
import io.congruence.engine.study.Study;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Times the projection of the reference study's balance sheets against NumPy, and checks that the means agree. */
final class RollForward {
    private RollForward() {}

    static void measure(Path root, Path reference) throws IOException {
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
        JsonNode theirs = NumPy.run(
                root,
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
        Map<LiabilityFigure, ByYear> owed = StrategyLiabilities.withoutFeedback(study, liabilities);
        AssetStates.Instrument swap = market.swap().orElseThrow();
        Map<String, Object> input = rulesOf(study);
        Map.of(
                        "funding",
                        LiabilityFigure.FUNDING_LIABILITY,
                        "solvency",
                        LiabilityFigure.SOLVENCY_LIABILITY,
                        "benefits",
                        LiabilityFigure.BENEFITS,
                        "liabilityReturn",
                        LiabilityFigure.LIABILITY_RETURN)
                .forEach((name, what) -> input.put(name, rows.apply(Objects.requireNonNull(owed.get(what)))));
        input.put(
                "timed",
                IntStream.rangeClosed(0, 10)
                        .mapToObj(year -> Vectors.product(
                                Objects.requireNonNull(owed.get(LiabilityFigure.SOLVENCY_LIABILITY))
                                        .year(year),
                                Objects.requireNonNull(owed.get(LiabilityFigure.SOLVENCY_DURATION))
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
}
