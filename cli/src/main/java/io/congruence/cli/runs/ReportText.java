package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cli.TextTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;

/** A run for reading: the least risky hedge of each mix, laid out as Gagné's table 5.1. */
final class ReportText {
    private static final int COLUMNS = 9;

    private final TextTable table = new TextTable(1);
    private final List<JsonNode> strategies;

    private ReportText(List<JsonNode> strategies) {
        this.strategies = strategies;
    }

    static String of(JsonNode run, String url) {
        String status = run.path("status").asText();
        StringJoiner text = new StringJoiner("\n");
        text.add(run.path("name").asText());
        text.add(String.format(
                Locale.ROOT,
                "Run %s: %,d strategies x %,d scenarios x %d years",
                run.path("id").asText(),
                run.path("strategyCount").asInt(),
                run.path("scenarios").asInt(),
                run.path("years").asInt()));
        if (!status.equals("COMPLETED")) {
            String detail = run.has("cause")
                    ? run.path("cause").asText()
                    : run.path("batchesDone") + " of " + run.path("batches") + " batches done";
            return text.add(status + ": " + detail).toString();
        }
        List<JsonNode> all = new ArrayList<>();
        run.path("strategies").forEach(all::add);
        List<JsonNode> best = all.stream()
                .filter(strategy -> strategy.path("leastRisky").asBoolean())
                .sorted(Comparator.comparingDouble(
                        strategy -> -strategy.at("/measures/excessReturn/var95").asDouble()))
                .toList();
        text.add(status + " in " + TextTable.decimal(run.path("seconds").asDouble(), 1) + " s");
        text.add("\nThe least risky hedge for each mix, by the VaR of excess return");
        for (int first = 0; first < best.size(); first += COLUMNS) {
            text.add("\n" + new ReportText(best.subList(first, Math.min(best.size(), first + COLUMNS))).table());
        }
        long efficient = all.stream()
                .filter(strategy -> strategy.path("efficient").asBoolean())
                .count();
        return text.add("\nStatistics are taken across scenarios in each year, then averaged over the years.")
                .add("Efficient strategies: " + efficient + " of " + all.size() + ". Every strategy: --json, or " + url)
                .toString();
    }

    private TextTable table() {
        row("Strategy", strategy -> strategy.path("id").asText());
        table.row("Excess return");
        rate("VaR 95%", "/measures/excessReturn/var95", 2);
        rate("Mean", "/measures/excessReturn/mean", 2);
        rate("CVaR 95%", "/measures/excessReturn/cvar95", 1);
        rate("Chance above 0", "/measures/excessReturn/probabilityPositive", 1);
        table.row("Portfolio");
        strategies.get(0).path("weights").fieldNames().forEachRemaining(name -> rate(name, "/weights/" + name, 1));
        rate("Hedge ratio", "/hedgeRatio", 1);
        rate("Contribution rate", "/contributionRate", 1);
        row("  Efficient", strategy -> strategy.path("efficient").asBoolean() ? "yes" : "no");
        ratio("Solvency ratio", "/measures/solvencyRatio");
        ratio("Funding ratio", "/measures/fundingRatio");
        if (has("/measures/employerContributionRate")) {
            table.row("Employer, % of pay");
            rate("Mean", "/measures/employerContributionRate/mean", 1);
            rate("95th percentile", "/measures/employerContributionRate/p95", 1);
        }
        row(
                "Ruined by the end",
                strategy -> TextTable.percent(
                        strategy.at("/measures/ruin/probability").asDouble(), 1));
        return table;
    }

    private void ratio(String title, String pointer) {
        if (has(pointer)) {
            table.row(title);
            rate("Mean", pointer + "/mean", 1);
            rate("5th percentile", pointer + "/p5", 1);
            rate("Chance above 100%", pointer + "/probabilityAbove100", 1);
        }
    }

    private void rate(String label, String pointer, int decimals) {
        if (has(pointer)) {
            row("  " + label, strategy -> TextTable.percent(strategy.at(pointer).asDouble(), decimals));
        }
    }

    private boolean has(String pointer) {
        return !strategies.get(0).at(pointer).isMissingNode();
    }

    private void row(String label, Function<JsonNode, String> cell) {
        table.row(Stream.concat(Stream.of(label), strategies.stream().map(cell)).toArray());
    }
}
