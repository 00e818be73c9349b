package io.congruence.cube;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Summary;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * The outcomes of consecutive strategies and years in all of a run's scenarios, as read back from the cube. Values are
 * placed by strategy, year and scenario, so a row that was stored twice counts once.
 */
public final class OutcomeSlice {
    private final int firstStrategy;
    private final int strategies;
    private final int firstYear;
    private final int dates;
    private final int scenarios;
    private final BitSet seen = new BitSet();

    /** Each measure's values as [group][scenario], where a group is one strategy in one year. NaN is a null. */
    private final Map<Measure, double[][]> columns = new EnumMap<>(Measure.class);

    public OutcomeSlice(
            int firstStrategy, int strategies, int firstYear, int dates, int scenarios, List<Measure> measures) {
        this.firstStrategy = firstStrategy;
        this.strategies = strategies;
        this.firstYear = firstYear;
        this.dates = dates;
        this.scenarios = scenarios;
        for (Measure measure : measures) {
            columns.put(measure, new double[strategies * dates][scenarios]);
        }
    }

    /** The measures, in the order in which the query must select their columns. */
    Set<Measure> measures() {
        return columns.keySet();
    }

    Map<String, Object> bounds(UUID run) {
        return Map.of(
                "run",
                run.toString(),
                "firstStrategy",
                firstStrategy,
                "lastStrategy",
                firstStrategy + strategies - 1,
                "firstYear",
                firstYear,
                "lastYear",
                firstYear + dates - 1);
    }

    void add(NativeInput block) throws IOException {
        int rows = block.rows();
        int[] strategy = block.integers("strategy");
        int[] year = block.integers("year");
        int[] scenario = block.integers("scenario");
        // Rows come in stretches of consecutive scenarios, which are copied whole. Each entry is {first row, group,
        // length}.
        List<int[]> runs = new ArrayList<>();
        for (int first = 0, end = 1; first < rows; first = end++) {
            while (end < rows
                    && scenario[end] == scenario[end - 1] + 1
                    && year[end] == year[first]
                    && strategy[end] == strategy[first]) {
                end++;
            }
            int group = (strategy[first] - firstStrategy) * dates + year[first] - firstYear;
            runs.add(new int[] {first, group, end - first});
            seen.set(group * scenarios + scenario[first], group * scenarios + scenario[end - 1] + 1);
        }
        for (Map.Entry<Measure, double[][]> entry : columns.entrySet()) {
            // A flag for each row, 1 where it is null, and then the values.
            ByteBuffer data = block.column(entry.getKey().column(), "Nullable(Float64)", 1 + Double.BYTES);

            DoubleBuffer values = data.slice(rows, rows * Double.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer();
            for (int[] run : runs) {
                double[] group = entry.getValue()[run[1]];
                values.get(run[0], group, scenario[run[0]], run[2]);
                for (int row = run[0]; row < run[0] + run[2]; row++) {
                    if (data.get(row) != 0) {
                        group[scenario[row]] = Double.NaN;
                    }
                }
            }
        }
    }

    /** Fails the run if rows are missing, because its statistics would be wrong and still look plausible. */
    static void requireRows(long found, long expected, int firstStrategy) {
        if (found != expected) {
            throw new IllegalStateException("the cube holds " + found + " of the " + expected
                    + " rows that were written for strategies from " + firstStrategy + "; run the study again");
        }
    }

    /** Adds the statistics of the first {@code sampleSize} scenarios to the summary. Throws if a row is missing. */
    public void addTo(Summary summary, int sampleSize) {
        requireRows(seen.cardinality(), (long) strategies * dates * scenarios, firstStrategy);
        columns.forEach((measure, column) -> {
            for (int group = 0; group < strategies * dates; group++) {
                summary.addSample(
                        firstStrategy + group / dates,
                        measure,
                        firstYear + group % dates,
                        sampleSize == scenarios ? column[group] : Arrays.copyOf(column[group], sampleSize));
            }
        });
    }
}
