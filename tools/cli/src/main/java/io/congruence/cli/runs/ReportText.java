package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.congruence.cli.Output;
import io.congruence.cli.TextTable;
import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A run's results as text: for each asset mix the hedge ratio with the least risk, laid out as Gagné's table 5.1; the
 * leading strategies, where the objective is in economic cost or there is a current strategy; or for a deterministic run each strategy on each named path.
 */
final class ReportText {
    private static final int COLUMNS = 9;
    private static final int LEADERS = 6;
    private static final String AVERAGED =
            "Rates and ratios are taken across scenarios in each year, then averaged over the years. Economic cost is in money of the valuation date.";

    private ReportText() {}

    static void print(JsonNode run, Gateway gateway, Output output) throws IOException {
        String id = run.path("id").asText();
        if (output.isJson() || !run.path("status").asText().equals("COMPLETED")) {
            output.print(run, () -> of(run, MissingNode.getInstance()));
            return;
        }
        String address = "\n\nDashboard: " + gateway.dashboard("runs/" + id);
        try {
            JsonNode decision = gateway.report(id + "/decision");
            output.print(run, () -> of(run, decision) + "\n\n" + DecideCommand.text(decision) + address);
        } catch (BadInput refusal) {
            output.print(
                    run,
                    () -> of(run, MissingNode.getInstance()) + "\n\nNo recommendation: "
                            + refusal.problems().get(0).message() + "." + address);
        }
    }

    private static String of(JsonNode run, JsonNode decision) {
        String status = run.path("status").asText();
        StringJoiner text = new StringJoiner("\n");
        text.add(run.path("name").asText());
        text.add("Run " + run.path("id").asText() + ": "
                + Words.runSize(
                        run.path("strategyCount").asInt(),
                        run.path("scenarios").asInt(),
                        run.path("years").asInt(),
                        " x "));
        if (!status.equals("COMPLETED")) {
            String detail = run.has("cause")
                    ? run.path("cause").asText()
                    : run.path("batchesDone") + " of " + run.path("batches") + " batches done";
            return text.add(status + ": " + detail).toString();
        }
        List<JsonNode> all = run.path("strategies").valueStream().toList();
        text.add(status + " in " + TextTable.decimal(run.path("seconds").asDouble(), 1) + " s");
        if (run.path("kind").asText().equals("savings")) {
            text.add(all.get(0).has("paths") ? SavingsText.paths(all) : SavingsText.statistics(all));
        } else if (all.get(0).has("paths")) {
            text.add("\nFunding ratio on each path: at the end, and its lowest\n\n" + paths(all) + "\n");
        } else if (decision.hasNonNull("current")
                || decision.path("objective").findValuesAsText("measure").contains("economic_cost")) {
            leaders(all, decision, text);
        } else {
            statistics(all, decision, text);
        }
        breaches(all).forEach(text::add);
        return text.toString();
    }

    /** The current strategy beside the first of the ranking. */
    private static void leaders(List<JsonNode> all, JsonNode decision, StringJoiner text) {
        Stream<JsonNode> first = decision.path("ranking")
                .valueStream()
                .filter(place -> !place.hasNonNull("sameAs"))
                .map(place -> all.get(place.path("strategy").asInt()));
        List<JsonNode> shown = Stream.concat(
                        all.stream().filter(strategy -> strategy.path("current").asBoolean()), first)
                .distinct()
                .limit(LEADERS)
                // Efficiency is judged by excess return, which is not the question here.
                .<JsonNode>map(strategy -> strategy.<ObjectNode>deepCopy().without("efficient"))
                .toList();
        text.add(
                decision.hasNonNull("current")
                        ? "\nThe current strategy, and the first others by the objective"
                        : "\nThe first strategies by the objective");
        text.add("\n" + new StrategyColumns(shown).table());
        text.add("\n" + AVERAGED);
    }

    private static void statistics(List<JsonNode> all, JsonNode decision, StringJoiner text) {
        Map<Integer, JsonNode> simplest = new HashMap<>();
        decision.path("ranking")
                .valueStream()
                .filter(place -> place.hasNonNull("sameAs"))
                .forEach(place -> simplest.put(
                        place.path("strategy").asInt(),
                        all.get(place.path("sameAs").asInt())));
        Map<Double, List<JsonNode>> byRate = all.stream()
                .filter(strategy -> strategy.path("leastRisky").asBoolean())
                .map(strategy -> shownBy(
                        strategy, simplest.getOrDefault(strategy.path("id").asInt(), strategy)))
                .sorted(Comparator.comparingDouble(
                        strategy -> -strategy.at("/measures/excessReturn/var95").asDouble()))
                .collect(Collectors.groupingBy(
                        strategy -> strategy.path("contributionRate").asDouble(), TreeMap::new, Collectors.toList()));
        text.add("\nThe least risky hedge for each mix, by the VaR of excess return");
        for (List<JsonNode> best : byRate.values()) {
            for (int first = 0; first < best.size(); first += COLUMNS) {
                text.add("\n"
                        + new StrategyColumns(best.subList(first, Math.min(best.size(), first + COLUMNS))).table());
            }
        }
        text.add("\n" + AVERAGED);
        if (byRate.size() > 1) {
            text.add("\nChance of being underfunded at the end, by the employer's contribution rate\n\n"
                    + underfunding(byRate) + "\n");
        }
        text.add("Efficient strategies: "
                + all.stream()
                        .filter(strategy -> strategy.path("efficient").asBoolean())
                        .count() + " of " + all.size() + ".");
    }

    /** A hedge ratio that holds next to no swap is shown as the smaller one that it behaves like. */
    private static JsonNode shownBy(JsonNode strategy, JsonNode simplest) {
        return mix(simplest).equals(mix(strategy))
                ? simplest.<ObjectNode>deepCopy().set("efficient", strategy.path("efficient"))
                : strategy;
    }

    /**
     * The probability of underfunding at the horizon, by asset mix and contribution rate, as in Langmeier's figure 12.
     */
    private static TextTable underfunding(Map<Double, List<JsonNode>> byRate) {
        TextTable table = new TextTable(1)
                .row(Stream.concat(
                                Stream.of(classes(
                                        byRate.values().iterator().next().get(0))),
                                byRate.keySet().stream().map(Numbers::percent))
                        .toArray());
        Map<String, List<String>> rows = new LinkedHashMap<>();
        byRate.values().stream()
                .flatMap(List::stream)
                .forEach(strategy -> rows.computeIfAbsent(mix(strategy), name -> new ArrayList<>(List.of(name)))
                        .add(TextTable.percent(
                                strategy.at("/measures/underfunding/probability")
                                        .asDouble(),
                                1)));
        rows.values().forEach(row -> table.row(row.toArray()));
        return table;
    }

    private static TextTable paths(List<JsonNode> all) {
        List<String> header = new ArrayList<>(List.of(
                "Strategy", classes(all.get(0)), "Hedge", all.get(0).has("contributionRate") ? "Employer" : ""));
        all.get(0).path("paths").forEach(path -> header.add(path.path("name").asText()));
        TextTable table = new TextTable(2).row(header.toArray());
        Function<JsonNode, String> rate = value -> value.isNumber() ? TextTable.percent(value.asDouble(), 1) : "";
        for (JsonNode strategy : all) {
            table.row(Stream.concat(
                            Stream.of(
                                    strategy.path("id").asText(),
                                    mix(strategy),
                                    rate.apply(strategy.path("hedgeRatio")),
                                    rate.apply(strategy.path("contributionRate"))),
                            strategy.path("paths")
                                    .valueStream()
                                    .map(path -> path.path("ruined").asBoolean()
                                            ? "ruined"
                                            : rate.apply(path.path("fundingRatio")) + " ("
                                                    + rate.apply(path.path("lowestFundingRatio")) + ")"))
                    .toArray());
        }
        return table;
    }

    private static List<String> breaches(List<JsonNode> all) {
        return all.stream()
                .filter(strategy -> !strategy.path("limitBreaches").isEmpty())
                .map(strategy -> "Above an investment limit: " + mix(strategy) + ", with "
                        + strategy.path("limitBreaches")
                                .propertyStream()
                                .map(limit -> limit.getKey() + " at "
                                        + TextTable.percent(limit.getValue().asDouble(), 1))
                                .collect(Collectors.joining(", ")))
                .distinct()
                .toList();
    }

    static String classes(JsonNode strategy) {
        return "Mix of "
                + strategy.path("weights")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .collect(Collectors.joining("/"));
    }

    static String mix(JsonNode strategy) {
        return strategy.has("glidePath")
                ? strategy.path("glidePath").asText()
                : strategy.path("weights")
                        .valueStream()
                        .map(weight -> Numbers.percent(weight.asDouble()).replace("%", ""))
                        .collect(Collectors.joining("/"));
    }
}
