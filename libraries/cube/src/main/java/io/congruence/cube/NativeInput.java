package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Reads blocks of ClickHouse's Native format, column by column. A stream that stops short is an {@link IOException}. */
final class NativeInput {
    private final DataInputStream in;
    private byte[] scratch = new byte[0];
    private int rows;

    NativeInput(InputStream stream) {
        in = new DataInputStream(new BufferedInputStream(stream));
    }

    /** Moves to the next block; false at the end. */
    boolean nextBlock() throws IOException {
        in.mark(1);
        if (in.read() < 0) {
            return false;
        }
        in.reset();
        varint();
        rows = varint();
        return true;
    }

    int rows() {
        return rows;
    }

    /** The data of the next column, valid until the following call. */
    ByteBuffer column(String name, String type, int bytesPerRow) throws IOException {
        enter(name, type);
        int length = rows * bytesPerRow;
        if (scratch.length < length) {
            scratch = new byte[length];
        }
        in.readFully(scratch, 0, length);
        return ByteBuffer.wrap(scratch, 0, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    int[] integers(String name) throws IOException {
        int[] values = new int[rows];
        column(name, "UInt32", Integer.BYTES).asIntBuffer().get(values);
        return values;
    }

    List<byte[]> strings(String name) throws IOException {
        enter(name, "String");
        List<byte[]> values = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            values.add(new byte[varint()]);
            in.readFully(values.get(row));
        }
        return values;
    }

    private void enter(String name, String type) throws IOException {
        String found = string() + " " + string();
        if (!found.equals(name + " " + type)) {
            // The server appends an error's text to a result that it has begun to send.
            throw new IOException("the result broke off before the column " + name);
        }
    }

    private String string() throws IOException {
        return new String(in.readNBytes(varint()), UTF_8);
    }

    private int varint() throws IOException {
        int value = 0;
        for (int shift = 0; shift < 28; shift += 7) {
            int next = in.readUnsignedByte();
            value |= (next & 0x7F) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw new IOException("the result is not in the Native format");
    }
}
