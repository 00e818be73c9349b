package io.congruence.formats.members;

import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Reads one row of a member file, reporting each of its faults. */
final class MemberRow {
    private static final int OLDEST = 130;
    private static final int LONGEST_GUARANTEE = 50;
    private static final double DAYS_A_YEAR = 365.25;

    private final String file;
    private final Header header;
    private final Row row;
    private final LocalDate date;
    private final Problems problems;
    private boolean sound = true;

    MemberRow(String file, Header header, Row row, LocalDate date, Problems problems) {
        this.file = file;
        this.header = header;
        this.row = row;
        this.date = date;
        this.problems = problems;
    }

    /** A file without ids names each member by its line. */
    String id() {
        return header.has(Column.ID) ? cell(Column.ID) : Integer.toString(row.line());
    }

    Optional<Member> read(AgeBasis basis) {
        if (!header.fits(row)) {
            problems.error(new Problem(
                    file,
                    row.line(),
                    "",
                    "the row has " + row.cells().size() + " cells and the header " + header.width()
                            + "; write numbers without commas, as 84250.50"));
            return Optional.empty();
        }
        if (id().isEmpty()) {
            error(Column.ID, "the id is missing");
        }
        Optional<Status> status = status();
        Sex sex = sex();
        OptionalInt age = age(Column.BIRTH_DATE, Column.AGE, basis);
        double count = header.has(Column.COUNT) ? required(Column.COUNT, "the count is missing") : 1;
        double service = 0;
        double salary = 0;
        double pension = 0;
        if (status.equals(Optional.of(Status.ACTIVE))) {
            service = service(age);
            salary = required(Column.SALARY, "an active member needs a salary");
            if (number(Column.PENSION).orElse(0) > 0) {
                problems.warn(new Problem(file, 0, "pension", "the pensions of active members are not used"));
            }
        } else if (status.isPresent()) {
            pension = required(Column.PENSION, "a " + status.get().word() + " member needs a pension");
            if (number(Column.SALARY).orElse(0) > 0) {
                problems.warn(
                        new Problem(file, 0, "salary", "the salaries of members who are not active are not used"));
            }
        }
        status.ifPresent(this::warnOfUnusedDetails);
        Member.Details details = details(basis);
        return sound
                ? Optional.of(new Member(
                        id(), status.orElseThrow(), sex, age.orElseThrow(), service, salary, pension, count, details))
                : Optional.empty();
    }

    private void warnOfUnusedDetails(Status status) {
        Map<Column, Boolean> used = new EnumMap<>(Column.class);
        List.of(Column.ACCRUED_PENSION, Column.ACCOUNT).forEach(column -> used.put(column, status == Status.ACTIVE));
        List.of(Column.SPOUSE_BIRTH_DATE, Column.SPOUSE_AGE, Column.SURVIVOR_SHARE)
                .forEach(column -> used.put(column, status == Status.RETIRED || status == Status.DISABLED));
        used.put(Column.GUARANTEE_YEARS, status == Status.RETIRED);
        used.forEach((column, isUsed) -> {
            if (!isUsed && !cell(column).isEmpty()) {
                problems.warn(
                        new Problem(file, 0, column.word(), "this is not used for " + status.word() + " members"));
            }
        });
    }

    private Member.Details details(AgeBasis basis) {
        OptionalDouble guarantee = atMost(Column.GUARANTEE_YEARS, LONGEST_GUARANTEE);
        if (guarantee.orElse(0) % 1 != 0) {
            problems.warn(new Problem(file, 0, Column.GUARANTEE_YEARS.word(), "these are rounded to whole years"));
        }
        return new Member.Details(
                cell(Column.GROUP),
                number(Column.ACCRUED_PENSION),
                number(Column.ACCOUNT),
                spouseAge(basis),
                survivorShare(),
                guarantee.stream().mapToInt(years -> (int) Math.round(years)).findFirst());
    }

    private OptionalInt spouseAge(AgeBasis basis) {
        if (cell(Column.SPOUSE_BIRTH_DATE).isEmpty() && cell(Column.SPOUSE_AGE).isEmpty()) {
            return OptionalInt.empty();
        }
        return age(Column.SPOUSE_BIRTH_DATE, Column.SPOUSE_AGE, basis);
    }

    private OptionalDouble survivorShare() {
        String text = cell(Column.SURVIVOR_SHARE);
        Optional<BigDecimal> share = Numbers.rate(text).filter(rate -> rate.signum() >= 0 && rate.doubleValue() <= 1);
        if (!text.isEmpty() && share.isEmpty()) {
            error(Column.SURVIVOR_SHARE, Words.quoted(text) + " is not a share from 0% to 100%; write 60% or 0.6");
        }
        return share.stream().mapToDouble(BigDecimal::doubleValue).findFirst();
    }

    private OptionalDouble atMost(Column column, int most) {
        OptionalDouble value = number(column);
        if (value.orElse(0) > most) {
            error(column, cell(column) + " is above " + most);
        }
        return value;
    }

    private Optional<Status> status() {
        if (!header.has(Column.STATUS)) {
            return Optional.of(Status.RETIRED);
        }
        String text = cell(Column.STATUS);
        for (Status status : Status.values()) {
            if (status.name().equalsIgnoreCase(text)) {
                return Optional.of(status);
            }
        }
        List<String> known = Arrays.stream(Status.values()).map(Status::word).toList();
        error(Column.STATUS, Words.quoted(text) + " is not a status; " + Words.suggestion(text, known));
        return Optional.empty();
    }

    private Sex sex() {
        String text = cell(Column.SEX);
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "m", "male" -> Sex.MALE;
            case "f", "female" -> Sex.FEMALE;
            case "" -> Sex.UNKNOWN;
            default -> {
                error(Column.SEX, Words.quoted(text) + " is not a sex; write M or F, or leave it empty");
                yield Sex.UNKNOWN;
            }
        };
    }

    private OptionalInt age(Column born, Column aged, AgeBasis basis) {
        OptionalDouble stated = number(aged);
        double age;
        if (!cell(born).isEmpty()) {
            Optional<LocalDate> birth = pastDate(born);
            if (birth.isEmpty()) {
                return OptionalInt.empty();
            }
            age = basis.age(birth.get(), date);
            if (Math.abs(stated.orElse(age) - age) > 1) {
                error(aged, "the birth date gives an age of " + (int) age + " on " + date + ", not " + cell(aged));
            }
        } else if (stated.isPresent()) {
            age = stated.getAsDouble();
            if (basis == AgeBasis.CALENDAR_YEAR && age % 1 != 0) {
                error(aged, "calendar-year ages must be whole numbers");
            }
            age = Math.floor(basis == AgeBasis.NEAREST_BIRTHDAY ? age + 0.5 : age);
        } else {
            if (cell(aged).isEmpty()) {
                error(header.has(aged) ? aged : born, "the member needs a birth date or an age");
            }
            return OptionalInt.empty();
        }
        if (age > OLDEST) {
            error(cell(born).isEmpty() ? aged : born, "the age would be above " + OLDEST);
        }
        return OptionalInt.of((int) age);
    }

    private double service(OptionalInt age) {
        boolean hired =
                cell(Column.SERVICE).isEmpty() && !cell(Column.HIRE_DATE).isEmpty();
        double service = hired
                ? pastDate(Column.HIRE_DATE)
                        .map(hire -> ChronoUnit.DAYS.between(hire, date) / DAYS_A_YEAR)
                        .orElse(0.0)
                : required(Column.SERVICE, "an active member needs years of service or a hire_date");
        if (age.isPresent() && service > age.getAsInt()) {
            error(
                    hired ? Column.HIRE_DATE : Column.SERVICE,
                    (int) service + " years of service is more than the member's age, " + age.getAsInt());
        }
        return service;
    }

    private Optional<LocalDate> pastDate(Column column) {
        try {
            LocalDate parsed = LocalDate.parse(cell(column));
            if (!parsed.isAfter(date)) {
                return Optional.of(parsed);
            }
            error(column, parsed + " is after the valuation date, " + date);
        } catch (DateTimeParseException e) {
            error(column, Words.quoted(cell(column)) + " is not a date that exists, written YYYY-MM-DD");
        }
        return Optional.empty();
    }

    private double required(Column column, String ifMissing) {
        if (cell(column).isEmpty()) {
            error(column, ifMissing);
        }
        return number(column).orElse(0);
    }

    private OptionalDouble number(Column column) {
        String text = cell(column);
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        Optional<BigDecimal> value = Numbers.decimal(text);
        if (value.isEmpty()) {
            error(column, Words.quoted(text) + " is not a number; write digits and a decimal point only, as 84250.50");
        } else if (value.get().signum() < 0) {
            error(column, text + " is negative");
        } else {
            return OptionalDouble.of(value.get().doubleValue());
        }
        return OptionalDouble.empty();
    }

    private String cell(Column column) {
        return header.cell(row, column);
    }

    private void error(Column column, String message) {
        sound = false;
        problems.error(new Problem(file, row.line(), column.word(), message));
    }
}
