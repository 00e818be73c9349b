package io.congruence.formats.scenarios;

import io.congruence.engine.ByYear;
import io.congruence.engine.Line;
import io.congruence.engine.scenario.ParCurve;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.tabular.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Reads scenarios in the American Academy of Actuaries' layout: a file for each series, a row for each scenario, and a
 * column for each month from time 0.
 *
 * @param yields the files of Treasury par yields, compounded twice a year, by maturity in years
 * @param cumulative true if a fund's file holds the accumulated value of 1, and false if it holds each month's growth
 *     factor
 */
public record AcademyLayout(NavigableMap<Double, InputFile> yields, Map<String, InputFile> funds, boolean cumulative) {
    /** The name of the set's one curve. */
    private static final String CURVE = "treasury";

    private static final double[] TENORS = {0.25, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30};

    /**
     * Reads the scenarios.
     *
     * @deprecated use {@link #read(ImportScope)}
     */
    @Deprecated(since = "0.2.0")
    public Paths read(Wanted wanted) {
        return read(wanted.toScope());
    }

    public Paths read(ImportScope scope) {
        String first = yields.firstEntry().getValue().name();
        Paths paths = scope.allocate(first, Map.of(CURVE, TENORS), funds.keySet(), List.of(), false, false);
        Map<Double, ByYear> par = new TreeMap<>();
        yields.forEach((maturity, file) -> {
            ByYear series = new ByYear(scope.years(), scope.scenarios());
            months(file, scope, (s, values) -> {
                require(
                        Arrays.stream(values).allMatch(value -> Math.abs(value) < 0.9),
                        file,
                        s,
                        "yields must be decimals, such as 0.04");
                IntStream.rangeClosed(0, scope.years()).forEach(year -> series.year(year)[s] = values[12 * year]);
            });
            par.put(maturity, series);
        });
        for (int year = 0; year <= scope.years(); year++) {
            for (int s = 0; s < scope.scenarios(); s++) {
                bootstrap(par, paths, year, s);
            }
        }
        funds.forEach((name, file) -> months(file, scope, (s, values) -> wealth(file, values, paths.equity(name), s)));
        return scope.complete(first, paths, false, false);
    }

    private static void months(InputFile file, ImportScope scope, Matrices.Action action) {
        new Matrices(file)
                .read("", scope.scenarios(), "scenarios", 12 * scope.years() + 1, "months from time 0", action);
    }

    private static void bootstrap(Map<Double, ByYear> par, Paths paths, int year, int s) {
        Line curve = new Line(par.entrySet().stream()
                .map(entry -> new Line.Point(entry.getKey(), entry.getValue().year(year)[s]))
                .toList());
        double[] zeros = ParCurve.zeroYields(curve, TENORS);
        paths.shortRate().year(year)[s] = zeros[0];
        for (int i = 0; i < zeros.length; i++) {
            paths.curve(CURVE).grid().get(i).year(year)[s] = zeros[i];
        }
    }

    private void wealth(InputFile file, double[] values, ByYear index, int s) {
        double wealth = 1;
        for (int month = 0; month < values.length; month++) {
            double factor = cumulative && month > 0 ? values[month] / values[month - 1] : values[month];
            require(
                    month == 0 ? factor == 1 : factor > 0.2 && factor < 2,
                    file,
                    s,
                    "a fund starts at 1 and changes by a plausible factor each month; check economy.import.fundValues");
            wealth *= factor;
            if (month % 12 == 0) {
                index.year(month / 12)[s] = wealth;
            }
        }
    }

    private static void require(boolean condition, InputFile file, int scenario, String otherwise) {
        if (!condition) {
            throw new BadInput(file.name(), 0, "in row " + (scenario + 1) + ": " + otherwise);
        }
    }
}
