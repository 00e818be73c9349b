package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * Rows of one run in ClickHouse's Native format, for which the driver has no writer. Columns are declared as functions
 * of the row number, and evaluated only when the block is sent.
 */
final class NativeBlock {
    interface Values {
        void writeTo(NativeOutput out) throws IOException;
    }

    private interface Cell {
        void writeTo(NativeOutput out, int row) throws IOException;
    }

    private record Column(String name, String type, Values values) {}

    private final int rows;
    private final List<Column> columns = new ArrayList<>();

    NativeBlock(UUID run, int rows) {
        this.rows = rows;
        byRow("run_id", "UUID", (out, row) -> {
            out.int64(run.getMostSignificantBits());
            out.int64(run.getLeastSignificantBits());
        });
    }

    private NativeBlock column(String name, String type, Values values) {
        columns.add(new Column(name, type, values));
        return this;
    }

    NativeBlock integers(String name, java.util.function.IntUnaryOperator value) {
        return byRow(name, "UInt32", (out, row) -> out.int32(value.applyAsInt(row)));
    }

    NativeBlock flags(String name, IntPredicate value) {
        return byRow(name, "Bool", (out, row) -> out.int8(value.test(row) ? 1 : 0));
    }

    NativeBlock numbers(String name, IntToDoubleFunction value) {
        return byRow(name, "Float64", (out, row) -> out.float64(value.applyAsDouble(row)));
    }

    NativeBlock strings(String name, IntFunction<byte[]> value) {
        return byRow(name, "String", (out, row) -> out.string(value.apply(row)));
    }

    /** Adds a Map column. The format gives each row's end offset, then all the keys, then all the values. */
    NativeBlock maps(String name, IntFunction<Map<String, Double>> value) {
        return column(name, "Map(String, Float64)", out -> {
            List<Map.Entry<String, Double>> entries = new ArrayList<>();
            for (int row = 0; row < rows; row++) {
                entries.addAll(value.apply(row).entrySet());
                out.int64(entries.size());
            }
            for (Map.Entry<String, Double> entry : entries) {
                out.string(entry.getKey().getBytes(UTF_8));
            }
            out.float64(entries.stream().mapToDouble(Map.Entry::getValue).toArray());
        });
    }

    /**
     * Adds a nullable column in groups of {@code length} consecutive rows, typically one year's scenarios. A group is
     * either all present or all null; both functions take the group's number.
     */
    NativeBlock runs(String name, int length, IntPredicate present, IntFunction<double[]> values) {
        return column(name, "Nullable(Float64)", out -> {
            for (int run = 0; run < rows / length; run++) {
                out.repeat(present.test(run) ? 0 : 1, length);
            }
            for (int run = 0; run < rows / length; run++) {
                out.float64(values.apply(run));
            }
        });
    }

    /** The same where a group that is not complete has NaN in place of each null. */
    NativeBlock runsWithGaps(String name, int length, IntPredicate complete, IntFunction<double[]> values) {
        return column(name, "Nullable(Float64)", out -> {
            for (int run = 0; run < rows / length; run++) {
                if (complete.test(run)) {
                    out.repeat(0, length);
                } else {
                    for (double value : values.apply(run)) {
                        out.int8(Double.isNaN(value) ? 1 : 0);
                    }
                }
            }
            for (int run = 0; run < rows / length; run++) {
                out.float64(values.apply(run));
            }
        });
    }

    private NativeBlock byRow(String name, String type, Cell cell) {
        return column(name, type, out -> {
            for (int row = 0; row < rows; row++) {
                cell.writeTo(out, row);
            }
        });
    }

    List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    void writeTo(OutputStream stream) throws IOException {
        try (stream) {
            NativeOutput out = new NativeOutput(stream);
            out.varint(columns.size());
            out.varint(rows);
            for (Column column : columns) {
                out.string(column.name().getBytes(UTF_8));
                out.string(column.type().getBytes(UTF_8));
                column.values().writeTo(out);
            }
            out.flush();
        }
    }
}
