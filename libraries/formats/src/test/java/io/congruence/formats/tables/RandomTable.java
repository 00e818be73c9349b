package io.congruence.formats.tables;

import io.congruence.formats.InputFile;
import io.congruence.formats.Words;
import io.congruence.formats.members.Workbooks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A synthetic life table, written with a random layout, function, unit, surroundings and file format. */
final class RandomTable {
    static final List<String> SEXES = List.of("Males", "Females");
    static final int LAST_AGE = 105;

    private enum Layout {
        WIDE,
        TWO_HEADER_ROWS,
        OWN_AGES,
        STACKED,
        LONG
    }

    private enum Column {
        Q,
        P,
        M,
        L
    }

    final int[] firstAge = new int[2];
    final List<List<Object>> rows = new ArrayList<>();
    final InputFile file;

    private final Random random;
    private final double level;
    private final Column function;
    private final int shift;
    private final boolean unitInRow;
    private final String unit;
    private final String noValue;
    private final boolean openAge;

    RandomTable(Random random) {
        this.random = random;
        level = 0.2 + 0.1 * random.nextDouble();
        Arrays.setAll(firstAge, sex -> 97 + random.nextInt(5));
        function = oneOf(Column.Q, Column.Q, Column.P, Column.M, Column.L);
        shift = function == Column.L ? 0 : oneOf(0, 0, 2, 3);
        // Only a rate of death shows its unit by its size.
        unit = shift == 0 || (function == Column.Q && random.nextInt(4) == 0)
                ? ""
                : shift == 2 ? oneOf("%", "percent") : oneOf("per 1000", "per mille");
        unitInRow = !unit.isEmpty() && random.nextBoolean();
        noValue = oneOf("", "", "..", ":", "ND", "-");
        openAge = random.nextBoolean();
        lay(oneOf(Layout.values()));
        surround();
        file = new InputFile("t", bytes());
    }

    @SafeVarargs
    private <T> T oneOf(T... options) {
        return options[random.nextInt(options.length)];
    }

    double q(int sex, int age) {
        return age == LAST_AGE ? 1 : (level - 0.03 * sex) * Math.pow(1.08, age - 97);
    }

    private Object value(int sex, int age) {
        if (age < firstAge[sex] || age > LAST_AGE) {
            return noValue;
        }
        double value = switch (function) {
            case Q -> q(sex, age);
            case P -> 1 - q(sex, age);
            case M -> age == LAST_AGE ? 1e3 : -Math.log(1 - q(sex, age));
            case L ->
                IntStream.range(firstAge[sex], age)
                        .mapToDouble(younger -> 1 - q(sex, younger))
                        .reduce(1e5, (alive, p) -> alive * p);
        };
        return BigDecimal.valueOf(value).setScale(8, RoundingMode.HALF_UP).movePointRight(shift);
    }

    private Object age(int age) {
        return age > LAST_AGE ? "" : age == LAST_AGE && openAge ? age + "+" : age;
    }

    private void row(Object... cells) {
        rows.add(new ArrayList<>(List.of(cells)));
    }

    private void units(Object... cells) {
        if (unitInRow) {
            row(cells);
        }
    }

    private void lay(Layout layout) {
        String name = Words.of(function) + "x" + (unit.isEmpty() || unitInRow ? "" : " (" + unit + ")");
        String age = oneOf("Age", "age", "x", "Alter");
        int youngest = Math.min(firstAge[0], firstAge[1]);
        switch (layout) {
            case WIDE, TWO_HEADER_ROWS -> {
                if (layout == Layout.WIDE) {
                    row(oneOf(age, ""), "Males " + name, "Females " + name);
                } else {
                    row(oneOf("", "Age"), "Males", "Females");
                    row(age, name, name);
                }
                units("", unit, unit);
                IntStream.rangeClosed(youngest, LAST_AGE).forEach(x -> row(age(x), value(0, x), value(1, x)));
            }
            case OWN_AGES -> {
                row(age, "Males " + name, "", age, "Females " + name);
                units("", unit, "", "", unit);
                IntStream.rangeClosed(0, LAST_AGE - youngest)
                        .forEach(n -> row(
                                age(firstAge[0] + n),
                                value(0, firstAge[0] + n),
                                "",
                                age(firstAge[1] + n),
                                value(1, firstAge[1] + n)));
            }
            case STACKED ->
                IntStream.range(0, 2).forEach(sex -> {
                    row();
                    row(SEXES.get(sex));
                    row(age, name);
                    units("", unit);
                    IntStream.rangeClosed(firstAge[sex], LAST_AGE).forEach(x -> row(age(x), value(sex, x)));
                });
            case LONG -> {
                row("Sex", age, name);
                units("", "", unit);
                IntStream.rangeClosed(youngest, LAST_AGE)
                        .forEach(x -> IntStream.range(0, 2).forEach(sex -> row(SEXES.get(sex), age(x), value(sex, x))));
            }
        }
    }

    private void surround() {
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        if (random.nextInt(3) == 0) {
            List<Object> noted = rows.get(rows.size() - 2);
            noted.addAll(Collections.nCopies(width + 1 - noted.size(), ""));
            noted.add("smoothed in 2020");
        }
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Synthetic life table"), List.of("Published:", "2024-01-31"), List.of()));
        }
        if (random.nextBoolean()) {
            rows.addAll(List.of(List.of(), List.of("Source: invented")));
        }
        if (random.nextInt(4) == 0) {
            rows.replaceAll(
                    row -> Stream.<Object>concat(Stream.of(""), row.stream()).toList());
        }
    }

    private byte[] bytes() {
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        String format = oneOf(",", ";", "\t", "quoted", "spaces", "workbook");
        if (format.equals("workbook")) {
            return Workbooks.of(Map.of("Table", rows));
        }
        boolean padded = random.nextBoolean();
        boolean comma = format.equals(";") && random.nextBoolean();
        String side = oneOf("", "-");
        return rows.stream()
                .map(row -> {
                    List<String> cells = IntStream.range(0, padded ? width : row.size())
                            .mapToObj(column -> column < row.size() ? row.get(column) : "")
                            .map(cell -> cell instanceof BigDecimal number
                                    ? number.toPlainString().replace('.', comma ? ',' : '.')
                                    : cell.toString())
                            .toList();
                    return switch (format) {
                        case "spaces" ->
                            cells.stream()
                                    .map(cell -> String.format("%" + side + "26s", cell))
                                    .collect(Collectors.joining());
                        case "quoted" -> '"' + String.join(",", cells) + '"';
                        default -> String.join(format, cells);
                    };
                })
                .collect(Collectors.joining(oneOf("\n", "\r\n")))
                .getBytes(StandardCharsets.UTF_8);
    }
}
