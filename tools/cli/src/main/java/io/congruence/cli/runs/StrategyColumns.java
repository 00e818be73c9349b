package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cli.TextTable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Some strategies side by side, with the statistics that they have. */
final class StrategyColumns {
    private final TextTable table = new TextTable(1);
    private final List<JsonNode> strategies;

    /** Whether amounts are shown in millions, which keeps nine columns within a terminal's width. */
    private final boolean millions;

    StrategyColumns(List<JsonNode> strategies) {
        this.strategies = strategies;
        millions = strategies.stream()
                .flatMap(strategy -> Stream.of(
                                "/openingSwapNotional", "/measures/economicCost/p95", "/measures/deficit/p95")
                        .map(strategy::at))
                .anyMatch(amount -> Math.abs(amount.asDouble()) >= 1e7);
    }

    TextTable table() {
        row(
                "Strategy",
                strategy ->
                        strategy.path("id").asText() + (strategy.path("current").asBoolean() ? " (current)" : ""));
        table.row("Excess return");
        rate("  VaR 95%", "/measures/excessReturn/var95", 2);
        rate("  Mean", "/measures/excessReturn/mean", 2);
        rate("  CVaR 95%", "/measures/excessReturn/cvar95", 1);
        rate("  Chance above 0", "/measures/excessReturn/probabilityPositive", 1);
        table.row("Portfolio");
        if (has("/glidePath")) {
            row("  Glide path, from", strategy -> strategy.path("glidePath").asText());
        }
        strategies
                .get(0)
                .path("weights")
                .fieldNames()
                .forEachRemaining(name -> rate("  " + name, "/weights/" + name, 1));
        rate("  Hedge ratio", "/hedgeRatio", 1);
        money("  Opening swap", "/openingSwapNotional");
        rate("  Rate risk hedged", "/rateRiskHedged", 0);
        rate("  Contribution rate", "/contributionRate", 1);
        if (has("/efficient")) {
            row("  Efficient", strategy -> strategy.path("efficient").asBoolean() ? "yes" : "no");
        }
        amount("Economic cost", "/measures/economicCost");
        amount("Deficit at the end", "/measures/deficit");
        spread("Solvency ratio", "/measures/solvencyRatio", 1);
        spread("Funding ratio", "/measures/fundingRatio", 1);
        spread("Employer, % of pay", "/measures/employerContributionRate", 1);
        for (Map.Entry<String, String> granted : List.of(
                Map.entry("Indexation granted", "/measures/indexationGranted"),
                Map.entry("Credited interest", "/measures/creditedInterest"))) {
            if (strategies.stream()
                            .map(strategy -> strategy.at(granted.getValue()))
                            .distinct()
                            .count()
                    > 1) {
                spread(granted.getKey(), granted.getValue(), 2);
            }
        }
        rate("Forced sale in a year", "/measures/forcedSale/probability", 1);
        rate("Underfunded at the end", "/measures/underfunding/probability", 1);
        rate("Ruined by the end", "/measures/ruin/probability", 1);
        return table;
    }

    private void spread(String title, String pointer, int decimals) {
        if (has(pointer)) {
            table.row(title);
            rate("  Mean", pointer + "/mean", decimals);
            rate("  5th percentile", pointer + "/p5", decimals);
            rate("  95th percentile", pointer + "/p95", decimals);
            rate("  Chance above 100%", pointer + "/probabilityAbove100", decimals);
        }
    }

    private void amount(String title, String pointer) {
        if (has(pointer)) {
            table.row(title);
            money("  Mean", pointer + "/mean");
            money("  95th percentile", pointer + "/p95");
        }
    }

    private void money(String label, String pointer) {
        if (has(pointer)) {
            row(
                    label,
                    strategy -> millions
                            ? String.format(
                                    Locale.ROOT, "%,.1fm", strategy.at(pointer).asDouble() / 1e6)
                            : TextTable.money(strategy.at(pointer).asDouble()));
        }
    }

    private void rate(String label, String pointer, int decimals) {
        if (has(pointer)) {
            row(
                    label,
                    strategy -> strategy.at(pointer).isNumber()
                            ? TextTable.percent(strategy.at(pointer).asDouble(), decimals)
                            : "");
        }
    }

    private boolean has(String pointer) {
        return strategies.stream().anyMatch(strategy -> !strategy.at(pointer).isMissingNode());
    }

    private void row(String label, Function<JsonNode, String> cell) {
        table.row(Stream.concat(Stream.of(label), strategies.stream().map(cell)).toArray());
    }
}
