package io.congruence.formats.scenarios;

import io.congruence.engine.ByYear;
import io.congruence.engine.Line;
import io.congruence.engine.scenario.ParCurve;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Reads scenarios in the American Academy of Actuaries' layout: a file for each series, a row for each scenario, and a
 * column for each month or each year from time 0.
 *
 * @param yields the files of Treasury par yields, compounded twice a year, by maturity in years
 * @param cumulative true if a fund's file holds the accumulated value of 1, and false if it holds each step's growth
 *     factor
 */
public record AcademyLayout(NavigableMap<Double, InputFile> yields, Map<String, InputFile> funds, boolean cumulative) {
    /** The name of the set's one curve. */
    private static final String CURVE = "treasury";

    /** No published set runs for longer. */
    private static final int MOST_YEARS = 160;

    private static final double[] TENORS = {0.25, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30};

    /** The time from one column to the next. */
    public enum Step {
        MONTH(12, 0.2, 2),
        YEAR(1, 0.05, 5);

        private final int perYear;

        /** The bounds of a plausible growth factor over one step. */
        private final double least;

        private final double most;

        Step(int perYear, double least, double most) {
            this.perYear = perYear;
            this.least = least;
            this.most = most;
        }
    }

    /**
     * Reads the scenarios.
     *
     * @deprecated use {@link #read(ImportScope)}
     */
    @Deprecated(since = "0.2.0")
    public Paths read(Wanted wanted) {
        return read(wanted.toScope());
    }

    /** Reads files in monthly steps. */
    public Paths read(ImportScope scope) {
        return read(scope, Optional.of(Step.MONTH), new Problems());
    }

    /** Without a stated step the columns are months, and a file that looks yearly gets a warning. */
    public Paths read(ImportScope scope, Optional<Step> stated, Problems problems) {
        Step step = stated.orElse(Step.MONTH);
        String first = yields.firstEntry().getValue().name();
        Paths paths = scope.allocate(first, Map.of(CURVE, TENORS), funds.keySet(), List.of(), false, false);
        Map<Double, ByYear> par = new TreeMap<>();
        yields.forEach((maturity, file) -> {
            ByYear series = new ByYear(scope.years(), scope.scenarios());
            rows(file, scope, stated, problems, (s, values) -> {
                require(
                        Arrays.stream(values).allMatch(value -> Math.abs(value) < 0.9),
                        file,
                        s,
                        "yields must be decimals, such as 0.04");
                IntStream.rangeClosed(0, scope.years())
                        .forEach(year -> series.year(year)[s] = values[step.perYear * year]);
            });
            par.put(maturity, series);
        });
        for (int year = 0; year <= scope.years(); year++) {
            for (int s = 0; s < scope.scenarios(); s++) {
                bootstrap(par, paths, year, s);
            }
        }
        funds.forEach((name, file) -> {
            FundGrowth growth = new FundGrowth(step.perYear);
            rows(file, scope, stated, problems, (s, values) -> {
                double[] factors = factors(file, values, step, s);
                growth.add(factors);
                compound(factors, step, paths.equity(name), s);
            });
            growth.doubt(stated.isPresent(), cumulative)
                    .ifPresent(doubt -> problems.warn(new Problem(file.name(), 0, "", doubt)));
        });
        return scope.complete(first, paths, false, false);
    }

    private static void rows(
            InputFile file, ImportScope scope, Optional<Step> stated, Problems problems, Matrices.Action action) {
        Step step = stated.orElse(Step.MONTH);
        Matrices matrix = new Matrices(file);
        int columns = matrix.width("");
        int needed = step.perYear * scope.years() + 1;
        String advice = "; if the columns are years, set economy.import.step to year";
        if (stated.isEmpty() && columns > scope.years() && columns < needed) {
            throw new BadInput(
                    file.name(),
                    1,
                    "the set is too short: the row has " + columns + " months from time 0, and " + needed
                            + " are needed" + advice);
        }
        if (stated.isEmpty() && columns > needed && columns % 12 != 1) {
            problems.warn(new Problem(
                    file.name(),
                    0,
                    "",
                    "the " + (columns - 1) + " steps of a row are read as months, which make no whole number of years"
                            + advice));
        } else if (step == Step.YEAR && columns > MOST_YEARS && columns % 12 == 1) {
            problems.warn(new Problem(
                    file.name(),
                    0,
                    "",
                    "the " + (columns - 1)
                            + " steps of a row are read as years, as economy.import.step says, but look like months"));
        }
        matrix.read("", scope.scenarios(), "scenarios", needed, Words.of(step) + "s from time 0", action);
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

    /** The growth factor of each step. The first, at time 0, is 1. */
    private double[] factors(InputFile file, double[] values, Step step, int s) {
        double[] factors = new double[values.length];
        Arrays.setAll(factors, t -> cumulative && t > 0 ? values[t] / values[t - 1] : values[t]);
        require(
                factors[0] == 1 && Arrays.stream(factors).allMatch(factor -> factor > step.least && factor < step.most),
                file,
                s,
                "a fund starts at 1 and changes by a plausible factor each " + Words.of(step)
                        + "; check economy.import.fundValues and economy.import.step");
        return factors;
    }

    private static void compound(double[] factors, Step step, ByYear index, int s) {
        double wealth = 1;
        for (int t = 0; t < factors.length; t++) {
            wealth *= factors[t];
            if (t % step.perYear == 0) {
                index.year(t / step.perYear)[s] = wealth;
            }
        }
    }

    private static void require(boolean condition, InputFile file, int scenario, String otherwise) {
        if (!condition) {
            throw new BadInput(file.name(), 0, "in row " + (scenario + 1) + ": " + otherwise);
        }
    }
}
