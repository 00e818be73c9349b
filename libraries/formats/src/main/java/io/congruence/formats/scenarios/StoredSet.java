package io.congruence.formats.scenarios;

import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.YieldMoves;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The header, or head, of a scenario set that the platform stores: its size and the series that it holds. The paths are
 * stored separately in parts of 100 scenarios, as big-endian doubles.
 *
 * @param opening the first scenario on the valuation date
 * @param yieldMoves by curve and tenor, as {@link YieldMoves} gives them; empty if they are not known, as in format 1
 */
public record StoredSet(int scenarios, int years, Paths opening, Map<String, Map<Double, Double>> yieldMoves) {
    /** The name of an imported set's head among a study's files. A part's is {@link #PART} and its number. */
    public static final String HEAD = "scenarios:head";

    public static final String PART = "scenarios:part-";

    /**
     * The prefix, followed by a set's id, of the file name under which a study asks for the head of a published set.
     */
    public static final String PUBLISHED = "scenarios:set-";

    /** Format 2 adds the yield moves before the opening values. */
    private static final int FORMAT = 2;

    private static final int PART_SCENARIOS = 100;

    /** Of a set that does not say how its yields move. */
    public StoredSet(int scenarios, int years, Paths opening) {
        this(scenarios, years, opening, Map.of());
    }

    public static StoredSet of(Paths whole) {
        return new StoredSet(
                whole.scenarios(), whole.years(), Paths.cut(List.of(whole), 0, 1, 0), YieldMoves.measure(whole));
    }

    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (int number :
                    new int[] {FORMAT, scenarios, years, opening.curves().size()}) {
                out.writeInt(number);
            }
            for (Map.Entry<String, ZeroCurves> curve : opening.curves().entrySet()) {
                out.writeUTF(curve.getKey());
                out.writeUTF(Arrays.stream(curve.getValue().tenors())
                        .mapToObj(Numbers::plain)
                        .collect(Collectors.joining(" ")));
            }
            out.writeUTF(String.join(" ", opening.equities().keySet()));
            out.writeUTF(String.join(" ", opening.factors().keySet()));
            out.writeBoolean(opening.regime().isPresent());
            out.writeBoolean(opening.deflator().isPresent());
            out.writeBoolean(!yieldMoves.isEmpty());
            for (String curve :
                    yieldMoves.isEmpty() ? Set.<String>of() : opening.curves().keySet()) {
                for (double move : new TreeMap<>(Objects.requireNonNull(yieldMoves.get(curve))).values()) {
                    out.writeDouble(move);
                }
            }
            out.write(values(opening));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Throws {@link BadInput}. */
    public static StoredSet read(InputFile file) {
        try (DataInputStream in = new DataInputStream(
                new ByteArrayInputStream(file.atMost(1, "the head of a set").bytes()))) {
            int format = in.readInt();
            Require.that(format >= 1 && format <= FORMAT, "another format");
            int scenarios = in.readInt();
            int years = in.readInt();
            Map<String, double[]> tenors = new LinkedHashMap<>();
            for (int curves = in.readInt(); curves > 0; curves--) {
                tenors.put(
                        in.readUTF(),
                        words(in).stream().mapToDouble(Double::parseDouble).toArray());
            }
            Paths shape = new ImportScope(1, 0, Optional.empty(), Optional.empty())
                    .allocate(file.name(), tenors, words(in), words(in), in.readBoolean(), in.readBoolean());
            Require.that(scenarios > 0 && years > 0 && years <= 100, "an impossible size");
            Map<String, Map<Double, Double>> moves = format > 1 && in.readBoolean() ? moves(in, tenors) : Map.of();
            return new StoredSet(scenarios, years, filled(file.name(), shape, in.readAllBytes(), 0, 1, 0), moves);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file.name());
        }
    }

    private static Map<String, Map<Double, Double>> moves(DataInputStream in, Map<String, double[]> tenors)
            throws IOException {
        Map<String, Map<Double, Double>> moves = new LinkedHashMap<>();
        for (Map.Entry<String, double[]> curve : tenors.entrySet()) {
            Map<Double, Double> byTenor = new TreeMap<>();
            for (double tenor : curve.getValue()) {
                double move = in.readDouble();
                Require.finite("a move", move);
                byTenor.put(tenor, move);
            }
            moves.put(curve.getKey(), byTenor);
        }
        return moves;
    }

    private static List<String> words(DataInputStream in) throws IOException {
        return Stream.of(in.readUTF().split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The head and every part, by name. */
    public Map<String, byte[]> files(PathSource paths) {
        Map<String, byte[]> files = new LinkedHashMap<>(Map.of(HEAD, toBytes()));
        for (int first = 0; first < scenarios; first += PART_SCENARIOS) {
            files.put(
                    PART + first / PART_SCENARIOS,
                    values(paths.generate(first, Math.min(PART_SCENARIOS, scenarios - first))));
        }
        return files;
    }

    /** Opens only the parts that are asked for, and checks each. */
    public PathSource paths(Function<String, InputFile> files) {
        return (first, count) -> Paths.cut(
                IntStream.rangeClosed(first / PART_SCENARIOS, (first + count - 1) / PART_SCENARIOS)
                        .mapToObj(part -> {
                            int start = part * PART_SCENARIOS;
                            return check(
                                    PART + part,
                                    filled(
                                            PART + part,
                                            opening,
                                            files.apply(PART + part).bytes(),
                                            start,
                                            Math.min(PART_SCENARIOS, scenarios - start),
                                            years));
                        })
                        .toList(),
                first,
                count,
                years);
    }

    /**
     * Returns the paths, or refuses an impossible value and names its series. Rates must be decimals and open at the
     * same value in every scenario; indices must open at 1 and stay positive.
     */
    public Paths check(String file, Paths paths) {
        Map<String, ByYear> openings = ScenarioCsv.columns(opening);
        ScenarioCsv.columns(paths).forEach((name, series) -> {
            boolean isRate = name.equals("short_rate") || name.startsWith("zero_");
            double start = isRate ? Objects.requireNonNull(openings.get(name)).year(0)[0] : 1;
            for (int year = 0; year <= series.years(); year++) {
                for (int s = 0; s < series.scenarios(); s++) {
                    double value = series.year(year)[s];
                    boolean possible =
                            isRate ? Math.abs(value) < (year == 0 ? 0.5 : 10) : value > 0 && Double.isFinite(value);
                    if (!possible || (year == 0 && !name.equals("regime") && Math.abs(value - start) > 1e-12)) {
                        throw new BadInput(List.of(new Problem(
                                file,
                                0,
                                name,
                                "the value is " + value + " in year " + year + " of scenario "
                                        + (paths.firstScenario() + s) + "; "
                                        + (isRate
                                                ? "rates are decimals, and open alike in every scenario"
                                                : "an index opens at 1 and stays above 0"))));
                    }
                }
            }
        });
        return paths;
    }

    private static byte[] values(Paths paths) {
        List<ByYear> series = paths.series();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * series.size() * (paths.steps() + 1) * paths.scenarios());
        DoubleBuffer doubles = bytes.asDoubleBuffer();
        series.forEach(one -> doubles.put(one.flat()));
        return bytes.array();
    }

    private static Paths filled(String file, Paths shape, byte[] bytes, int first, int scenarios, int years) {
        double[] values = new double[scenarios * (years + 1)];
        if (bytes.length != (long) Double.BYTES * values.length * shape.series().size()) {
            throw damaged(file);
        }
        DoubleBuffer doubles = ByteBuffer.wrap(bytes).asDoubleBuffer();
        return shape.map(first, unused -> {
            doubles.get(values);
            return ByYear.ofFlat(values, years, scenarios);
        });
    }

    private static BadInput damaged(String file) {
        return new BadInput(file, 0, "the stored scenarios are damaged, or from a later release");
    }
}
