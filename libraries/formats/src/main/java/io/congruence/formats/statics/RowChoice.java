package io.congruence.formats.statics;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.DateColumn;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.tabular.Sheet;
import io.congruence.formats.yaml.Setting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Picks the rows of one series or one day from a table that holds several. */
final class RowChoice {
    /** A curve may be this many days older than the day asked for, which allows for a weekend and holidays. */
    private static final int MOST_DAYS_OLD = 7;

    private RowChoice() {}

    /** The rows that have the option's text in the first column to hold it. Throws {@link BadInput} if none does. */
    static int[] ofSeries(Setting option, List<Cells> columns, Problems problems) {
        String wanted = option.text().orElse("");
        Set<String> present = new TreeSet<>();
        for (Cells labels : columns) {
            int[] rows = IntStream.range(0, labels.size())
                    .filter(row -> Words.key(labels.text(row)).equals(Words.key(wanted)))
                    .toArray();
            if (rows.length > 0) {
                labels.readAs("only the rows of " + Words.quoted(wanted));
                return rows;
            }
            IntStream.range(0, labels.size())
                    .mapToObj(labels::text)
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .limit(30)
                    .forEach(present::add);
        }
        option.error("no row is of the series " + Words.quoted(wanted) + "; " + Words.suggestion(wanted, present));
        problems.refuseIfAny();
        return new int[0];
    }

    /** The columns that no reader knows and that hold words. */
    static List<String> labelColumns(Records table, Set<String> known) {
        return table.columns().stream()
                .filter(name -> !known.contains(name)
                        && table.texts(name).stream().anyMatch(text -> !Cells.isNoValue(text) && !Cells.isNumber(text)))
                .toList();
    }

    /**
     * The rows of the option {@code curveDate}, or else of {@code date}; failing that, those of the last day in the week
     * before. Throws {@link BadInput}.
     */
    static int[] ofCurveDate(Request request, Sheet sheet, Cells cells, Conventions conventions) {
        Setting option = request.get(request.get("curveDate").isPresent() ? "curveDate" : "date");
        Optional<LocalDate> asked = option.optional(Setting::date).orElse(Optional.empty());
        request.problems().refuseIfAny();
        DateColumn column = new DateColumn(sheet, cells, Optional.empty(), conventions, request.problems());
        NavigableMap<LocalDate, List<Integer>> byDay = new TreeMap<>();
        for (int row = 0; row < cells.size(); row++) {
            Optional<LocalDate> day =
                    column.value(row, asked.map(LocalDate::getYear).orElse(2000) + 30);
            if (day.isEmpty()) {
                request.problems()
                        .error(new Problem(sheet.fileName(), cells.line(row), cells.name(), column.fault(row)));
            } else {
                byDay.computeIfAbsent(day.get(), unused -> new ArrayList<>()).add(row);
            }
        }
        request.problems().refuseIfAny();
        String advice = "; set " + request.names().apply("curveDate") + " to one of its days, from " + byDay.firstKey()
                + " to " + byDay.lastKey();
        LocalDate wanted = asked.orElseThrow(
                () -> new BadInput(sheet.fileName(), 0, "the file has a curve for each day" + advice));
        Map.Entry<LocalDate, List<Integer>> found = byDay.floorEntry(wanted);
        if (found == null || found.getKey().plusDays(MOST_DAYS_OLD).isBefore(wanted)) {
            throw new BadInput(
                    sheet.fileName(), 0, "the file has no curve of " + wanted + " or of the week before" + advice);
        }
        if (!found.getKey().equals(wanted)) {
            request.problems()
                    .warn(new Problem(
                            sheet.fileName(),
                            cells.line(found.getValue().get(0)),
                            cells.name(),
                            "the file has no curve of " + wanted + ", so that of " + found.getKey() + " is taken"));
        }
        cells.readAs("only the curve of " + found.getKey());
        return found.getValue().stream().mapToInt(row -> row).toArray();
    }
}
