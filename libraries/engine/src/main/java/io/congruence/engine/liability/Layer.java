package io.congruence.engine.liability;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A slice of the liabilities that a strategy scales by one factor: the product of the indexation and credited interest
 * that it grants from the slice's start. The factor is 1 unless the group's benefits depend on the funding ratio.
 *
 * <p>A row is empty where the part is nil, holds one value where all scenarios share it, and else one for each scenario.
 */
public final class Layer {
    private static final double[] NIL = {};
    private static final Map<Part, Integer> PLACES = new EnumMap<>(Part.class);

    static {
        for (Part part : Part.values()) {
            PLACES.put(part, PLACES.size());
        }
    }

    /**
     * Which increases a strategy has to apply to a layer.
     *
     * @param group its place in the plan
     * @param credit the date of a credit of 1, in the wages of the year before, that earns conditional interest until
     *     {@code start}; or {@link #NONE}
     * @param start the date from which the group's indexation is to be applied; {@link #NONE}; or {@link #OPENING}
     */
    public record Key(int group, int credit, int start) {
        public static final int NONE = -1;
        /** Pensions that were owed before the valuation date, and may be in arrears of indexation. */
        public static final int OPENING = -2;

        /** Sums over layers always run in this order. */
        static final Comparator<Key> ORDER =
                Comparator.comparingInt(Key::group).thenComparingInt(Key::start).thenComparingInt(Key::credit);

        public int firstDate() {
            return Math.max(0, Math.max(credit, start));
        }
    }

    private final Key key;
    private final double[][] rows;

    /** Takes the rows by date from the key's first, then by part. They are shared, not copied. */
    public Layer(Key key, double[][] rows) {
        this.key = key;
        this.rows = rows;
    }

    Layer(Key key, int years) {
        this(key, new double[(years - key.firstDate() + 1) * PLACES.size()][]);
        Arrays.fill(rows, NIL);
    }

    public Key key() {
        return key;
    }

    public List<double[]> rows() {
        return Collections.unmodifiableList(Arrays.asList(rows));
    }

    public double[] at(Part part, int date) {
        return date < key.firstDate() ? NIL : rows[place(part, date)];
    }

    /** The value of a row in a scenario. */
    public static double in(double[] row, int scenario) {
        return row.length == 0 ? 0 : row[row.length == 1 ? 0 : scenario];
    }

    /** The live row, made with this length if it was nil. */
    double[] fill(Part part, int date, int length) {
        int place = place(part, date);
        if (rows[place].length == 0) {
            rows[place] = new double[length];
        }
        return rows[place];
    }

    private int place(Part part, int date) {
        return (date - key.firstDate()) * PLACES.size() + Objects.requireNonNull(PLACES.get(part));
    }
}
