package io.congruence.formats.members;

import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.DateColumn;
import io.congruence.formats.tabular.NumberColumn;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one row of a member file, reporting each of its faults. */
final class MemberRow {
    private static final int OLDEST = 130;
    private static final int LONGEST_GUARANTEE = 50;
    private static final double DAYS_A_YEAR = 365.25;
    private static final double LARGEST = 1e15;
    private static final Map<String, Status> STATUSES =
            Stream.of(Status.values()).collect(Collectors.toMap(Status::word, status -> status));

    private final MemberTable table;
    private final int row;
    private final LocalDate date;
    private final Problems problems;
    private final Optional<String> statusWord;
    private final @Nullable Status status;
    private boolean valid = true;

    MemberRow(MemberTable table, int row, LocalDate date, Problems problems) {
        this.table = table;
        this.row = row;
        this.date = date;
        this.problems = problems;
        statusWord = has(Column.STATUS) ? code(Column.STATUS) : Optional.of(has(Column.SALARY) ? "active" : "retired");
        status = STATUSES.get(statusWord.orElse(""));
    }

    /** A file without ids names each member by its line. */
    String id() {
        return has(Column.ID) ? text(Column.ID) : Integer.toString(table.line(row));
    }

    boolean isLeftOut() {
        return status == null && statusWord.isPresent();
    }

    Optional<Member> read(AgeBasis basis) {
        String id = id();
        if (id.isEmpty()) {
            error(Column.ID, "the id is missing");
        }
        Sex sex = switch (code(Column.SEX).orElse("")) {
            case "male" -> Sex.MALE;
            case "female" -> Sex.FEMALE;
            default -> Sex.UNKNOWN;
        };
        if (isEmpty(Column.BIRTH_DATE) && isEmpty(Column.AGE)) {
            error(has(Column.AGE) ? Column.AGE : Column.BIRTH_DATE, "the member needs a birth date or an age");
        }
        OptionalInt age = age(Column.BIRTH_DATE, Column.AGE, basis);
        double count = has(Column.COUNT) ? required(Column.COUNT, "the count") : 1;
        boolean active = status == Status.ACTIVE;
        double service = active ? service(age) : 0;
        double salary = active ? required(Column.SALARY, "a salary") : 0;
        double pension = active || status == null ? 0 : required(Column.PENSION, "a pension");
        Member.Details details = details(basis);
        if (status == null) {
            return Optional.empty();
        }
        warnOfUnused(status);
        return valid
                ? Optional.of(new Member(id, status, sex, age.orElseThrow(), service, salary, pension, count, details))
                : Optional.empty();
    }

    private void warnOfUnused(Status known) {
        for (Column column : table.cells.keySet()) {
            if (!column.appliesTo(known)
                    && column != Column.SERVICE
                    && column != Column.HIRE_DATE
                    && !isEmpty(column)
                    && (column.isDate() || number(column).orElse(0) > 0)) {
                problems.warn(new Problem(
                        table.sheet.fileName(), 0, column.word(), "this is not used for " + known.word() + " members"));
            }
        }
    }

    private Member.Details details(AgeBasis basis) {
        if (!table.hasDetails) {
            return Member.Details.NONE;
        }
        OptionalDouble guarantee = number(Column.GUARANTEE_YEARS);
        if (guarantee.orElse(0) > LONGEST_GUARANTEE) {
            error(Column.GUARANTEE_YEARS, text(Column.GUARANTEE_YEARS) + " is above " + LONGEST_GUARANTEE);
        } else if (guarantee.orElse(0) % 1 != 0) {
            problems.warn(new Problem(
                    table.sheet.fileName(), 0, Column.GUARANTEE_YEARS.word(), "these are rounded to whole years"));
        }
        OptionalInt spouseAge = age(Column.SPOUSE_BIRTH_DATE, Column.SPOUSE_AGE, basis);
        OptionalDouble share = number(Column.SURVIVOR_SHARE);
        if (share.orElse(0) > 1) {
            error(
                    Column.SURVIVOR_SHARE,
                    Words.quoted(text(Column.SURVIVOR_SHARE)) + " is not a share from 0% to 100%; write 60% or 0.6");
        }
        return new Member.Details(
                code(Column.GROUP).orElse(""),
                number(Column.ACCRUED_PENSION),
                number(Column.ACCOUNT),
                spouseAge,
                share,
                guarantee.isPresent()
                        ? OptionalInt.of((int) Math.round(guarantee.getAsDouble()))
                        : OptionalInt.empty());
    }

    private OptionalInt age(Column born, Column aged, AgeBasis basis) {
        OptionalDouble stated = number(aged);
        Optional<LocalDate> birth = pastDate(born);
        double age;
        if (birth.isPresent()) {
            age = basis.age(birth.get(), date);
            // The stated age may have a fraction, or be on another basis.
            if (Math.abs(Math.floor(stated.orElse(age)) - age) > 1) {
                error(aged, "the birth date gives an age of " + (int) age + " on " + date + ", not " + text(aged));
            }
        } else if (stated.isPresent()) {
            age = stated.getAsDouble();
            if (basis == AgeBasis.CALENDAR_YEAR && age % 1 != 0) {
                error(aged, "calendar-year ages must be whole numbers");
            }
            age = Math.floor(basis == AgeBasis.NEAREST_BIRTHDAY ? age + 0.5 : age);
        } else {
            return OptionalInt.empty();
        }
        if (age > OLDEST) {
            error(birth.isPresent() ? born : aged, "the age would be above " + OLDEST);
        }
        return OptionalInt.of((int) age);
    }

    private double service(OptionalInt age) {
        boolean hired = isEmpty(Column.SERVICE) && !isEmpty(Column.HIRE_DATE);
        double service = hired
                ? pastDate(Column.HIRE_DATE)
                        .map(hire -> ChronoUnit.DAYS.between(hire, date) / DAYS_A_YEAR)
                        .orElse(0.0)
                : required(Column.SERVICE, "years of service or a hire_date");
        if (age.isPresent() && service > age.getAsInt()) {
            error(
                    hired ? Column.HIRE_DATE : Column.SERVICE,
                    (long) service + " years of service is more than the member's age, " + age.getAsInt());
        }
        return service;
    }

    private Optional<LocalDate> pastDate(Column column) {
        if (column == Column.BIRTH_DATE && table.birthYears != null) {
            Optional<LocalDate> born = table.birthYears.date(row, date);
            if (born.filter(date::isBefore).isPresent()) {
                error(column, text(column) + " is after the valuation date, " + date);
                return Optional.empty();
            }
            return born;
        }
        DateColumn dates = table.dates.get(column);
        if (dates == null || dates.isEmpty(row)) {
            // An ambiguous column has already been reported once. Its rows are invalid, with no further message.
            valid &= dates != null || !has(column);
            return Optional.empty();
        }
        if (dates.hasShortYear(row)) {
            problems.warn(new Problem(
                    table.sheet.fileName(),
                    0,
                    column.word(),
                    "years of two digits are given the century that suits each member's status"));
        }
        Optional<LocalDate> read = dates.value(row, date.getYear() - fewestYearsAgo(column));
        if (read.isEmpty() || read.get().isAfter(date)) {
            error(column, read.isEmpty() ? dates.fault(row) : read.get() + " is after the valuation date, " + date);
            return Optional.empty();
        }
        return read;
    }

    /**
     * The fewest years by which this date can precede the valuation date, which settles the century of a two-digit
     * year. A retired member is taken to be 25 to 124 years old, so in 2025 the birth year 10 is 1910.
     */
    private int fewestYearsAgo(Column column) {
        if (column == Column.HIRE_DATE || status == Status.ORPHAN) {
            return -1;
        }
        return column == Column.BIRTH_DATE && status == Status.RETIRED ? 25 : 14;
    }

    private double required(Column column, String what) {
        if (isEmpty(column)) {
            String member = status == null
                    ? "the member"
                    : (status == Status.ACTIVE || status == Status.ORPHAN ? "an " : "a ") + status.word() + " member";
            error(column, member + " needs " + what + (has(column) ? "" : ", and the file has no such column"));
        }
        return number(column).orElse(0);
    }

    private OptionalDouble number(Column column) {
        NumberColumn numbers = table.numbers.get(column);
        if (numbers == null || numbers.isEmpty(row)) {
            valid &= numbers != null || !has(column);
            return OptionalDouble.empty();
        }
        double value = numbers.value(row);
        if (Double.isNaN(value)) {
            value = middle(column);
        }
        if (value >= 0 && value <= LARGEST) {
            double yearly = table.yearly(column, value);
            return OptionalDouble.of(
                    table.hasTotals && (column.isPeriodic() || column == Column.ACCOUNT)
                            ? perPerson(column, yearly)
                            : yearly);
        }
        error(
                column,
                Double.isNaN(value)
                        ? numbers.fault(row)
                        : text(column) + (value < 0 ? " is negative" : " is too large"));
        return OptionalDouble.empty();
    }

    /** NaN if the cell is no band. Where a band of ages has two middle years, the lower is taken. */
    private double middle(Column column) {
        double middle = table.bands.getOrDefault(column, Map.of()).getOrDefault(text(column), Double.NaN);
        return column == Column.AGE ? Math.floor(middle) : middle;
    }

    private double perPerson(Column column, double total) {
        double count = number(Column.COUNT).orElse(1);
        if (count == 0 && total > 0) {
            error(column, "the row has a total, and its count is 0");
        }
        return count == 0 ? 0 : total / count;
    }

    private Optional<String> code(Column column) {
        Codes codes = Objects.requireNonNull(table.codes.get(column));
        String text = text(column);
        Optional<String> word = codes.read(text);
        if (word.isEmpty()) {
            error(column, codes.fault(text));
        }
        return word;
    }

    /** A valid row's cell as the platform stores it; empty if the column does not apply to the member's status. */
    String stored(Column column) {
        if (status == null || !column.appliesTo(status)) {
            return "";
        }
        if (column.isDate()) {
            return pastDate(column).map(LocalDate::toString).orElse("");
        }
        return switch (column) {
            case ID -> id();
            case STATUS -> status.word();
            case SEX, GROUP -> code(column).orElse("");
            default -> {
                OptionalDouble value = number(column);
                yield value.isPresent() ? Numbers.plain(value.getAsDouble()) : "";
            }
        };
    }

    private boolean has(Column column) {
        return table.cells.containsKey(column);
    }

    private boolean isEmpty(Column column) {
        Cells cells = table.cells.get(column);
        return cells == null || cells.isNoValue(row);
    }

    private String text(Column column) {
        Cells cells = table.cells.get(column);
        return cells == null ? "" : cells.text(row);
    }

    private void error(Column column, String message) {
        valid = false;
        problems.error(new Problem(table.sheet.fileName(), table.line(row), column.word(), message));
    }
}
