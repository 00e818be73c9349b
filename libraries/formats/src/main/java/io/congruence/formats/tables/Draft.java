package io.congruence.formats.tables;

import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Origin;
import io.congruence.formats.tables.TableFile.Table;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.Scale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A table whose cells have been found, and are still text. */
final class Draft {
    private final String file;
    private final List<Axis> axes;
    private final String unit;
    private final Cells texts;
    private final Map<Integer, String> columns = new TreeMap<>();

    /** For each cell of {@link #texts}, the keys that it stands for on the first axis, and its year if there is a second. */
    private final List<Place> places = new ArrayList<>();

    private final List<String> labels;

    private record Place(Axis.Keys keys, OptionalInt year) {}

    Draft(String file, List<String> labels, String unit, List<Axis> axes) {
        this.file = file;
        this.labels = new ArrayList<>(labels);
        this.unit = unit;
        this.axes = axes;
        texts = new Cells(String.join(" ", labels));
    }

    void uses(int column, String as) {
        columns.put(column, as);
    }

    void add(Axis.Keys keys, OptionalInt year, Cells values, int row) {
        texts.add(values, row);
        places.add(new Place(keys, year));
    }

    boolean isEmpty() {
        return places.isEmpty();
    }

    Cells texts() {
        return texts;
    }

    /** Tells this table from others with the same header. */
    void entitle(String title) {
        if (!title.isEmpty()) {
            labels.add(0, title);
        }
    }

    /** Takes in a table with the same header whose ages follow on from this one's, as a printed table goes on in another column or page. */
    boolean takesIn(Draft next) {
        int last = places.get(places.size() - 1).keys().last();
        if (!labels.equals(next.labels)
                || !unit.equals(next.unit)
                || !axes.equals(next.axes)
                || next.places.get(0).keys().first() != last + 1) {
            return false;
        }
        IntStream.range(0, next.texts.size()).forEach(row -> texts.add(next.texts, row));
        places.addAll(next.places);
        columns.putAll(next.columns);
        return true;
    }

    /** Reports each cell that is not a number. */
    Table table(NumberColumn numbers, Problems problems) {
        String shown = unit.isEmpty() && texts.isFormattedInPercent() ? "%" : unit;
        String description = (String.join(" ", labels)
                        + (shown.isEmpty() || shown.startsWith("(") ? " " + shown : " (" + shown + ")"))
                .strip();
        boolean signed = IntStream.range(0, texts.size()).anyMatch(texts::isSigned);
        boolean unitInHeader = Scale.in(description).isPresent();
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            if (Double.isNaN(numbers.value(i))) {
                problems.error(new Problem(file, texts.line(i), description, numbers.fault(i)));
            } else if (signed && unitInHeader && !texts.isSigned(i) && numbers.value(i) != 0 && numbers.value(i) != 1) {
                problems.error(new Problem(
                        file,
                        texts.line(i),
                        description,
                        Words.quoted(texts.text(i)) + " lacks the sign that other values of the column have"));
            }
            OptionalInt year = places.get(i).year();
            for (int key : places.get(i).keys().each()) {
                cells.add(new Cell(
                        year.isPresent() ? List.of(key, year.getAsInt()) : List.of(key),
                        numbers.value(i),
                        texts.line(i)));
            }
            TableFile.requireRoom(file, cells.size());
        }
        return new Table(
                description,
                axes.stream().map(axis -> axis.word).toList(),
                0,
                signed,
                cells,
                new Origin(
                        List.copyOf(labels),
                        Map.copyOf(columns),
                        cells.size() > places.size(),
                        places.stream()
                                .map(Place::keys)
                                .min(Comparator.comparingInt(Axis.Keys::first))
                                .filter(Axis.Keys::openBelow)
                                .isPresent(),
                        places.stream()
                                .map(Place::keys)
                                .max(Comparator.comparingInt(Axis.Keys::last))
                                .filter(Axis.Keys::openAbove)
                                .isPresent()));
    }
}
