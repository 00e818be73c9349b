package io.congruence.formats.statics;

import io.congruence.engine.Vectors;
import io.congruence.engine.frontier.Frontier;
import io.congruence.engine.frontier.Frontier.Limit;
import io.congruence.engine.frontier.Moments;
import io.congruence.engine.frontier.StudyMoments;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.yaml.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An efficient frontier, from a table of moments or from a study. */
public final class FrontierCalculation {
    private static final Map<String, String> COLUMNS = Map.of(
            "name",
            "name|asset|class|assetclass|nom|classe",
            "mean",
            "mean|return|expectedreturn|rendement|rendite",
            "volatility",
            "volatility|deviation|volatilite|volatilitat",
            "min",
            "min(imum)?",
            "max",
            "max(imum)?");
    private static final Pattern LIMIT = Pattern.compile("(.+?)\\s*(<=|>=)\\s*(.+)");
    private static final int MOST_CLASSES = 200;

    private FrontierCalculation() {}

    /** A frontier and its inputs. The funding ratio is null on the asset-only (Markowitz) frontier. */
    public record Result(@Nullable Double fundingRatio, Moments moments, List<Frontier.Portfolio> portfolios) {}

    /** Throws {@code BadInput}, or {@code NoSolution}. */
    public static Result of(Request request) {
        List<Limit> limits = new ArrayList<>();
        Setting ratio = request.get("fundingRatio");
        Optional<CheckedStudy> study = request.study("classes").map(CheckedStudy::of);
        Optional<StudyMoments> estimated = study.map(input -> StudyMoments.of(
                input.study(), input.liabilities(), input.scenarios().paths()));
        study.ifPresent(input -> limits.addAll(StudyMoments.limits(input.study())));
        Moments all = estimated.map(StudyMoments::moments).orElseGet(() -> table(request, limits));
        boolean hasLiability = all.names().contains(Moments.LIABILITY);
        boolean surplus = !BondCalculations.isSet(request.get("assetsOnly")) && hasLiability;
        if (!surplus) {
            ratio.refuse("without a liability");
        }
        double fundingRatio = surplus && (ratio.isPresent() || estimated.isEmpty())
                ? ratio.rate(0.01, 10)
                : estimated.map(StudyMoments::fundingRatio).orElse(1.0);
        OptionalDouble riskless = request.get("riskless").isPresent()
                ? OptionalDouble.of(request.get("riskless").rate(-0.2, 0.5))
                : OptionalDouble.empty();
        if (riskless.isPresent() && all.names().contains(Frontier.RISKLESS)) {
            request.get("riskless").error("a class already has the name " + Frontier.RISKLESS);
        }
        List<String> names = Stream.concat(
                        all.ofAssets().names().stream(), riskless.stream().mapToObj(rate -> Frontier.RISKLESS))
                .toList();
        request.get("limit")
                .optional(Setting::items)
                .orElse(List.of())
                .forEach(item -> limit(item, names).ifPresent(limits::add));
        boolean shortSales = BondCalculations.isSet(request.get("shortSales"));
        List<Double> means = request.rates("means", -0.99, 0.99, List.of());
        if (!means.isEmpty()) {
            request.get("points").refuse("beside " + request.names().apply("means"));
        }
        int points = request.get("points").whole(2, 500, 11);
        request.check();
        Frontier frontier = new Frontier(surplus ? all : all.ofAssets(), fundingRatio, riskless, shortSales, limits);
        return new Result(
                surplus ? fundingRatio : null,
                all,
                means.isEmpty()
                        ? frontier.points(points)
                        : means.stream().map(frontier::at).toList());
    }

    private static Optional<Limit> limit(Setting item, List<String> names) {
        Matcher parts = LIMIT.matcher(item.text().orElse(""));
        Optional<Double> bound = (parts.matches() ? Numbers.rate(parts.group(3)) : Optional.<BigDecimal>empty())
                .map(BigDecimal::doubleValue)
                .filter(share -> Math.abs(share) <= 1 || parts.group(3).endsWith("%"));
        if (bound.isEmpty()) {
            item.error("write a limit as equities+property<=60%, or with >=");
            return Optional.empty();
        }
        Map<String, Double> counted = new HashMap<>();
        for (String name : parts.group(1).split("\\s*\\+\\s*", -1)) {
            if (counted.put(name, 1.0) != null || !names.contains(name)) {
                item.error(Words.quoted(name) + " is not a class, or is there twice; " + Words.suggestion(name, names));
            }
        }
        boolean upper = parts.group(2).equals("<=");
        return Optional.of(new Limit(
                counted,
                upper ? Double.NEGATIVE_INFINITY : bound.get(),
                upper ? bound.get() : Double.POSITIVE_INFINITY));
    }

    /**
     * Reads the moments from a table with a row and a column for each asset class. The matrix holds correlations if the
     * table has a column of volatilities, and otherwise covariances.
     */
    private static Moments table(Request request, List<Limit> limits) {
        Records table = request.table("classes", COLUMNS, "mean", "name, mean, volatility, and one for each class");
        List<String> names = table.names("name").stream()
                .map(name -> name.equalsIgnoreCase(Moments.LIABILITY) ? Moments.LIABILITY : name)
                .toList();
        if (names.size() > MOST_CLASSES || names.equals(List.of(Moments.LIABILITY))) {
            table.error(0, "name", "there must be from 1 to " + MOST_CLASSES + " classes");
        }
        request.problems().refuseIfAny();
        List<String> headers = names.stream()
                .map(name -> table.columns().stream()
                        .filter(header -> Words.key(header).equals(Words.key(name)))
                        .findFirst()
                        .orElse(name))
                .toList();
        table.warnOfColumnsOtherThan(
                Stream.concat(COLUMNS.keySet().stream(), headers.stream()).toList());
        double[] means = table.numbers("mean", Kind.RATE, true, -0.9, 0.9);
        double[] deviations = table.has("volatility")
                ? table.numbers("volatility", Kind.RATE, true, 0, 0.99)
                : Vectors.filled(names.size(), 1);
        double[] least = table.numbers("min", Kind.RATE, false, -10, 1);
        double[] most = table.numbers("max", Kind.RATE, false, -1, 3);
        double[][] matrix = matrix(table, headers);
        request.problems().refuseIfAny();
        for (int i = 0; i < names.size(); i++) {
            if (!Double.isNaN(least[i]) || !Double.isNaN(most[i])) {
                limits.add(new Limit(
                        Map.of(names.get(i), 1.0),
                        Double.isNaN(least[i]) ? Double.NEGATIVE_INFINITY : least[i],
                        Double.isNaN(most[i]) ? Double.POSITIVE_INFINITY : most[i]));
                if (names.get(i).equals(Moments.LIABILITY)
                        || (least[i] < 0 && !BondCalculations.isSet(request.get("shortSales")))) {
                    table.error(
                            i,
                            "name",
                            "the liability has no bounds, and a class has a negative one only with "
                                    + request.names().apply("shortSales"));
                }
            }
        }
        List<Integer> order = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(i -> names.get(i).equals(Moments.LIABILITY)))
                .toList();
        return new Moments(
                order.stream().map(names::get).toList(),
                order.stream().map(i -> means[i]).toList(),
                order.stream()
                        .map(i -> order.stream()
                                .map(j -> matrix[i][j] * deviations[i] * deviations[j])
                                .toList())
                        .toList());
    }

    /** Reads the symmetric matrix. The file may give either triangle, or both if they agree. */
    private static double[][] matrix(Records table, List<String> headers) {
        double[][] matrix = headers.stream()
                .map(header -> table.numbers(table.cells(header).name(), Kind.RATE, false, -1, 1))
                .toArray(double[][]::new);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double value = Double.isNaN(matrix[j][i]) ? matrix[i][j] : matrix[j][i];
                if (Double.isNaN(value)
                        || Math.abs(value - matrix[i][j]) > 1e-12
                        || (i == j && (table.has("volatility") ? value != 1 : value == 1 || value < 0))) {
                    table.error(
                            i,
                            headers.get(j),
                            i == j
                                    ? "the diagonal holds 1 if there is a column of volatilities, and else the variance"
                                    : "the value is missing, or differs from its mirror image");
                }
                matrix[i][j] = value;
                matrix[j][i] = value;
            }
        }
        return matrix;
    }
}
