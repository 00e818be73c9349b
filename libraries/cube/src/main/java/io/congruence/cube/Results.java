package io.congruence.cube;

import io.congruence.engine.Require;
import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Choice;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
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
import org.jspecify.annotations.Nullable;

/** Reads a completed run's results from the views that users query. */
@Singleton
public class Results {
    private static final String STRATEGIES = """
            SELECT *, mapKeys(weights) AS weights_keys, mapValues(weights) AS weights_values,
                mapKeys(limit_breaches) AS limit_breaches_keys, mapValues(limit_breaches) AS limit_breaches_values
            FROM alm.strategies WHERE run_id = ? ORDER BY strategy
            """;
    private static final String AVERAGES = "SELECT * FROM alm.averages WHERE run_id = ?";
    private static final String LAST_YEAR = """
            SELECT * FROM alm.summaries WHERE run_id = ? AND measure IN ('funding_ratio', 'ruined', 'accumulated_surplus', 'accumulated_guarantee_cost', 'deficit', 'economic_cost')
            ORDER BY year DESC LIMIT 1 BY strategy, measure
            """;
    private static final String OPENING_NOTIONALS =
            "SELECT strategy, mean FROM alm.summaries WHERE run_id = ? AND measure = 'swap_notional' AND year = 0";
    private static final String PATH_NAMES = "SELECT name FROM alm.paths WHERE run_id = ? ORDER BY scenario";
    private static final String PATHS = """
            SELECT strategy, scenario, argMax(funding_ratio, year), argMax(solvency_ratio, year), min(funding_ratio),
                avg(employer_contribution_rate), max(ruined),
                avg(credited_rate), min(cover_ratio), argMax(accumulated_surplus, year)
            FROM alm.outcomes WHERE run_id = ? GROUP BY strategy, scenario ORDER BY strategy, scenario
            """;

    /** Only a savings run has flows from its assets. */
    private static final String FLOWS = """
            SELECT strategy, year, anyIf(mean, measure = 'asset_flows'), anyIf(mean, measure = 'income'),
                anyIf(mean, measure = 'surrenders'), anyIf(mean, measure = 'maturities'), anyIf(mean, measure = 'forced_sale')
            FROM alm.summaries
            WHERE run_id = ? AND measure IN ('asset_flows', 'income', 'surrenders', 'maturities', 'forced_sale')
            GROUP BY strategy, year HAVING countIf(measure = 'asset_flows') > 0 ORDER BY strategy, year
            """;

    private final Cube cube;

    private record Line(int strategy, Measure measure, Distribution statistics) {}

    @Inject
    Results(Cube cube) {
        this.cube = cube;
    }

    /** The strategies' definitions without their statistics, in the order of their ids. */
    public List<Choice> definitions(UUID run) {
        return cube.query(STRATEGIES, run, Results::choice);
    }

    private static Choice choice(ResultSet row) throws SQLException {
        return new Choice(
                row.getInt("strategy"),
                map(row, "weights"),
                row.getString("glide_path"),
                row.getDouble("hedge_ratio"),
                optional(row, "contribution_rate"),
                row.getBoolean("current"),
                map(row, "limit_breaches"),
                optional(row, "rate_risk_hedged"));
    }

    /** Every strategy of the run with its statistics, in the order of their ids. */
    public List<StrategyResult> of(UUID run) {
        Map<Integer, Map<Measure, Distribution>> averages = statistics(AVERAGES, run);
        Map<Integer, Map<Measure, Distribution>> last = statistics(LAST_YEAR, run);
        Map<Integer, List<StrategyResult.PathResult>> paths = paths(run);
        Map<Integer, List<StrategyResult.YearFlows>> flows = byStrategy(
                FLOWS,
                run,
                row -> new StrategyResult.YearFlows(
                        row.getInt(2),
                        row.getDouble(3),
                        row.getDouble(4),
                        row.getDouble(5),
                        row.getDouble(6),
                        row.getDouble(7)));
        Require.that(last.size() == averages.size(), "the summary is incomplete");
        Map<Integer, List<Double>> notionals = byStrategy(OPENING_NOTIONALS, run, row -> row.getDouble(2));
        return cube.query(STRATEGIES, run, row -> {
            int id = row.getInt("strategy");
            return new StrategyResult(
                    choice(row),
                    notionals.containsKey(id) ? notionals.get(id).get(0) : null,
                    row.getBoolean("efficient"),
                    row.getBoolean("least_risky"),
                    averages.getOrDefault(id, Map.of()),
                    last.getOrDefault(id, Map.of()),
                    paths.getOrDefault(id, List.of()),
                    flows.getOrDefault(id, List.of()));
        });
    }

    private Map<Integer, List<StrategyResult.PathResult>> paths(UUID run) {
        List<String> names = cube.query(PATH_NAMES, run, row -> row.getString(1));
        if (names.isEmpty()) {
            return Map.of();
        }
        return byStrategy(
                PATHS,
                run,
                row -> new StrategyResult.PathResult(
                        names.get(row.getInt(2)),
                        number(row, 3),
                        number(row, 4),
                        number(row, 5),
                        number(row, 6),
                        number(row, 7) == null ? null : row.getDouble(7) > 0,
                        number(row, 8),
                        number(row, 9),
                        number(row, 10)));
    }

    /** Groups a query's rows by strategy id, which must be its first column. */
    private <T> Map<Integer, List<T>> byStrategy(String sql, UUID run, Cube.RowReader<T> reader) {
        return cube.query(sql, run, row -> Map.entry(row.getInt(1), reader.read(row))).stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private Map<Integer, Map<Measure, Distribution>> statistics(String sql, UUID run) {
        Map<Integer, Map<Measure, Distribution>> byStrategy = new HashMap<>();
        for (Line line : cube.query(sql, run, Results::line)) {
            byStrategy
                    .computeIfAbsent(line.strategy(), id -> new EnumMap<>(Measure.class))
                    .put(line.measure(), line.statistics());
        }
        return byStrategy;
    }

    private static Line line(ResultSet row) throws SQLException {
        Map<Statistic, Double> values = new EnumMap<>(Statistic.class);
        for (Statistic statistic : Statistic.values()) {
            values.put(statistic, row.getDouble(statistic.column()));
        }
        return new Line(
                row.getInt("strategy"),
                Measure.valueOf(row.getString("measure").toUpperCase(Locale.ROOT)),
                new Distribution(statistic -> Objects.requireNonNull(values.get(statistic))));
    }

    /** Reads a Map column from its arrays of keys and values, which keep the stored order. */
    private static Map<String, Double> map(ResultSet row, String column) throws SQLException {
        Object[] keys = (Object[]) row.getArray(column + "_keys").getArray();
        Object[] values = (Object[]) row.getArray(column + "_values").getArray();
        Map<String, Double> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.length; i++) {
            map.put((String) keys[i], (Double) values[i]);
        }
        return map;
    }

    private static @Nullable Double number(ResultSet row, int column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? null : value;
    }

    private static OptionalDouble optional(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
