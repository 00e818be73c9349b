package io.congruence.formats.members;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Body;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column of a member file holds what. */
final class Header implements Body.Rows {
    private final Map<Column, Heading> chosen = new EnumMap<>(Column.class);

    /** Columns of monthly amounts that repeat a yearly column. The yearly one is used, and these only check it. */
    private final Map<Column, Heading> monthlyDuplicates = new EnumMap<>(Column.class);

    private final List<String> unused = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final MemberSettings settings;

    /** Of a row that may be the header. */
    Header(Row row, MemberSettings settings, Set<Column> wanted) {
        this(
                IntStream.range(0, Math.min(row.width(), 2000))
                        .filter(place -> !row.cell(place).isEmpty())
                        .mapToObj(place -> Heading.of(place, row.cell(place)))
                        .toList(),
                settings,
                wanted);
    }

    Header(Sheet sheet, MemberSettings settings, Set<Column> wanted) {
        this(sheet.places().stream().map(place -> Heading.of(place, sheet)).toList(), settings, wanted);
        sheet.places().forEach(place -> sheet.reading().heading(place, sheet.stacked(place)));
        chosen.values().forEach(heading -> sheet.reading().heading(heading.place(), heading.text()));
    }

    private Header(List<Heading> all, MemberSettings settings, Set<Column> wanted) {
        this.settings = settings;
        List<Heading> free = new ArrayList<>(all);
        settings.ignore().forEach(name -> take(name, "ignore", all).ifPresent(free::remove));
        settings.columns()
                .forEach((column, name) -> take(name, "columns", all).ifPresent(heading -> {
                    if (!wanted.contains(column) || !free.remove(heading)) {
                        faults.add(setting("columns") + " names " + Words.quoted(name)
                                + (wanted.contains(column)
                                        ? " twice, or it is ignored"
                                        : " for " + column.word() + ", which this plan does not use"));
                    }
                    chosen.put(column, heading);
                }));
        wanted.stream()
                .filter(column -> !settings.columns().containsKey(column))
                .forEach(column -> recognise(
                        column,
                        free.stream()
                                .filter(heading -> heading.rankFor(column) != 1 || !heading.isLastResort())
                                .toList()));
        // An age is better than a year of birth, so it is looked for first.
        Stream.of(Column.AGE, Column.BIRTH_DATE, Column.SERVICE, Column.SALARY, Column.PENSION)
                .filter(column ->
                        wanted.contains(column) && !settings.columns().containsKey(column) && isMissed(column))
                .forEach(column -> recognise(column, free));
        all.stream()
                .filter(heading -> !chosen.containsValue(heading) && !monthlyDuplicates.containsValue(heading))
                .forEach(heading -> unused.add(heading.text()));
    }

    /** Whether the file cannot do without this column, so that a header such as "Year of birth" or "Average pay" will do for it. */
    private boolean isMissed(Column column) {
        return !has(column)
                && switch (column) {
                    case AGE, BIRTH_DATE -> !has(Column.AGE) && !has(Column.BIRTH_DATE);
                    case SERVICE -> !has(Column.HIRE_DATE);
                    case SALARY, PENSION ->
                        has(Column.COUNT) && (has(Column.STATUS) || (!has(Column.SALARY) && !has(Column.PENSION)));
                    default -> false;
                };
    }

    private Optional<Heading> take(String name, String key, List<Heading> all) {
        List<Heading> found =
                all.stream().filter(heading -> heading.isCalled(name)).toList();
        if (found.size() != 1) {
            faults.add(setting(key) + " names " + Words.quoted(name)
                    + (found.isEmpty()
                            ? ", and there is no such column; "
                                    + Words.suggestion(
                                            name,
                                            all.stream().map(Heading::text).toList())
                            : ", and two columns have that header"));
        }
        return found.stream().findFirst();
    }

    private void recognise(Column column, List<Heading> free) {
        List<Heading> named = free.stream()
                .filter(heading -> heading.rankFor(column) > 0)
                .sorted(Comparator.comparingInt(heading -> -heading.rankFor(column)))
                .toList();
        if (named.isEmpty()) {
            return;
        }
        chosen.put(column, named.get(0));
        if (named.size() > 1 && named.get(0).rankFor(column) == named.get(1).rankFor(column)) {
            faults.add("both " + Words.quoted(named.get(0).text()) + " and "
                    + Words.quoted(named.get(1).text()) + " could hold the " + column.word() + "; choose one in "
                    + setting("columns"));
        } else if (named.size() > 1 && named.get(1).perYear() == 12) {
            monthlyDuplicates.put(column, named.get(1));
        }
    }

    private String setting(String key) {
        return settings.conventions().setting(key);
    }

    /** Whether the row is the header, even a faulty one, and not a title. */
    boolean isHeader() {
        return chosen.size() >= (has(Column.BIRTH_DATE) || has(Column.AGE) ? 2 : 3);
    }

    /** Throws {@link BadInput} if no row could be read under this header. */
    void check(Sheet sheet, Problems problems) {
        String file = sheet.fileName();
        int line = sheet.header().line();
        String hint =
                "; name it in " + setting("columns") + (unused.isEmpty() ? "" : ". Not recognised: " + quotedUnused());
        boolean salaries = has(Column.SALARY);
        if (!has(Column.BIRTH_DATE) && !has(Column.AGE)) {
            faults.add("no column holds the birth_date or the age" + hint);
        }
        if (!salaries && !has(Column.PENSION)) {
            faults.add("no column holds a salary or a pension" + hint);
        } else if (!has(Column.STATUS) && salaries && has(Column.PENSION)) {
            faults.add("no column holds the status" + hint);
        }
        settings.columnsBySetting()
                .forEach((key, columns) -> columns.stream()
                        .filter(column -> !has(column))
                        .forEach(column -> faults.add(setting(key) + " has no effect on " + column.word()
                                + ", because no such column is used")));
        if (settings.amounts().isPresent() && !has(Column.COUNT)) {
            faults.add(setting("amounts") + " has no effect, because no column holds a count");
        }
        chosen.forEach((column, heading) -> checkUnit(sheet, column, heading, problems));
        if (!faults.isEmpty()) {
            throw new BadInput(faults.stream()
                    .map(fault -> new Problem(file, line, "", fault))
                    .toList());
        }
        if (!has(Column.STATUS)) {
            problems.warn(new Problem(
                    file,
                    line,
                    "",
                    "there is no status column: every member is taken as " + (salaries ? "active" : "retired")));
        }
        if (!unused.isEmpty()) {
            problems.warn(new Problem(file, line, "", "columns not used, and never stored: " + quotedUnused()));
        }
        chosen.forEach((column, heading) -> {
            if (perYear(column) == 12 && !settings.paymentsPerYear().containsKey(column)) {
                problems.warn(new Problem(
                        file,
                        line,
                        column.word(),
                        Words.quoted(heading.text())
                                + " is monthly, and is multiplied by 12; for 13 payments a year set "
                                + setting("paymentsPerYear")));
            }
        });
    }

    /** What the header's other rows say of a column, and is not applied: a fault if it stands below the header, and else a doubt. */
    private void checkUnit(Sheet sheet, Column column, Heading heading, Problems problems) {
        int place = heading.place();
        String below = (sheet.subheaders().stream().map(row -> row.cell(place)).collect(Collectors.joining(" ")) + " "
                        + sheet.unit(place))
                .strip();
        String whole = Words.quoted((sheet.heading(place) + " " + sheet.unit(place)).strip());
        Consumer<String> warn = message ->
                problems.warn(new Problem(sheet.fileName(), sheet.header().line(), column.word(), message));
        if (column.numbers().equals(Optional.of(NumberColumn.Kind.YEARS))
                && Words.folded(below).matches("\\W*(in |en )?(months?|mois|monaten?|days?|jours|tagen?)\\W*")) {
            faults.add(whole + " is not in years, as the " + column.word() + " must be");
        }
        if (column.isPeriodic()
                && perYear(column) == 1
                && !settings.paymentsPerYear().containsKey(column)) {
            String advice = "; set " + setting("paymentsPerYear") + " to what makes it a yearly amount in whole units";
            if (Heading.namesOtherMeasure(below)) {
                faults.add(whole + " is not a yearly amount" + advice);
            } else if (heading.perYear() == 0
                    && sheet.headingParts(place).size() > 1
                    && Heading.namesOtherMeasure(sheet.heading(place))) {
                warn.accept("this is read as yearly, though with the row above the header it says " + whole + advice);
            }
        }
        if (column.isPeriodic()
                && has(Column.COUNT)
                && settings.amounts().isEmpty()
                && Words.folded(heading.text()).matches("(?s).*(total|payroll|masse|summe).*")) {
            warn.accept(whole + " is read as each person's amount; if it is that of all whom the row stands for, set "
                    + setting("amounts") + " to totals");
        }
    }

    private String quotedUnused() {
        return unused.stream().map(Words::quoted).collect(Collectors.joining(", "));
    }

    boolean has(Column column) {
        return chosen.containsKey(column);
    }

    Map<Column, Heading> chosen() {
        return chosen;
    }

    Map<Column, Heading> monthlyDuplicates() {
        return monthlyDuplicates;
    }

    /** The factor that makes a column's values yearly: the user's setting, 12 for a monthly header, and otherwise 1. */
    double perYear(Column column) {
        Heading heading = chosen.get(column);
        return settings.paymentsPerYear()
                .getOrDefault(column, column.isPeriodic() && heading != null && heading.perYear() == 12 ? 12.0 : 1.0);
    }

    private boolean lacks(Row row, Column column) {
        Heading heading = chosen.get(column);
        return heading == null || row.cell(heading.place()).isEmpty();
    }

    /**
     * Tells a row of totals from a member whose name is Total: a member has a birth date, or an age together with a
     * sex, a status or an id. The cell that holds the label does not count, whichever column it is in.
     */
    @Override
    public boolean mayBeTotal(Row row) {
        int label = row.first();
        Predicate<Column> lacks = column -> lacks(row, column)
                || (Objects.requireNonNull(chosen.get(column)).place() == label
                        && !Character.isDigit(row.cell(label).charAt(0)));
        return lacks.test(Column.BIRTH_DATE)
                && (lacks.test(Column.AGE)
                        || (lacks.test(Column.SEX) && lacks.test(Column.STATUS) && lacks.test(Column.ID)));
    }

    @Override
    public boolean hasOnlyAmounts(Row row) {
        return lacks(row, Column.BIRTH_DATE)
                && lacks(row, Column.AGE)
                && lacks(row, Column.ID)
                && lacks(row, Column.STATUS)
                && lacks(row, Column.SEX)
                && !(lacks(row, Column.SALARY) && lacks(row, Column.PENSION));
    }

    /** A member has figures for both an age and an amount, or at least a status, which the rows of a summary below the members lack. */
    @Override
    public boolean mayBeData(Row row) {
        return Stream.of(Column.AGE, Column.BIRTH_DATE, Column.SALARY, Column.PENSION)
                                .map(chosen::get)
                                .filter(Objects::nonNull)
                                .filter(heading ->
                                        row.cell(heading.place()).chars().anyMatch(Character::isDigit))
                                .count()
                        > 1
                || (has(Column.STATUS)
                        && new Codes(Column.STATUS, settings)
                                .read(row.cell(Objects.requireNonNull(chosen.get(Column.STATUS))
                                        .place()))
                                .isPresent()
                        && row.width() > row.first() + 2);
    }
}
