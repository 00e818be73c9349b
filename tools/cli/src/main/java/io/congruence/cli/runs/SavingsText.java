package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cli.TextTable;
import java.util.Comparator;
import java.util.List;

/** The results of a savings study as text. */
final class SavingsText {
    private SavingsText() {}

    /**
     * The efficient strategies and the current one, in falling order of the CVaR of final surplus, and the mean cash flows of the first.
     */
    static String statistics(List<JsonNode> all) {
        List<JsonNode> efficient = all.stream()
                .filter(strategy -> strategy.path("efficient").asBoolean()
                        || strategy.path("current").asBoolean())
                .sorted(Comparator.comparingDouble(strategy ->
                        -strategy.at("/measures/finalSurplus/cvar95").asDouble()))
                .toList();
        TextTable table = new TextTable(2)
                .row("", "", "Credited rate", "", "Cover", "", "Guarantee", "", "Final surplus", "")
                .row(
                        "Strategy",
                        ReportText.classes(all.get(0)),
                        "mean",
                        "5th pct",
                        "mean",
                        "5th pct",
                        "bites",
                        "mean cost",
                        "mean",
                        "CVaR 95%");
        for (JsonNode strategy : efficient) {
            JsonNode measures = strategy.path("measures");
            table.row(
                    strategy.path("id").asText() + (strategy.path("current").asBoolean() ? " (current)" : ""),
                    ReportText.mix(strategy),
                    rate(measures.at("/creditedRate/mean"), 2),
                    rate(measures.at("/creditedRate/p5"), 2),
                    rate(measures.at("/coverRatio/mean"), 1),
                    rate(measures.at("/coverRatio/p5"), 1),
                    rate(measures.at("/guarantee/yearlyProbability"), 1),
                    money(measures.at("/guarantee/meanCost")),
                    money(measures.at("/finalSurplus/mean")),
                    money(measures.at("/finalSurplus/cvar95")));
        }
        TextTable flows =
                new TextTable(0).row("Year", "From the assets", "Premiums", "Surrenders", "Maturities", "Bonds sold");
        efficient
                .get(0)
                .path("flows")
                .forEach(year -> flows.row(
                        year.path("year").asText(),
                        money(year.path("assetFlows")),
                        money(year.path("premiums")),
                        money(year.path("surrenders")),
                        money(year.path("maturities")),
                        money(year.path("bondsSold"))));
        return "\nMean flows of strategy " + efficient.get(0).path("id") + ", the safest\n\n" + flows
                + "\n\nThe efficient strategies, "
                + efficient.stream()
                        .filter(strategy -> strategy.path("efficient").asBoolean())
                        .count() + " of " + all.size()
                + ", by the insurer's final surplus\n\n" + table
                + "\n\nRates, cover and the chance that the guarantee bites are averaged over the years. Amounts are those of the last date, with interest.";
    }

    static String paths(List<JsonNode> all) {
        TextTable table = new TextTable(3)
                .row(
                        "Strategy",
                        ReportText.classes(all.get(0)),
                        "Path",
                        "Mean credited rate",
                        "Lowest cover",
                        "Final surplus");
        all.forEach(strategy -> strategy.path("paths")
                .forEach(path -> table.row(
                        strategy.path("id").asText(),
                        ReportText.mix(strategy),
                        path.path("name").asText(),
                        rate(path.path("creditedRate"), 2),
                        rate(path.path("lowestCoverRatio"), 1),
                        money(path.path("finalSurplus")))));
        return "\n" + table + "\n";
    }

    private static String rate(JsonNode value, int decimals) {
        return value.isNumber() ? TextTable.percent(value.asDouble(), decimals) : "";
    }

    private static String money(JsonNode value) {
        return TextTable.money(value.asDouble());
    }
}
