package io.congruence.cli.calculations;

import io.congruence.cli.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A table described column by column. A column of figures that are all zero is left out. */
final class Columns<T> {
    private final List<T> rows;
    private final List<String> titles = new ArrayList<>();
    private final List<Function<T, Object>> cells = new ArrayList<>();

    Columns(List<T> rows) {
        this.rows = rows;
    }

    Columns<T> always(String title, Function<T, Object> cell) {
        titles.add(title);
        cells.add(cell);
        return this;
    }

    Columns<T> money(String title, ToDoubleFunction<T> amount) {
        return figures(title, amount, TextTable::money);
    }

    Columns<T> rate(String title, ToDoubleFunction<T> rate) {
        return figures(title, rate, value -> TextTable.decimal(value, 6));
    }

    private Columns<T> figures(String title, ToDoubleFunction<T> value, DoubleFunction<String> shown) {
        return rows.stream().allMatch(row -> value.applyAsDouble(row) == 0)
                ? this
                : always(title, row -> shown.apply(value.applyAsDouble(row)));
    }

    @Override
    public String toString() {
        TextTable table = new TextTable(1).row(titles.toArray());
        rows.forEach(
                row -> table.row(cells.stream().map(cell -> cell.apply(row)).toArray()));
        return table.toString();
    }
}
