package io.congruence.cube;

import io.congruence.engine.Require;
import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.liability.LiabilityStates;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A query on one view of one run. To keep users' text out of the SQL, every name is checked against a list and every
 * value is a bound parameter.
 *
 * @param by the dimensions to keep. Statistics are taken over the others
 * @param filters the values to keep of some dimensions
 * @param order a statistic, after a minus sign for the greatest first; empty for the order of the dimensions
 */
public record Slice(
        String view,
        List<String> by,
        List<String> measures,
        List<String> statistics,
        Map<String, List<Integer>> filters,
        String order,
        int limit) {
    public static final int MOST_ROWS = 200_000;

    private static final Map<String, List<String>> DIMENSIONS = new TreeMap<>(Map.of(
            "summaries",
            List.of("strategy", "year"),
            "averages",
            List.of("strategy"),
            "outcomes",
            List.of("strategy", "scenario", "year"),
            "liabilities",
            List.of("scenario", "year"),
            "scenarios",
            List.of("scenario", "year", "month"),
            "credited_rates",
            List.of("strategy", "scenario", "year", "generation", "opened")));

    private static final Pattern KEYED = Pattern.compile("(indices|zero_yields)\\.([\\p{L}\\p{N}_ -]{1,80})");

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    public Slice {
        requireAmong("view", List.of(view), DIMENSIONS.keySet());
        List<String> dimensions = Objects.requireNonNull(DIMENSIONS.get(view));
        requireAmong("by", by, dimensions);
        requireAmong("a filter", filters.keySet(), dimensions);
        requireAmong(
                "statistics",
                statistics,
                Stream.of(Statistic.values()).map(Statistic::column).toList());
        requireAmong("order", order.isEmpty() ? List.of() : List.of(order.replaceFirst("^-", "")), statistics);
        requireAmong(
                "measures",
                measures.stream()
                        .filter(name -> !view.equals("scenarios")
                                || !KEYED.matcher(name).matches())
                        .toList(),
                measuresOf(view));
        Require.that(
                !isSummary(view) || by.size() == dimensions.size(),
                "the statistics of " + view + " cannot be pooled; by must be " + String.join(",", dimensions));
        Require.that(isSummary(view) || !measures.isEmpty(), "name at least one measure");
        Require.that(
                !statistics.isEmpty() && limit >= 1 && limit <= MOST_ROWS + 1,
                "name a statistic, and a limit from 1 to " + MOST_ROWS);
    }

    private static boolean isSummary(String view) {
        return view.equals("summaries") || view.equals("averages");
    }

    private static List<String> measuresOf(String view) {
        return switch (view) {
            case "liabilities" ->
                Stream.concat(Stream.of(LiabilityFigure.values()), Stream.of(LiabilityStates.Series.values()))
                        .map(name -> name.name().toLowerCase(Locale.ROOT))
                        .toList();
            case "scenarios" -> List.of("short_rate", "price_index", "wage_index", "regime", "deflator");
            case "credited_rates" -> List.of("credited_rate");
            default -> Stream.of(Measure.values()).map(Measure::column).toList();
        };
    }

    private static void requireAmong(String what, Collection<String> given, Collection<String> known) {
        Require.that(
                known.containsAll(given) && Set.copyOf(given).size() == given.size(),
                what + " takes each of these at most once: " + String.join(", ", known));
    }

    /** The dimensions, the measure, then the statistics. */
    public List<String> columns() {
        return Stream.of(by, List.of("measure"), statistics)
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the query, and adds the values of its bound parameters to {@code parameters}. */
    String sql(UUID run, Map<String, Object> parameters) {
        parameters.put("run", run.toString());
        StringBuilder where =
                new StringBuilder(" WHERE " + (view.equals("scenarios") ? "set_id" : "run_id") + " = {run:UUID}");
        filters.forEach((dimension, values) -> {
            parameters.put("only_" + dimension, values.toString());
            where.append(" AND ")
                    .append(dimension)
                    .append(" IN {only_")
                    .append(dimension)
                    .append(":Array(UInt32)}");
        });
        String names = IntStream.range(0, measures.size())
                .mapToObj(i -> {
                    parameters.put("name" + i, measures.get(i));
                    return "{name" + i + ":String}";
                })
                .collect(Collectors.joining(", ", "[", "]"));
        String keys = Stream.concat(by.stream(), Stream.of("measure")).collect(Collectors.joining(", "));
        String tail = " ORDER BY " + (order.isEmpty() ? "" : order.replaceFirst("^-(.*)", "$1 DESC") + ", ") + keys
                + " LIMIT " + limit;
        if (isSummary(view)) {
            return "SELECT " + String.join(", ", columns()) + " FROM alm." + view + where
                    + (measures.isEmpty() ? "" : " AND measure IN " + names) + tail;
        }
        String values = IntStream.range(0, measures.size())
                .mapToObj(i -> {
                    Matcher keyed = KEYED.matcher(measures.get(i));
                    if (!keyed.matches()) {
                        return "toNullable(" + measures.get(i) + ")";
                    }
                    parameters.put("key" + i, keyed.group(2));
                    return "arrayElementOrNull(" + keyed.group(1) + ", {key" + i + ":String})";
                })
                .collect(Collectors.joining(", ", "[", "]"));
        return "SELECT " + keys + ", "
                + statistics.stream()
                        .map(name -> aggregate(Statistic.valueOf(name.toUpperCase(Locale.ROOT))) + " AS " + name)
                        .collect(Collectors.joining(", "))
                + " FROM (SELECT "
                + Stream.concat(by.stream(), Stream.of(values + " AS figures")).collect(Collectors.joining(", "))
                + " FROM alm." + view + where + ")"
                + " ARRAY JOIN " + names + " AS measure, figures AS figure WHERE figure IS NOT NULL GROUP BY " + keys
                + tail;
    }

    private static String aggregate(Statistic statistic) {
        return switch (statistic) {
            case MEAN -> "avg(figure)";
            case DEVIATION -> "stddevPopStable(figure)";
            case MINIMUM -> "min(figure)";
            case MAXIMUM -> "max(figure)";
            case CVAR95 ->
                "arrayAvg(arrayFilter(x -> x <= assumeNotNull(quantileExactInclusive(0.05)(figure)), groupArray(figure)))";
            case PROBABILITY_POSITIVE -> "avg(figure > 0)";
            case PROBABILITY_ABOVE_100 -> "avg(figure > 1)";
            case PROBABILITY_BELOW_100 -> "avg(figure < 1)";
            default -> "quantileExactInclusive(" + statistic.percent().orElseThrow() / 100.0 + ")(figure)";
        };
    }
}
