package io.congruence.formats.market;

import io.congruence.formats.tabular.Cells;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Where one series stands in a table, whatever the table's shape.
 *
 * @param labels whatever else the file calls it or says of it: a fuller heading, a code, a description, a unit
 * @param place its column, or -1 if it has several
 * @param parts fetches its cells, which from then on count as taken
 */
record SeriesCells(String name, List<String> labels, int place, Supplier<List<Part>> parts) {
    /** Cells, each with its date. A cell without a date is not part of the series. */
    record Part(List<Optional<DateLabel>> dates, Cells cells) {}

    Stream<String> names() {
        return Stream.concat(Stream.of(name), labels.stream()).filter(text -> !text.isEmpty());
    }
}
