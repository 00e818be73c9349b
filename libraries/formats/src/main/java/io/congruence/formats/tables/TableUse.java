package io.congruence.formats.tables;

import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.mortality.ImprovementScale;
import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Rate;
import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tables.TableChoice.Values;
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Interprets one table of a file as mortality, other rates or an improvement scale. A table that its publisher
 * classifies for another purpose is refused.
 */
public final class TableUse {
    private static final Pattern OTHER_UNIT =
            Pattern.compile("%|\u2030|1[,.' ]?000|(pro|per|pour)[ -]?(mille?|thousand|cent|zent)");
    private static final Pattern ALL_CAUSES = Pattern.compile("all causes|includ\\w* deaths?");

    private final TableFile file;
    private final TableChoice choice;
    private final Table table;
    private final int place;

    public TableUse(TableFile file, TableChoice choice) {
        this(file, choice, place(file, choice));
    }

    private TableUse(TableFile file, TableChoice choice, int place) {
        this.file = file;
        this.choice = choice;
        this.place = place;
        Table listed = file.tables().get(place);
        if (listed.scalingFactor() != 0 && choice.values().isEmpty()) {
            throw refusal(0, "the table has a scaling factor of " + listed.scalingFactor() + "; " + sayValues());
        }
        boolean unitInHeader = file.contentType().isEmpty()
                && !listed.signed()
                && OTHER_UNIT
                        .matcher(Words.folded(listed.description() + " " + file.comments()))
                        .find();
        if (unitInHeader && choice.values().isEmpty()) {
            throw refusal(0, "the header or the title speaks of percent or per mille; " + sayValues());
        }
        int shift = switch (choice.values().orElse(Values.PER_UNIT)) {
            case PERCENT -> 2;
            case PER_MILLE -> 3;
            default -> 0;
        };
        if (shift > 0 && listed.signed()) {
            throw refusal(0, "the values have their own signs for percent or per mille; remove " + setting("values"));
        }
        // Some ultimate tables have a second axis with the one duration from which they apply.
        boolean ultimate = place > 0
                && isSelect(file.tables().get(place - 1))
                && isSelect(listed)
                && listed.values().stream()
                                .map(cell -> cell.keys().get(1))
                                .distinct()
                                .count()
                        == 1;
        table = new Table(
                listed.description(),
                ultimate ? List.of("Age") : listed.axes(),
                0,
                false,
                listed.values().stream()
                        .map(cell -> new Cell(
                                ultimate ? cell.keys().subList(0, 1) : cell.keys(),
                                Numbers.exact(cell.value()).movePointLeft(shift).doubleValue(),
                                cell.line()))
                        .toList());
    }

    private static int place(TableFile file, TableChoice choice) {
        List<Table> tables = file.tables();
        String name = Words.folded(choice.table().orElse(""));
        if (name.isEmpty() && (tables.size() == 1 || (tables.size() == 2 && isSelect(tables.get(0))))) {
            return 0;
        }
        Pattern words = Pattern.compile("(?<![a-z0-9])" + Pattern.quote(name) + "(?![a-z0-9])");
        IntFunction<String> description =
                place -> Words.folded(tables.get(place).description());
        List<IntPredicate> tests = name.matches("\\d{1,3}")
                ? List.of(place -> place + 1 == Integer.parseInt(name))
                : List.of(
                        place -> description.apply(place).equals(name),
                        place -> words.matcher(description.apply(place)).find());
        for (IntPredicate test : tests) {
            int[] found = IntStream.range(0, tables.size()).filter(test).toArray();
            if (found.length == 1 && !name.isEmpty()) {
                return found[0];
            }
        }
        throw new BadInput(
                file.file(),
                0,
                "the file holds " + tables.size() + (tables.size() == 1 ? " table" : " tables") + "; set "
                        + choice.conventions().setting("table")
                        + " to the number of one, or to words that only its description has (alm table lists them)");
    }

    /**
     * Whether the table is a select one, by age and duration. One published table misspells its second axis "duation".
     */
    private static boolean isSelect(Table table) {
        return String.join("/", table.axes()).matches("(?i)age/dur?ation");
    }

    /**
     * Reads the table as mortality. The valuation date and the age basis give a member's year of birth in a
     * generational table.
     */
    public DeathRates asMortality(LocalDate date, AgeBasis basis, Problems problems) {
        requirePurpose(Purpose.DEATH);
        MortalityUse use =
                new MortalityUse(this, table, choice.values().equals(Optional.of(Values.SURVIVORS)), problems);
        if (axesAre("Age", "Year") || axesAre("Year", "Age")) {
            return use.byYear(
                    choice.years()
                            .orElseThrow(() -> refusal(
                                    0,
                                    "the table is by age and year; set " + setting("years")
                                            + " to birth or calendar, and if it counts the living, " + setting("values")
                                            + " to survivors")),
                    date,
                    basis);
        }
        if (!axesAre("Age")) {
            throw refusal(
                    0,
                    "mortality must be by age alone, or by age and year, and this table is by " + table.axes()
                            + (isSelect(table)
                                    ? "; for the ultimate rates set " + setting("table") + " to " + (place + 2)
                                    : ""));
        }
        refuseYears();
        return use.byAge();
    }

    /**
     * Reads the table as rates by age, each from {@code least} to {@code most}. With {@code maySelect} it may instead
     * be by years of service, or a select table by age at hiring and years of service that is followed by its ultimate
     * table.
     */
    public Rate asRates(Purpose purpose, double least, double most, boolean maySelect) {
        requirePurpose(purpose);
        refuseMortalitySettings();
        if ((purpose == Purpose.RESIGNATION || purpose == Purpose.RETIREMENT)
                && ALL_CAUSES.matcher(Words.folded(file.comments())).find()) {
            throw refusal(
                    0,
                    "the publisher says that these rates include deaths and disability"
                            + (purpose == Purpose.RESIGNATION
                                    ? "; set assumptions.resignationCovers to all-causes, and those are taken out"
                                    : ""));
        }
        boolean select = maySelect && isSelect(table);
        if (!select && !axesAre("Age") && !(maySelect && axesAre("Duration"))) {
            throw refusal(
                    0,
                    "the rates must be by age" + (maySelect ? ", by duration or by both" : "")
                            + ", and this table is by " + table.axes());
        }
        NavigableMap<Integer, NavigableMap<Integer, Double>> byDuration = new TreeMap<>();
        for (Cell cell : table.values()) {
            if (cell.value() < least || cell.value() > most) {
                throw refusal(
                        cell.line(),
                        Numbers.plain(cell.value()) + " is outside " + Numbers.plain(least) + " to "
                                + Numbers.plain(most) + "; " + sayValues());
            }
            byDuration
                    .computeIfAbsent(select ? cell.keys().get(1) : 0, duration -> new TreeMap<>())
                    .put(cell.keys().get(0), cell.value());
        }
        if (axesAre("Duration")) {
            return byService(byDuration.firstEntry().getValue());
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
        return new Rate.Select(tables, new TableUse(file, choice, place + 1).asRates(purpose, least, most, false));
    }

    /** The first duration is the first year of service, and the last holds from then on. */
    private Rate byService(NavigableMap<Integer, Double> byDuration) {
        requireConsecutive(byDuration, "duration ");
        if (byDuration.firstKey() > 1) {
            throw refusal(0, "a table by duration must start with the first year");
        }
        NavigableMap<Integer, Rate> steps = new TreeMap<>();
        byDuration.values().forEach(rate -> steps.put(steps.size(), new Rate.Constant(rate)));
        return new Rate.Steps(Rate.Axis.SERVICE, steps);
    }

    public ImprovementScale asImprovement() {
        if (!file.contentType().isEmpty() && !file.contentType().equalsIgnoreCase("Projection Scale")) {
            throw refusal(
                    0, "the file is classified as " + Words.quoted(file.contentType()) + ", not as a projection scale");
        }
        refuseMortalitySettings();
        if (!axesAre("Age") && !axesAre("Age", "Year")) {
            throw refusal(
                    0, "an improvement scale is by age, or by age and year, and this table is by " + table.axes());
        }
        NavigableMap<Integer, NavigableMap<Integer, Double>> byAge = new TreeMap<>();
        for (Cell cell : table.values()) {
            if (Math.abs(cell.value()) >= 0.25) {
                throw refusal(
                        cell.line(), Numbers.plain(cell.value()) + " is not a yearly improvement; " + sayValues());
            }
            int year = cell.keys().size() == 1 ? 0 : cell.keys().get(1);
            byAge.computeIfAbsent(cell.keys().get(0), age -> new TreeMap<>()).put(year, cell.value());
        }
        requireConsecutive(byAge, "age ");
        NavigableMap<Integer, Double> youngest = byAge.firstEntry().getValue();
        requireConsecutive(youngest, "the year ");
        List<double[]> rates = new ArrayList<>();
        byAge.forEach((age, byYear) -> {
            if (!byYear.keySet().equals(youngest.keySet())) {
                throw refusal(0, "age " + age + " does not have the same years as age " + byAge.firstKey());
            }
            rates.add(byYear.values().stream().mapToDouble(Double::doubleValue).toArray());
        });
        return new ImprovementScale(byAge.firstKey(), youngest.firstKey(), rates.toArray(double[][]::new));
    }

    private void requirePurpose(Purpose purpose) {
        if (!purpose.suits(file.contentType())) {
            throw refusal(
                    0,
                    "the file is classified as " + Words.quoted(file.contentType()) + ", and " + purpose.words
                            + " are needed");
        }
    }

    private void refuseMortalitySettings() {
        refuseYears();
        if (choice.values().equals(Optional.of(Values.SURVIVORS))) {
            throw refusal(0, "only a table of mortality can be one of survivors; change " + setting("values"));
        }
    }

    private void refuseYears() {
        if (choice.years().isPresent()) {
            throw refusal(0, setting("years") + " has no effect, except on mortality by age and year; remove it");
        }
    }

    private boolean axesAre(String... names) {
        return String.join("/", table.axes()).equalsIgnoreCase(String.join("/", names));
    }

    void requireConsecutive(NavigableMap<Integer, ?> values, String axis) {
        for (int key = values.firstKey(); key < values.lastKey(); key++) {
            if (!values.containsKey(key)) {
                throw refusal(0, "the table has no rate for " + axis + key);
            }
        }
    }

    String sayValues() {
        return "set " + setting("values") + " to per-unit, percent, per-mille or survivors";
    }

    private String setting(String key) {
        return choice.conventions().setting(key);
    }

    Problem problem(int line, String message) {
        return new Problem(file.file(), line, "", message);
    }

    BadInput refusal(int line, String message) {
        return new BadInput(List.of(problem(line, message)));
    }
}
