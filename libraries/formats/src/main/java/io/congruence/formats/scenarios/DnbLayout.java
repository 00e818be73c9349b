package io.congruence.formats.scenarios;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.InputFile;
import io.congruence.formats.tabular.Matrices;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * De Nederlandsche Bank's layout: three state variables and the loadings that make a curve of them, equity returns, and inflation.
 *
 * @param files the workbook or the CSV file that holds each sheet, by the sheet's number
 * @param dutch whether prices are those of the Netherlands, and not of the euro area
 */
public record DnbLayout(IntFunction<InputFile> files, boolean dutch) {
    private static final String CURVE = "nominal";
    private static final String EQUITIES = "equities";
    static final int MATURITIES = 100;
    static final int STATES = 3;
    private static final double[] TENORS = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100};
    private static final List<String> SHEETS = List.of(
            "1_Toestandsvariabele",
            "2_Toestandsvariabele",
            "3_Toestandsvariabele",
            "4_Aandelenrendement",
            "5_Prijsinflatie_EU",
            "6_Prijsinflatie_NL",
            "7_Renteparameter_phi",
            "8_Renteparameter_Psi");

    /**
     * Reads the scenarios.
     *
     * @deprecated use {@link #read(ImportScope)}
     */
    @Deprecated(since = "0.2.0")
    public Paths read(Wanted wanted) {
        return read(wanted.toScope());
    }

    /** Reads a workbook, or files that each hold one sheet. */
    public Paths read(ImportScope scope) {
        return read(scope, Set.of());
    }

    /** The sheets whose numbers are in {@code stacked} are blocks of the single CSV file that holds them all. */
    public Paths read(ImportScope scope, Set<Integer> stacked) {
        String name = files.apply(1).name();
        Paths paths = scope.allocate(name, Map.of(CURVE, TENORS), List.of(EQUITIES), List.of(), false, false);
        Map<String, Matrices> opened = new HashMap<>();
        Optional<DnbBlocks> blocks =
                stacked.stream().findAny().map(files::apply).map(DnbBlocks::new);
        IntFunction<Matrices> open = sheet -> stacked.contains(sheet)
                ? blocks.orElseThrow().sheet(sheet)
                : opened.computeIfAbsent(files.apply(sheet).name(), unused -> new Matrices(files.apply(sheet)));
        double[][] phi = new double[MATURITIES][];
        double[][] psi = new double[MATURITIES][];
        open.apply(7)
                .read(
                        SHEETS.get(6),
                        MATURITIES,
                        "maturities",
                        scope.years() + 1,
                        "years from 0",
                        (row, values) -> phi[row] = values);
        open.apply(8)
                .read(SHEETS.get(7), MATURITIES, "maturities", STATES, "loadings", (row, values) -> psi[row] = values);
        List<ByYear> grid = paths.curve(CURVE).grid();
        for (int state = 0; state < STATES; state++) {
            int k = state;
            // ln P(t, T) = phi(T, t) + sum over k of Psi(T, k) x state(k, t), and the zero yield is -ln P / T, for a
            // term of T years.
            open.apply(k + 1)
                    .read(
                            SHEETS.get(k),
                            scope.scenarios(),
                            "scenarios",
                            scope.years() + 1,
                            "years from 0",
                            (s, values) -> {
                                for (int i = 0; i < TENORS.length; i++) {
                                    int row = (int) TENORS[i] - 1;
                                    for (int year = 0; year < values.length; year++) {
                                        grid.get(i).year(year)[s] -= ((k == 0 ? phi[row][year] : 0)
                                                        + psi[row][k] * values[year])
                                                / TENORS[i];
                                    }
                                }
                            });
        }
        IntStream.rangeClosed(0, scope.years())
                .forEach(year ->
                        Vectors.add(paths.shortRate().year(year), 1, grid.get(0).year(year)));
        compound(open, 4, paths.equity(EQUITIES));
        compound(open, dutch ? 6 : 5, paths.prices());
        return scope.complete(name, paths, true, false);
    }

    private static void compound(IntFunction<Matrices> open, int sheet, ByYear index) {
        Arrays.fill(index.year(0), 1);
        open.apply(sheet)
                .read(SHEETS.get(sheet - 1), index.scenarios(), "scenarios", index.years(), "years", (s, rises) -> {
                    for (int year = 1; year <= rises.length; year++) {
                        index.year(year)[s] = index.year(year - 1)[s] * (1 + rises[year - 1]);
                    }
                });
    }
}
