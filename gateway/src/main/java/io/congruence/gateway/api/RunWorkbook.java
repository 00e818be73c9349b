package io.congruence.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cube.Queries;
import io.congruence.cube.Results;
import io.congruence.cube.Slice;
import io.congruence.cube.StrategyResult;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Decision;
import io.congruence.formats.Words;
import io.congruence.formats.report.Labels;
import io.congruence.formats.report.Spreadsheet;
import io.congruence.formats.report.Spreadsheet.Figure;
import io.congruence.formats.report.Spreadsheet.Heading;
import io.congruence.formats.study.Outline;
import io.congruence.gateway.catalogue.Inputs;
import io.congruence.gateway.catalogue.Run;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A completed run as a workbook: summary, strategies, statistics, percentiles by year, and inputs. */
@Singleton
class RunWorkbook {
    private static final List<Statistic> SHOWN = List.of(
            Statistic.MEAN,
            Statistic.P5,
            Statistic.P10,
            Statistic.P25,
            Statistic.P50,
            Statistic.P75,
            Statistic.P90,
            Statistic.P95,
            Statistic.CVAR95);

    @Inject
    Results results;

    @Inject
    Queries queries;

    @Inject
    Decisions decisions;

    @Inject
    StudySources sources;

    @Inject
    Inputs inputs;

    /**
     * Runs every query before the first byte is sent, so that a failure gives an error status instead of a partial
     * file.
     */
    StreamingOutput of(Run run, @Nullable String objective) {
        DecisionView decision = decisions.of(run, objective);
        List<StrategyResult> strategies = results.of(run.id);
        int fit =
                Math.min(1000, Slice.MOST_ROWS / ((strategies.get(0).averages().size() + 1) * (run.years + 1)));
        List<Integer> detailed = decision.ranking().stream()
                .limit(fit)
                .map(Decision.Place::strategy)
                .toList();
        List<JsonNode> yearly = queries.rows(
                        run.id,
                        new Slice(
                                "summaries",
                                List.of("strategy", "year"),
                                List.of(),
                                SHOWN.stream().map(Statistic::column).toList(),
                                Map.of("strategy", detailed),
                                "",
                                Slice.MOST_ROWS))
                .orElseThrow();
        Map<String, String> values = new Outline(sources.stored(run.id, false).source()).values();
        inputs.digests(run.id).forEach((path, digest) -> values.put("SHA-256 of " + path + ", as stored", digest));
        return out -> {
            Spreadsheet book = new Spreadsheet(out);
            book.sheet(
                    "Summary",
                    List.of(new Heading("Congruence", 34), new Heading("", 100)),
                    summary(run, decision, values, detailed.size()));
            StrategiesSheet.write(book, strategies, decision);
            book.sheet(
                    "Averages over the years",
                    headings("Strategy"),
                    strategies.stream()
                            .flatMap(one -> one.averages().entrySet().stream()
                                    .map(measure -> statistics(
                                            List.of(one.definition().id()),
                                            measure.getKey(),
                                            i -> measure.getValue().get(SHOWN.get(i)))))
                            .toList());
            book.sheet(
                    "Percentiles by year",
                    headings("Strategy", "Year"),
                    yearly.stream()
                            .sorted(Comparator.<JsonNode>comparingInt(
                                            row -> row.get(0).asInt())
                                    .thenComparing(row -> row.get(2).asText()))
                            .map(row -> statistics(
                                    List.of(row.get(0).asInt(), row.get(1).asInt()),
                                    Measure.valueOf(row.get(2).asText().toUpperCase(Locale.ROOT)),
                                    i -> row.get(3 + i).asDouble()))
                            .toList());
            book.sheet(
                    "Inputs",
                    List.of(new Heading("Key", 56), new Heading("Value", 70)),
                    values.entrySet().stream()
                            .map(entry -> row(entry.getKey(), entry.getValue()))
                            .toList());
            book.finish();
        };
    }

    private static List<@Nullable Object> row(@Nullable Object... cells) {
        return new ArrayList<>(Arrays.asList(cells));
    }

    private static List<List<@Nullable Object>> summary(
            Run run, DecisionView decision, Map<String, String> values, int detailed) {
        List<List<@Nullable Object>> rows = new ArrayList<>(List.of(
                row("Study", run.name),
                row("Answer", decision.verdict().headline()),
                row("Why", decision.verdict().reason()),
                row("How sure", decision.verdict().certainty())));
        if (decision.change() != null) {
            rows.add(row("Against the current strategy", decision.verdict().change()));
        }
        decision.cautions().forEach(caution -> rows.add(row("Caution: " + caution.code(), caution.text())));
        rows.addAll(List.of(
                row("Valuation date", values.get("valuationDate")),
                row("Size", Words.runSize(run.strategies, run.scenarios, run.years, ", ")),
                row("Seed", Objects.toString(run.seed, "none: the paths are given")),
                row("Run", run.id),
                row("Accepted", run.acceptedAt.truncatedTo(ChronoUnit.SECONDS)),
                row("Version", run.release),
                row(
                        "Statistics",
                        run.deterministic
                                ? "Of the central path alone."
                                : "Across scenarios within a year. Year 0 is the valuation date."),
                row(
                        "Percentiles by year",
                        detailed < run.strategies
                                ? "For the first " + detailed
                                        + " strategies by rank. The CSV and Parquet exports hold them all."
                                : "For every strategy.")));
        return rows;
    }

    private static List<Heading> headings(String... keys) {
        return Stream.of(
                        Stream.of(keys).map(key -> new Heading(key, 10)),
                        Stream.of(new Heading("Measure", 30)),
                        SHOWN.stream().map(statistic -> new Heading(statistic.column(), 16)))
                .flatMap(headings -> headings)
                .toList();
    }

    private static List<@Nullable Object> statistics(List<Integer> keys, Measure measure, IntToDoubleFunction values) {
        List<@Nullable Object> row = new ArrayList<>(keys);
        row.add(Labels.of(measure).label());
        IntStream.range(0, SHOWN.size())
                .forEach(i -> row.add(
                        new Figure(values.applyAsDouble(i), Labels.of(measure).unit())));
        return row;
    }
}
