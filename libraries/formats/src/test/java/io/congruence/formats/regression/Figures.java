package io.congruence.formats.regression;

import io.congruence.engine.ByYear;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Named series of numbers, each reduced to one line that changes if a single bit of the series does. */
final class Figures {

    /**
     * One series.
     *
     * @param meanSize the mean of the absolute values, which shows a reader how far a series has moved
     * @param digest the first 64 bits of the SHA-256 of all its values, in order
     */
    record Fingerprint(int count, double meanSize, String digest) {
        static Fingerprint parse(String[] cells) {
            return new Fingerprint(Integer.parseInt(cells[1]), Double.parseDouble(cells[2]), cells[3]);
        }

        String line(String name) {
            return name + "\t" + count + "\t" + meanSize + "\t" + digest;
        }
    }

    private final Map<String, DoubleStream.Builder> series = new LinkedHashMap<>();

    /** Appends every number in a value. A record's components and a map's keys get series of their own. */
    void add(String name, Object value) {
        if (value instanceof Number number) {
            series.computeIfAbsent(name, unused -> DoubleStream.builder()).add(number.doubleValue());
        } else if (value instanceof double[] row) {
            Arrays.stream(row).forEach(series.computeIfAbsent(name, unused -> DoubleStream.builder()));
        } else if (value instanceof ByYear byYear) {
            for (int year = 0; year <= byYear.years(); year++) {
                add(name, byYear.year(year));
            }
        } else if (value instanceof Iterable<?> items) {
            items.forEach(item -> add(name, item));
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> add(name + "." + key, item));
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresent(item -> add(name, item));
        } else if (value instanceof OptionalDouble optional) {
            optional.ifPresent(item -> add(name, item));
        } else if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                try {
                    add(
                            name + "." + component.getName(),
                            component.getAccessor().invoke(record));
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError(name, e);
                }
            }
        }
    }

    /** By name. Call it once. */
    Map<String, Fingerprint> fingerprints() {
        Map<String, Fingerprint> all = new LinkedHashMap<>();
        series.forEach((name, builder) -> {
            double[] values = builder.build().toArray();
            double meanSize = Arrays.stream(values).map(Math::abs).average().orElse(0);
            all.put(name, new Fingerprint(values.length, meanSize, digest(values)));
        });
        return all;
    }

    private static String digest(double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
        bytes.asDoubleBuffer().put(values);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.array()), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
