package io.congruence.formats.tables;

import io.congruence.engine.mortality.ImprovementScale;
import io.congruence.engine.mortality.LifeTable;
import io.congruence.engine.study.Rate;
import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/** One table of a file, put to a purpose. A table that was not made for that purpose is refused. */
public final class TableUse {

    /** A table that stops before this age is one for working lives, and cannot value a life pension. */
    private static final int OLD_AGE = 100;

    private final TableFile file;
    private final Table table;
    private final int place;

    /**
     * Chooses a table.
     *
     * @param number from 1; may be left out if the file has one table
     * @param setting what the user sets to choose
     */
    public TableUse(TableFile file, OptionalInt number, String setting) {
        this.file = file;
        int count = file.tables().size();
        boolean selectAndUltimate = count == 2 && file.tables().get(0).axes().contains("Duration");
        if ((number.isEmpty() && count > 1 && !selectAndUltimate) || number.orElse(1) < 1 || number.orElse(1) > count) {
            throw new BadInput(
                    file.file(),
                    0,
                    "the file holds " + count + (count == 1 ? " table" : " tables") + "; set " + setting
                            + " to the number of one (alm table lists them)");
        }
        place = number.orElse(1) - 1;
        table = file.tables().get(place);
        if (table.scalingFactor() != 0) {
            throw refusal(
                    0, "the table has a scaling factor of " + table.scalingFactor() + "; give its rates per unit");
        }
    }

    public LifeTable asMortality(Problems problems) {
        requirePurpose(Purpose.DEATH);
        if (!axesAre("Age")) {
            throw refusal(0, "mortality must be rates of death by age alone, and this table is by " + table.axes());
        }
        NavigableMap<Integer, Double> byAge = new TreeMap<>();
        for (Cell cell : table.values()) {
            if (cell.value() < 0 || cell.value() > 1) {
                throw refusal(cell.line(), Numbers.plain(cell.value()) + " is not a probability; give rates per unit");
            }
            byAge.put(cell.keys().get(0), cell.value());
        }
        if (byAge.firstKey() < 0 || byAge.lastKey() > 150) {
            throw refusal(0, "ages must be from 0 to 150");
        }
        if (byAge.firstEntry().getValue() > byAge.lastEntry().getValue()) {
            throw refusal(0, "the values fall with age, as survivors do; give rates of death");
        }
        if (byAge.lastEntry().getValue() < 1) {
            int last = byAge.lastKey();
            if (last < OLD_AGE) {
                throw refusal(
                        0,
                        "the table stops at age " + last + " with a rate below 1, so it cannot value a life pension");
            }
            problems.warn(new Problem(file.file(), 0, "", "the table is closed with a rate of 1 at age " + (last + 1)));
            byAge.put(last + 1, 1.0);
        }
        return new LifeTable(byAge.firstKey(), withoutGaps(byAge, "age "));
    }

    /** By age; or, if allowed, a select table by age at hiring and year of service, with the ultimate table that follows it. */
    public Rate asRates(Purpose purpose, double least, double most, boolean maySelect) {
        requirePurpose(purpose);
        boolean select = maySelect && axesAre("Age", "Duration");
        if (!select && !axesAre("Age")) {
            throw refusal(
                    0,
                    "the rates must be by age" + (maySelect ? ", or by age and duration" : "")
                            + ", and this table is by " + table.axes());
        }
        NavigableMap<Integer, Map<Integer, Double>> byDuration = new TreeMap<>();
        for (Cell cell : table.values()) {
            if (cell.value() < least || cell.value() > most) {
                throw refusal(
                        cell.line(),
                        Numbers.plain(cell.value()) + " is outside " + Numbers.plain(least) + " to "
                                + Numbers.plain(most));
            }
            byDuration
                    .computeIfAbsent(select ? cell.keys().get(1) : 0, duration -> new HashMap<>())
                    .put(cell.keys().get(0), cell.value());
        }
        List<Rate.Table> tables =
                byDuration.values().stream().map(Rate.Table::new).toList();
        if (!select) {
            return tables.get(0);
        }
        requireConsecutive(byDuration, "duration ");
        if (byDuration.firstKey() > 1 || place + 1 == file.tables().size()) {
            throw refusal(0, "a select table must start with the first year, and be followed by its ultimate table");
        }
        return new Rate.Select(
                tables, new TableUse(file, OptionalInt.of(place + 2), "").asRates(purpose, least, most, false));
    }

    private void requirePurpose(Purpose purpose) {
        if (!purpose.suits(file.contentType())) {
            throw refusal(
                    0,
                    "the file is classified as " + Words.quoted(file.contentType()) + ", and " + purpose.words
                            + " are needed");
        }
    }

    public ImprovementScale asImprovement() {
        if (!file.contentType().isEmpty() && !file.contentType().equalsIgnoreCase("Projection Scale")) {
            throw refusal(
                    0, "the file is classified as " + Words.quoted(file.contentType()) + ", not as a projection scale");
        }
        if (!axesAre("Age") && !axesAre("Age", "Year")) {
            throw refusal(
                    0, "an improvement scale is by age, or by age and year, and this table is by " + table.axes());
        }
        NavigableMap<Integer, NavigableMap<Integer, Double>> byAge = new TreeMap<>();
        for (Cell cell : table.values()) {
            if (Math.abs(cell.value()) >= 0.25) {
                throw refusal(
                        cell.line(), Numbers.plain(cell.value()) + " is not a yearly improvement; write 1.5% as 0.015");
            }
            int year = cell.keys().size() == 1 ? 0 : cell.keys().get(1);
            byAge.computeIfAbsent(cell.keys().get(0), age -> new TreeMap<>()).put(year, cell.value());
        }
        requireConsecutive(byAge, "age ");
        NavigableMap<Integer, Double> youngest = byAge.firstEntry().getValue();
        List<double[]> rates = new ArrayList<>();
        byAge.forEach((age, byYear) -> {
            if (!byYear.keySet().equals(youngest.keySet())) {
                throw refusal(0, "age " + age + " does not have the same years as age " + byAge.firstKey());
            }
            rates.add(withoutGaps(byYear, "the year "));
        });
        return new ImprovementScale(byAge.firstKey(), youngest.firstKey(), rates.toArray(double[][]::new));
    }

    private boolean axesAre(String... names) {
        return String.join("/", table.axes()).equalsIgnoreCase(String.join("/", names));
    }

    private double[] withoutGaps(NavigableMap<Integer, Double> values, String axis) {
        requireConsecutive(values, axis);
        return values.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private void requireConsecutive(NavigableMap<Integer, ?> values, String axis) {
        for (int key = values.firstKey(); key < values.lastKey(); key++) {
            if (!values.containsKey(key)) {
                throw refusal(0, "the table has no rate for " + axis + key);
            }
        }
    }

    private BadInput refusal(int line, String message) {
        return new BadInput(file.file(), line, message);
    }
}
