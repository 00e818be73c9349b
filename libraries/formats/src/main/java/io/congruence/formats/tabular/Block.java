package io.congruence.formats.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * One of the tables that stand side by side under a header, each with its own keys. Columns are counted from 0.
 *
 * @param key the column of its ages or dates
 * @param columns its other columns
 */
public record Block(int key, List<Integer> columns) {
    /**
     * Gives each column to a key. Among adjacent columns the key comes first, unless they end with one and do not start
     * with one. Columns that are set apart without a key of their own take the last one to their left.
     *
     * @param places the columns that hold something, in order
     */
    public static List<Block> of(List<Integer> places, IntPredicate isKey) {
        NavigableMap<Integer, List<Integer>> byKey = new TreeMap<>();
        places.stream().filter(isKey::test).forEach(key -> byKey.put(key, new ArrayList<>()));
        for (int start = 0, end = 0; end < places.size() && !byKey.isEmpty(); start = end) {
            do {
                end++;
            } while (end < places.size() && places.get(end) == places.get(end - 1) + 1);
            Integer firstKey = byKey.ceilingKey(places.get(start));
            boolean hasKey = firstKey != null && firstKey <= places.get(end - 1);
            boolean keysFollow = !byKey.containsKey(places.get(start)) && byKey.containsKey(places.get(end - 1));
            for (int place : places.subList(start, end)) {
                boolean toTheRight =
                        keysFollow || place < byKey.firstKey() || (hasKey && place < Objects.requireNonNull(firstKey));
                if (!byKey.containsKey(place)) {
                    (toTheRight ? byKey.ceilingEntry(place) : byKey.floorEntry(place))
                            .getValue()
                            .add(place);
                }
            }
        }
        return byKey.entrySet().stream()
                .map(block -> new Block(block.getKey(), List.copyOf(block.getValue())))
                .toList();
    }

    boolean has(int column) {
        return column == key || columns.contains(column);
    }
}
