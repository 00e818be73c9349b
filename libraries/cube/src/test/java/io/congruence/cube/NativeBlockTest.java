package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** ClickHouse's Native format, without a server. */
class NativeBlockTest {
    private static final UUID RUN = new UUID(1, 2);

    private static byte[] bytes(NativeBlock block) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        block.writeTo(out);
        return out.toByteArray();
    }

    private static NativeInput afterTheRunId(byte[] bytes) throws IOException {
        NativeInput in = new NativeInput(new ByteArrayInputStream(bytes));
        assertThat(in.nextBlock()).isTrue();
        assertThat(in.column("run_id", "UUID", 16).getLong(8)).isEqualTo(2);
        return in;
    }

    private static String text(String name) {
        return "%02x".formatted(name.length()) + HexFormat.of().formatHex(name.getBytes(UTF_8));
    }

    @Test
    void aBlockIsItsCountsThenEachColumnsNameTypeAndLittleEndianValues() throws IOException {
        byte[] block = bytes(new NativeBlock(RUN, 1).integers("n", row -> 258).numbers("x", row -> 1));

        assertThat(HexFormat.of().formatHex(block))
                .isEqualTo("0301"
                        + (text("run_id") + text("UUID") + "0100000000000000" + "0200000000000000")
                        + (text("n") + text("UInt32") + "02010000")
                        + (text("x") + text("Float64") + "000000000000f03f"));
    }

    @Test
    void columnsLongerThanTheBufferComeBackWhole() throws IOException {
        int half = 100_000;
        double[] values = new Random(1).doubles(half).toArray();
        byte[] large = new byte[200_000];
        new Random(2).nextBytes(large);
        NativeInput in = afterTheRunId(bytes(new NativeBlock(RUN, 2 * half)
                .integers("n", row -> row)
                .strings("s", row -> row == 7 ? large : new byte[] {(byte) row})
                .runs("x", half, run -> run == 1, run -> values)));

        assertThat(in.integers("n")).isEqualTo(IntStream.range(0, 2 * half).toArray());
        assertThat(in.strings("s").subList(6, 9)).containsExactly(new byte[] {6}, large, new byte[] {8});
        // A byte for each row that says whether it is null, then all the values.
        var nullable = in.column("x", "Nullable(Float64)", 1 + Double.BYTES);
        assertThat(IntStream.range(0, 2 * half).allMatch(row -> nullable.get(row) == (row < half ? 1 : 0)))
                .isTrue();
        assertThat(IntStream.range(0, half)
                        .mapToDouble(row -> nullable.getDouble(2 * half + Double.BYTES * (half + row)))
                        .toArray())
                .isEqualTo(values);
        assertThat(in.nextBlock()).isFalse();
    }

    @Test
    void aBlockThatBreaksOffIsAnError() throws IOException {
        byte[] whole = bytes(new NativeBlock(RUN, 3).integers("n", row -> row));
        for (int length = 1; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> afterTheRunId(cut).integers("n")).isInstanceOf(IOException.class);
        }
    }
}
