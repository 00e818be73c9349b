package io.congruence.cube;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes the little-endian values of ClickHouse's Native format through one buffer. */
final class NativeOutput {
    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 17).order(ByteOrder.LITTLE_ENDIAN);

    NativeOutput(OutputStream out) {
        this.out = out;
    }

    void varint(int value) throws IOException {
        int rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            int8(rest | 0x80);
        }
        int8(rest);
    }

    void string(byte[] bytes) throws IOException {
        varint(bytes.length);
        if (bytes.length > buffer.capacity()) {
            flush();
            out.write(bytes);
        } else {
            room(bytes.length).put(bytes);
        }
    }

    void int8(int value) throws IOException {
        room(1).put((byte) value);
    }

    void repeat(int value, int count) throws IOException {
        for (int left = count; left > 0; ) {
            int length = Math.min(left, room(1).remaining());
            Arrays.fill(buffer.array(), buffer.position(), buffer.position() + length, (byte) value);
            buffer.position(buffer.position() + length);
            left -= length;
        }
    }

    void int32(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
    }

    void int64(long value) throws IOException {
        room(Long.BYTES).putLong(value);
    }

    void float64(double value) throws IOException {
        room(Double.BYTES).putDouble(value);
    }

    void float64(double[] values) throws IOException {
        for (int from = 0; from < values.length; ) {
            int length = Math.min(values.length - from, room(Double.BYTES).remaining() / Double.BYTES);
            buffer.asDoubleBuffer().put(values, from, length);
            buffer.position(buffer.position() + length * Double.BYTES);
            from += length;
        }
    }

    void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        buffer.clear();
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }
}
