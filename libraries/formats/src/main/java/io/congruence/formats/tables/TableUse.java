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
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Table;
import io.congruence.formats.tabular.ReadingLog;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Interprets one table of a file as mortality, other rates or an improvement scale. A table that its publisher
 * classifies for another purpose is refused.
 */
public final class TableUse {

    private static final Pattern ALL_CAUSES = Pattern.compile("all causes|includ\\w* deaths?");

    private final TableFile file;
    private final TableChoice choice;
    private final Table table;
    private final int place;

    /** Takes the warnings of uses that are given no place for them. */
    private final Problems remarks;

    /** Throws {@link BadInput} if the choice leaves a doubt about which table is meant. */
    public TableUse(TableFile file, TableChoice choice) {
        this(
                file,
                choice,
                new TablePick(file, choice).place(doubt -> {
                    throw new BadInput(List.of(doubt));
                }),
                new Problems());
        describe();
    }

    /** For a study, in which a number has always been a table's place. Where it is also a header, that gives a warning, as do remarks on rates. */
    public static TableUse inStudy(TableFile file, TableChoice choice, Problems problems) {
        int place = new TablePick(file, choice)
                .place(doubt -> problems.warn(
                        new Problem(doubt.file(), 0, "", "the place is taken, though " + doubt.message())));
        TableUse use = new TableUse(file, choice, place, problems);
        use.describe();
        return use;
    }

    private TableUse(TableFile file, TableChoice choice, int place, Problems remarks) {
        this.file = file;
        this.choice = choice;
        this.place = place;
        this.remarks = remarks;
        Table listed = file.tables().get(place);
        // Some ultimate tables have a second axis with the one duration from which they apply.
        boolean ultimate = place > 0
                && isSelect(file.tables().get(place - 1))
                && isSelect(listed)
                && listed.values().stream()
                                .map(cell -> cell.keys().get(1))
                                .distinct()
                                .count()
                        == 1;
        table = ultimate
                ? listed.with(
                        List.of("Age"),
                        listed.values().stream()
                                .map(cell -> new Cell(cell.keys().subList(0, 1), cell.value(), cell.line()))
                                .toList())
                : listed;
    }

    private TableValues values(Problems problems) {
        return new TableValues(file, choice, table, problems);
    }

    /** Narrows the account of the file's reading to this table. */
    private void describe() {
        ReadingLog.latest(file.file()).ifPresent(reading -> {
            reading.startAgain();
            table.values().forEach(cell -> reading.row(cell.line()));
            table.origin().columns().forEach(reading::took);
            reading.note("table " + (place + 1) + " of " + file.tables().size()
                    + (table.description().isEmpty() ? "" : ", " + Words.quoted(table.description())) + ", by "
                    + String.join(" and ", table.axes()).toLowerCase(Locale.ROOT));
        });
    }

    /**
     * Whether the table is a select one, by age and duration. One published table misspells its second axis "duation".
     */
    static boolean isSelect(Table table) {
        return String.join("/", table.axes()).matches("(?i)age/dur?ation");
    }

    /**
     * Reads the table as mortality. The valuation date and the age basis give a member's year of birth in a
     * generational table.
     */
    public DeathRates asMortality(LocalDate date, AgeBasis basis, Problems problems) {
        requirePurpose(Purpose.DEATH);
        TableValues values = values(problems);
        Table perUnit = values.perUnit();
        LifeFunction function = values.function(perUnit);
        MortalityUse use =
                new MortalityUse(this, values.deaths(perUnit, function), function == LifeFunction.SURVIVORS, problems);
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
        Table rates = purpose == Purpose.DEATH ? deaths() : others();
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
        for (Cell cell : rates.values()) {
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
        List<Rate.Table> tables = byDuration.values().stream()
                .map(this::withOpenEnds)
                .map(Rate.Table::new)
                .toList();
        if (!select) {
            return tables.get(0);
        }
        requireConsecutive(byDuration, "duration ");
        if (byDuration.firstKey() > 1 || place + 1 == file.tables().size()) {
            throw refusal(0, "a select table must start with the first year, and be followed by its ultimate table");
        }
        return new Rate.Select(
                tables, new TableUse(file, choice, place + 1, remarks).asRates(purpose, least, most, false));
    }

    /** The rate at "up to 20" holds at every younger age, and that at "70+" at every older one. */
    private NavigableMap<Integer, Double> withOpenEnds(NavigableMap<Integer, Double> byAge) {
        NavigableMap<Integer, Double> rates = new TreeMap<>(byAge);
        if (table.origin().openBelow()) {
            IntStream.range(0, byAge.firstKey())
                    .forEach(age -> rates.put(age, byAge.firstEntry().getValue()));
        }
        if (table.origin().openAbove()) {
            IntStream.rangeClosed(byAge.lastKey(), Axis.OLDEST)
                    .forEach(age -> rates.put(age, byAge.lastEntry().getValue()));
        }
        return rates;
    }

    /** The first duration is the first year of service, and the last holds from then on. */
    private Rate byService(NavigableMap<Integer, Double> byDuration) {
        requireConsecutive(byDuration, "duration ");
        if (byDuration.firstKey() > 1) {
            throw refusal(0, "a table by duration must start with the first year");
        }
        if (byDuration.firstKey() == 1 && !table.origin().columns().isEmpty()) {
            remarks.warn(
                    problem(
                            0,
                            "the table starts at 1, which is taken as the first year of service; for completed years, start it at 0"));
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
        Table scale = others();
        if (!axesAre("Age") && !axesAre("Age", "Year")) {
            throw refusal(
                    0, "an improvement scale is by age, or by age and year, and this table is by " + table.axes());
        }
        NavigableMap<Integer, NavigableMap<Integer, Double>> byAge = new TreeMap<>();
        for (Cell cell : scale.values()) {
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

    /** Rates of death that need not reach old age. */
    private Table deaths() {
        refuseYears();
        TableValues values = values(remarks);
        Table perUnit = values.perUnit();
        LifeFunction function = values.function(perUnit);
        if (function == LifeFunction.SURVIVORS) {
            throw refusal(0, "only a table of mortality can be one of survivors; give rates of death here");
        }
        return values.deaths(perUnit, function);
    }

    private Table others() {
        refuseYears();
        TableValues values = values(remarks);
        if (values.stated().filter(function -> function != LifeFunction.DEATH).isPresent()) {
            throw refusal(
                    0,
                    "only a table of mortality can be one of "
                            + Words.of(choice.values().orElseThrow()) + "; change " + setting("values"));
        }
        return values.perUnit();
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
        return values(remarks).sayValues();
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
