package io.congruence.formats.statics;

import io.congruence.engine.Vectors;
import io.congruence.engine.frontier.Frontier.Limit;
import io.congruence.engine.frontier.Moments;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.tabular.Scale;
import io.congruence.formats.tabular.Units;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a row and a column for each asset class. Its matrix holds correlations if the table has a column of
 * volatilities, and otherwise covariances.
 */
final class ClassTable {
    private static final String PERCENT = "(in)?(pct|percent)?(pa)?";
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "name",
                    List.of(
                            "name|asset|class|assetclass|nom|classe",
                            "assetclasses|assets|(asset)?category|classedactifs?|anlage(klasse|kategorie)"),
            "mean",
                    List.of(
                            "mean|return|expectedreturn|rendement|rendite",
                            "(expected)?arithmetic(mean|average)?(return)?" + PERCENT,
                            "(expected|exp|mean|average)?(annual)?returns?" + PERCENT + "|mean" + PERCENT
                                    + "|rendement(espere|attendu)|erwarteterendite"),
            "volatility",
                    List.of(
                            "volatility|deviation|volatilite|volatilitat",
                            "(expected|annual(i[sz]ed)?)?(volatility|vol|risk|standarddeviation|std?dev|sd|sigma)"
                                    + PERCENT + "|ecarttype|standardabweichung|risiko|risque"),
            "min", List.of("min(imum)?"),
            "max", List.of("max(imum)?"));
    private static final Pattern TOTAL = Pattern.compile(
            "(sub|grand)?(totals?|totaux|summe|gesamt)(portfolio|portefeuille|fund|plan|assets)?|portfolio|portefeuille");
    private static final Pattern GEOMETRIC = Pattern.compile("geometri|compound");
    private static final int MOST_CLASSES = 200;

    private final Request request;
    private final Records table;
    private final List<String> names;

    /** Reads the file of the option {@code classes}. Throws {@link BadInput}. */
    ClassTable(Request request) {
        this.request = request;
        table = withoutTotals(request.table(
                "classes", request.file("classes"), COLUMNS, "mean", "name, mean, volatility, and one for each class"));
        names = table.names("name").stream()
                .map(name -> name.equalsIgnoreCase(Moments.LIABILITY) ? Moments.LIABILITY : name)
                .toList();
        if (names.size() > MOST_CLASSES || names.equals(List.of(Moments.LIABILITY))) {
            table.error(0, "name", "there must be from 1 to " + MOST_CLASSES + " classes");
        }
        request.problems().refuseIfAny();
    }

    /** A row named Total is a class only if the matrix has a column for it. */
    private Records withoutTotals(Records all) {
        Cells cells = all.cells("name");
        BitSet lines = new BitSet();
        IntStream.range(0, all.size())
                .filter(row -> TOTAL.matcher(Words.key(cells.text(row))).matches()
                        && column(all, cells.text(row)).isEmpty())
                .forEach(row -> lines.set(cells.line(row)));
        if (lines.isEmpty() || lines.cardinality() == all.size()) {
            return all;
        }
        all.sheet().leaveOut("rows of totals", lines, request.problems());
        return all.only(IntStream.range(0, all.size())
                .filter(row -> !lines.get(cells.line(row)))
                .toArray());
    }

    private static Optional<String> column(Records table, String name) {
        return table.columns().stream()
                .filter(header -> Words.key(header).equals(Words.key(name)))
                .findFirst();
    }

    /** With the liability last. Adds the classes' least and greatest weights to the limits. */
    Moments moments(List<Limit> limits) {
        List<String> headers = headers();
        table.warnOfColumnsOtherThan(
                Stream.concat(COLUMNS.keySet().stream(), headers.stream()).toList());
        if (GEOMETRIC.matcher(Words.folded(table.heading("mean"))).find()) {
            table.warn(
                    0,
                    "mean",
                    "the header speaks of compound returns; a frontier needs arithmetic means, which are higher by about half the variance");
        }
        boolean large = Stream.of("mean", "volatility").anyMatch(name -> largestWithoutSign(name) >= 1);
        double[] means = rates("mean", large, -0.9, 0.9);
        double[] deviations =
                table.has("volatility") ? rates("volatility", large, 0, 0.99) : Vectors.filled(names.size(), 1);
        double[][] matrix = matrix(headers, deviations);
        request.problems().refuseIfAny();
        addBounds(limits);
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

    /** Each class's column of the matrix: that with its name or, if no class has one, that with its row's number. */
    private List<String> headers() {
        List<String> numbers = IntStream.rangeClosed(1, names.size())
                .mapToObj(Integer::toString)
                .toList();
        if (names.stream().allMatch(name -> column(table, name).isEmpty())
                && table.columns().containsAll(numbers)) {
            table.warn(
                    0,
                    "name",
                    "the columns 1 to " + names.size() + " are taken to be the classes in the order of the rows");
            return numbers;
        }
        for (int row = 0; row < names.size(); row++) {
            if (column(table, names.get(row)).isEmpty()) {
                table.error(
                        row,
                        "name",
                        "the file needs a column " + names.get(row) + ", with that class's "
                                + (table.has("volatility") ? "correlations" : "covariances"));
            }
        }
        request.problems().refuseIfAny();
        return names.stream().map(name -> column(table, name).orElseThrow()).toList();
    }

    private double largestWithoutSign(String name) {
        double[] values = table.numbers(name, Kind.RATE, false, -1e6, 1e6);
        return IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]) && !table.cells(name).isSigned(row))
                .mapToDouble(row -> Math.abs(values[row]))
                .reduce(0, Math::max);
    }

    /**
     * Numbers below 1 are decimals, unless the header says percent or the other column is in percent.
     *
     * @param large whether a mean or a volatility is too large for a decimal
     */
    private double[] rates(String name, boolean large, double least, double most) {
        boolean mayBePercent = large || table.sheet().scale(table.place(name)).isPresent();
        Units.Plausible plausible = new Units.Plausible(mayBePercent ? 0.002 : largestWithoutSign(name), 0.999);
        double[] rates = table.rates(name, request.scale("rateUnit"), "rateUnit", plausible);
        IntStream.range(0, rates.length)
                .filter(row -> rates[row] < least || rates[row] > most)
                .forEach(row -> table.error(
                        row,
                        name,
                        Numbers.percent(rates[row]) + " is outside " + Numbers.percent(least) + " to "
                                + Numbers.percent(most)));
        return rates;
    }

    private void addBounds(List<Limit> limits) {
        double[] least = weights("min", -10, 1);
        double[] most = weights("max", -1, 3);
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
        request.problems().refuseIfAny();
    }

    /** NaN where there is none. They are in percent if their header says so, or if any upper bound is above 3. */
    private double[] weights(String name, double least, double most) {
        if (!table.has(name)) {
            return Vectors.filled(names.size(), Double.NaN);
        }
        Cells cells = table.cells(name);
        boolean large = largestWithoutSign("max") > 3;
        boolean headed = table.sheet().scale(table.place(name)).equals(Optional.of(Scale.PERCENT))
                || cells.isFormattedInPercent();
        double size = largestWithoutSign(name);
        if (size == 0 || !(large || headed)) {
            return table.numbers(name, Kind.RATE, false, least, most);
        }
        if (!large && size <= 1) {
            table.error(
                    0,
                    name,
                    "the header says percent, but the weights look like decimals; write them with a percent sign");
        } else if (!headed) {
            table.warn(0, name, "the weights are read in percent, because some are too large for decimals");
        }
        cells.readAs("percent");
        double[] weights = table.numbers(name, Kind.RATE, false, 100 * least, 100 * most);
        Arrays.setAll(weights, row -> cells.isSigned(row) ? weights[row] : Scale.PERCENT.toDecimal(weights[row]));
        return weights;
    }

    /** Reads the symmetric matrix. The file may give either triangle, or both if they agree. A riskless class needs none of it. */
    private double[][] matrix(List<String> headers, double[] deviations) {
        double[][] matrix = headers.stream()
                .map(header -> table.numbers(header, Kind.RATE, false, -1, 1))
                .toArray(double[][]::new);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                double value = Double.isNaN(matrix[j][i]) ? matrix[i][j] : matrix[j][i];
                if (deviations[i] == 0 || deviations[j] == 0) {
                    value = 0;
                } else if (Double.isNaN(value)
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
