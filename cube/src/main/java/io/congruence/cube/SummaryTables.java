package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Ranking;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.study.Strategy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.stream.Collectors;

/** The rows behind {@code alm.summaries}, {@code alm.averages} and {@code alm.strategies}. */
@Singleton
public class SummaryTables {
    private static final String STRATEGIES = """
            SELECT strategy, mapKeys(weights) AS classes, mapValues(weights) AS shares,
                   hedge_ratio, contribution_rate, efficient, least_risky
            FROM alm.strategies WHERE run_id = ? ORDER BY strategy
            """;

    private static final String RUIN = """
            SELECT strategy, argMax(probability_positive, year) FROM alm.summaries
            WHERE run_id = ? AND measure = 'ruined' GROUP BY strategy
            """;

    private final Cube cube;

    private record Line(Summary.Key key, int year, Distribution statistics) {}

    @Inject
    SummaryTables(Cube cube) {
        this.cube = cube;
    }

    public void insert(UUID run, Summary summary) {
        List<Line> yearly = new ArrayList<>();
        List<Line> averages = new ArrayList<>();
        summary.yearly().forEach((key, years) -> {
            years.forEach((year, statistics) -> yearly.add(new Line(key, year, statistics)));
            summary.average(key).ifPresent(statistics -> averages.add(new Line(key, 0, statistics)));
        });
        cube.insert(
                "alm_store.summaries",
                block(run, yearly).integers("year", row -> yearly.get(row).year()));
        cube.insert("alm_store.averages", block(run, averages));
    }

    private static NativeBlock block(UUID run, List<Line> lines) {
        NativeBlock block = new NativeBlock(run, lines.size())
                .integers("strategy", row -> lines.get(row).key().strategy())
                .strings(
                        "measure",
                        row -> lines.get(row).key().measure().column().getBytes(UTF_8));
        for (Statistic statistic : Statistic.values()) {
            block.numbers(statistic.column(), row -> lines.get(row).statistics().get(statistic));
        }
        return block;
    }

    public void insertStrategies(UUID run, List<Strategy> strategies, Ranking ranking) {
        cube.insert(
                "alm_store.strategies",
                new NativeBlock(run, strategies.size())
                        .integers("strategy", row -> strategies.get(row).id())
                        .column("weights", "Map(String, Float64)", out -> writeWeights(strategies, out))
                        .numbers("hedge_ratio", row -> strategies.get(row).hedgeRatio())
                        .runs(
                                "contribution_rate",
                                1,
                                row -> strategies.get(row).contributionRate().isPresent(),
                                row -> new double[] {
                                    strategies.get(row).contributionRate().orElse(0)
                                })
                        .flags(
                                "efficient",
                                row -> ranking.efficient()
                                        .contains(strategies.get(row).id()))
                        .flags(
                                "least_risky",
                                row -> ranking.leastRisky()
                                        .contains(strategies.get(row).id())));
    }

    /** A column of maps is where each row ends, then all the keys, then all the values. */
    private static void writeWeights(List<Strategy> strategies, NativeOutput out) throws IOException {
        List<Map.Entry<String, Double>> entries = new ArrayList<>();
        for (Strategy strategy : strategies) {
            entries.addAll(strategy.weights().entrySet());
            out.int64(entries.size());
        }
        for (Map.Entry<String, Double> entry : entries) {
            out.string(entry.getKey().getBytes(UTF_8));
        }
        out.float64(entries.stream().mapToDouble(Map.Entry::getValue).toArray());
    }

    /** In the order of their ids. */
    public List<StrategyResult> results(UUID run) {
        Map<Integer, Double> ruin = cube.query(RUIN, run, row -> Map.entry(row.getInt(1), row.getDouble(2))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        Map<Integer, Map<Measure, Distribution>> averages = new HashMap<>();
        for (Line line : cube.query("SELECT * FROM alm.averages WHERE run_id = ?", run, SummaryTables::average)) {
            averages.computeIfAbsent(line.key().strategy(), id -> new EnumMap<>(Measure.class))
                    .put(line.key().measure(), line.statistics());
        }
        return cube.query(
                STRATEGIES,
                run,
                row -> new StrategyResult(
                        strategy(row),
                        row.getBoolean("efficient"),
                        row.getBoolean("least_risky"),
                        averages.getOrDefault(row.getInt("strategy"), Map.of()),
                        Objects.requireNonNull(ruin.get(row.getInt("strategy")), "the summary is incomplete")));
    }

    private static Line average(ResultSet row) throws SQLException {
        Map<Statistic, Double> values = new EnumMap<>(Statistic.class);
        for (Statistic statistic : Statistic.values()) {
            values.put(statistic, row.getDouble(statistic.column()));
        }
        Measure measure = Measure.valueOf(row.getString("measure").toUpperCase(Locale.ROOT));
        return new Line(
                new Summary.Key(row.getInt("strategy"), measure),
                0,
                new Distribution(statistic -> Objects.requireNonNull(values.get(statistic))));
    }

    private static Strategy strategy(ResultSet row) throws SQLException {
        Object[] classes = (Object[]) row.getArray("classes").getArray();
        Object[] shares = (Object[]) row.getArray("shares").getArray();
        Map<String, Double> weights = new LinkedHashMap<>();
        for (int i = 0; i < classes.length; i++) {
            weights.put((String) classes[i], (Double) shares[i]);
        }
        double rate = row.getDouble("contribution_rate");
        OptionalDouble contributionRate = row.wasNull() ? OptionalDouble.empty() : OptionalDouble.of(rate);
        return new Strategy(row.getInt("strategy"), weights, row.getDouble("hedge_ratio"), contributionRate);
    }
}
