package io.congruence.formats.members;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.members.GridScan.Figure;
import io.congruence.formats.members.MemberSettings.Amounts;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.ReadingNotes;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Active members as valuation reports print them: a grid of age by service, with a head count and a salary in each cell.
 * The two may be in successive rows, in pairs of columns, in one cell, or in two grids.
 *
 * @param list the same members with a row for each cell
 * @param amounts whose salaries they are, if the labels tell
 * @param rowTotals by line, the head count that the grid states for the row
 */
record CensusGrid(Sheet list, Optional<Amounts> amounts, Map<Integer, String> rowTotals, ReadingNotes reading) {
    private static final int MOST_MIB = 16;

    /** The median yearly salary of a plan's members lies between these, in dollars, euros, pounds or francs. */
    private static final double LEAST_SALARY = 5_000;

    private static final double MOST_SALARY = 500_000;

    /** Empty if the file has no row of bands. Throws {@link BadInput} if it has one, and is no sound grid. */
    static Optional<CensusGrid> find(InputFile file, Conventions conventions, Problems problems) {
        return file.size() > (long) MOST_MIB << 20
                ? Optional.empty()
                : new Problems()
                        .attempt(() -> Sheet.open(file, conventions, GridScan::isHeader, ""))
                        .map(sheet -> read(sheet, problems));
    }

    private static CensusGrid read(Sheet sheet, Problems remarks) {
        GridScan scan = new GridScan(sheet);
        Stream.concat(
                        scan.otherColumns.stream(),
                        scan.cells.values().stream()
                                .flatMap(List::stream)
                                .filter(figure -> figure.label() == GridLabel.OTHER)
                                .map(Figure::words))
                .distinct()
                .forEach(label -> {
                    String what = "the figures labelled " + Words.quoted(label);
                    sheet.reading().leftOut(what);
                    remarks.warn(new Problem(sheet.fileName(), 0, "", what + " are left out"));
                });
        Problems problems = new Problems();
        List<Row> rows = new ArrayList<>();
        Set<GridLabel> kinds = EnumSet.noneOf(GridLabel.class);
        Set<Boolean> monthly = new HashSet<>();
        scan.cells.forEach((key, all) -> problems.attempt(() -> pair(sheet, key, all))
                .filter(pair -> !pair.isEmpty())
                .ifPresent(pair -> {
                    Figure count = pair.get(0);
                    Figure salary = pair.get(1);
                    kinds.add(salary.label());
                    monthly.add(Heading.of(0, salary.words()).perYear() == 12);
                    if (Heading.namesOtherMeasure(salary.words())
                            && Heading.of(0, salary.words()).perYear() != 12) {
                        problems.error(new Problem(
                                sheet.fileName(),
                                salary.line(),
                                "",
                                Words.quoted(salary.words())
                                        + " is not a yearly or monthly amount in whole units; convert it"));
                    }
                    Set<Integer> typed = new HashSet<>(count.typed() ? Set.of(4) : Set.of());
                    typed.addAll(salary.typed() ? Set.of(5) : Set.of());
                    String id = (key.sex() + " " + key.age() + " / " + key.service()).strip();
                    rows.add(new Row(
                            count.line(),
                            List.of(id, key.sex(), key.age(), key.service(), count.text(), salary.text()),
                            typed));
                }));
        if (monthly.size() > 1 || kinds.containsAll(Set.of(GridLabel.MEAN_SALARY, GridLabel.TOTAL_SALARY))) {
            problems.error(new Problem(sheet.fileName(), 0, "", "the salaries of the grid are not all of one kind"));
        }
        problems.refuseIfAny();
        sheet.reading()
                .note("a grid of age by service, with a count and a salary in each of " + rows.size() + " cells");
        Optional<Amounts> amounts = kinds.contains(GridLabel.MEAN_SALARY)
                ? Optional.of(Amounts.PER_PERSON)
                : kinds.contains(GridLabel.TOTAL_SALARY) ? Optional.of(Amounts.TOTALS) : Optional.empty();
        return new CensusGrid(
                sheet.rearranged(
                        List.of(
                                "id",
                                "sex",
                                "age",
                                "service",
                                "count",
                                monthly.contains(true) ? "monthly salary" : "salary"),
                        rows),
                amounts,
                scan.rowTotals,
                sheet.reading());
    }

    /** A cell's count and salary; empty if it has nobody. Without labels, the count comes first. */
    private static List<Figure> pair(Sheet sheet, GridScan.Key key, List<Figure> all) {
        boolean hasMean = all.stream().anyMatch(figure -> figure.label() == GridLabel.MEAN_SALARY);
        List<Figure> own = all.stream()
                .filter(figure ->
                        figure.label() != GridLabel.OTHER && !(hasMean && figure.label() == GridLabel.TOTAL_SALARY))
                .toList();
        if (all.stream().allMatch(figure -> figure.text().matches("[^1-9]*0[^1-9]*|\\W*-\\W*"))) {
            return List.of();
        }
        if (own.size() != 2
                || (own.get(0).label() == GridLabel.COUNT
                        && own.get(1).label() == GridLabel.COUNT
                        && !own.get(0).words().equals(own.get(1).words()))) {
            throw new BadInput(
                    sheet.fileName(),
                    all.get(0).line(),
                    "a cell of the grid needs one count and one salary, and "
                            + Words.quoted(key.age() + " by " + key.service()) + " has "
                            + (own.size() > 2 ? "more; keep one grid of each, for each sex" : "not both"));
        }
        boolean swapped = own.get(0).label() != GridLabel.COUNT
                && (own.get(1).label() == GridLabel.COUNT
                        || (own.get(0).label().isSalary() && !own.get(1).label().isSalary()));
        return swapped ? List.of(own.get(1), own.get(0)) : own;
    }

    /** Checks the figures, and gives whose salaries they are: as stated, as labelled, or else as their size shows. Throws {@link BadInput}. */
    Amounts settle(
            Cells cells,
            NumberColumn counts,
            NumberColumn salaries,
            double perYear,
            MemberSettings settings,
            Problems problems) {
        int[] rows = IntStream.range(0, cells.size())
                .filter(row -> counts.value(row) > 0 && salaries.value(row) > 0)
                .toArray();
        IntStream.of(rows)
                .filter(row -> counts.value(row) > perYear * salaries.value(row))
                .findFirst()
                .ifPresent(row -> {
                    throw new BadInput(
                            list.fileName(),
                            cells.line(row),
                            "the count is above the salary; label the figures of the grid Count and Average salary, or put the count first");
                });
        Map<Integer, Double> sums = new TreeMap<>();
        IntStream.of(rows).forEach(row -> sums.merge(cells.line(row), counts.value(row), Double::sum));
        sums.forEach((line, sum) -> {
            String stated = rowTotals.getOrDefault(line, "");
            if (stated.matches("\\d[\\d,' ]{0,10}")
                    && Math.abs(Double.parseDouble(stated.replaceAll("\\D", "")) - sum) > 1) {
                problems.warn(new Problem(
                        list.fileName(),
                        line,
                        "count",
                        "the total " + Words.quoted(stated) + " differs from the sum of the row, "
                                + Numbers.plain(sum)));
            }
        });
        Amounts settled = settings.amounts().or(() -> amounts).orElseGet(() -> {
            boolean each = isPlausible(IntStream.of(rows).mapToDouble(row -> perYear * salaries.value(row)));
            boolean all = isPlausible(
                    IntStream.of(rows).mapToDouble(row -> perYear * salaries.value(row) / counts.value(row)));
            String setting = settings.conventions().setting("amounts");
            if (each == all && IntStream.of(rows).anyMatch(row -> counts.value(row) != 1)) {
                throw new BadInput(
                        list.fileName(),
                        0,
                        "the grid does not tell whether its salaries are averages or totals; set " + setting
                                + " to per-person or totals");
            }
            problems.warn(new Problem(
                    list.fileName(),
                    0,
                    "salary",
                    "by their size, these are read as " + (each ? "averages" : "totals") + "; " + setting
                            + " decides"));
            return each ? Amounts.PER_PERSON : Amounts.TOTALS;
        });
        reading.note("the salaries are " + (settled == Amounts.TOTALS ? "totals" : "averages")
                + ", and the bands are read at their middles");
        return settled;
    }

    private static boolean isPlausible(DoubleStream salaries) {
        double[] sorted = salaries.sorted().toArray();
        return sorted.length > 0
                && sorted[sorted.length / 2] >= LEAST_SALARY
                && sorted[sorted.length / 2] <= MOST_SALARY;
    }
}
