package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tables.TableChoice.Values;
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Table;
import io.congruence.formats.tabular.ReadingLog;
import io.congruence.formats.tabular.Scale;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;

/** Decides in which unit a table's values are, and which function of a life table they are. The user's setting comes first, and then the header. */
record TableValues(TableFile file, TableChoice choice, Table table, Problems problems) {
    private static final Pattern OTHER_UNIT =
            Pattern.compile("%|\u2030|1[,.' ]?000|(pro|per|pour)[ -]?(mille?|thousand|cent|zent)");
    private static final Pattern TIMES_THOUSAND =
            Pattern.compile("(?<![\\d,.'])1[,.' ]?000 ?[*x\u00d7\u00b7]? ?[qm]|[*x\u00d7] ?1[,.' ]?000(?![,.' ]?\\d)");

    /** From this age on, no table has fewer than {@link #LEAST_AT_OLD_AGE} of the living die in a year. */
    private static final int OLD_AGE = 100;

    private static final double LEAST_AT_OLD_AGE = 0.2;

    /** Up to that age, one-year survival stays above this. The share of a cohort that is still alive falls far below it. */
    private static final double LEAST_SURVIVAL = 0.3;

    private static final Map<Values, LifeFunction> FUNCTIONS = Map.of(
            Values.PROBABILITIES,
            LifeFunction.DEATH,
            Values.CENTRAL_RATES,
            LifeFunction.CENTRAL_RATE,
            Values.SURVIVAL,
            LifeFunction.SURVIVAL,
            Values.SURVIVORS,
            LifeFunction.SURVIVORS);

    Optional<LifeFunction> stated() {
        return choice.values().map(FUNCTIONS::get);
    }

    /** The values as decimals. Throws {@link BadInput} if the unit is in doubt. */
    Table perUnit() {
        Scale scale = scale();
        return changed(table, scale::toDecimal);
    }

    private Scale scale() {
        if (choice.values().isPresent() && (stated().isEmpty() || stated().get() == LifeFunction.SURVIVORS)) {
            Scale scale = switch (choice.values().get()) {
                case PERCENT -> Scale.PERCENT;
                case PER_MILLE -> Scale.PER_MILLE;
                default -> Scale.DECIMAL;
            };
            if (scale != Scale.DECIMAL && table.signed()) {
                throw refusal("the values have their own signs for percent or per mille; remove " + setting());
            }
            note(Words.of(choice.values().get()) + ", as " + setting() + " says");
            return scale;
        }
        if (table.scalingFactor() != 0) {
            throw refusal("the table has a scaling factor of " + table.scalingFactor() + "; " + sayValues());
        }
        if (!file.contentType().isEmpty()
                || table.signed()
                || LifeFunction.of(table, file).equals(Optional.of(LifeFunction.SURVIVORS))) {
            return Scale.DECIMAL;
        }
        Optional<Scale> named =
                named(table.description()).or(() -> named(file.comments())).filter(scale -> scale != Scale.DECIMAL);
        if (named.isPresent() && table.values().stream().anyMatch(cell -> Math.abs(cell.value()) > 1)) {
            note(Words.of(named.get()) + ", as the header or the title says");
            return named.get();
        }
        if (named(table.description()).isPresent()
                ? named.isPresent()
                : OTHER_UNIT
                        .matcher(Words.folded(table.description() + " " + file.comments()))
                        .find()) {
            throw refusal("the header or the title speaks of percent or per mille, and the values could be decimals; "
                    + sayValues());
        }
        return Scale.DECIMAL;
    }

    private static Optional<Scale> named(String text) {
        return TIMES_THOUSAND.matcher(Words.folded(text)).find() ? Optional.of(Scale.PER_MILLE) : Scale.in(text);
    }

    /** What the values are as mortality. Throws {@link BadInput} if they are none, or contradict what is said of them. */
    LifeFunction function(Table perUnit) {
        Optional<LifeFunction> headed = LifeFunction.of(table, file);
        LifeFunction function = stated().or(() -> headed).orElse(LifeFunction.DEATH);
        String header = Words.quoted(table.description());
        if (function == LifeFunction.OTHER) {
            throw refusal(header + " is not a column of q, m, p or l; choose another in "
                    + choice.conventions().setting("table") + ", or " + sayValues());
        }
        if (table.origin().banded()
                && function != LifeFunction.CENTRAL_RATE
                && (function == LifeFunction.SURVIVORS || stated().isEmpty())) {
            throw refusal(
                    "the ages are in bands, so a value may be for a year or for the whole band; if each is a yearly probability of death, set "
                            + setting() + " to probabilities");
        }
        double first = perUnit.values().get(0).value();
        int last = lastAge(perUnit);
        boolean cumulative = perUnit.values().stream()
                .anyMatch(cell -> age(cell) <= OLD_AGE && age(cell) < last && cell.value() < LEAST_SURVIVAL * first);
        if (function == LifeFunction.SURVIVAL && stated().isEmpty() && cumulative) {
            throw refusal(header + " falls as the share still alive does, and not as one-year survival; set "
                    + setting() + " to survivors or survival");
        }
        if (function == LifeFunction.SURVIVORS
                && !cumulative
                && first < 1
                && (headed.equals(Optional.of(LifeFunction.SURVIVAL)) || (last > OLD_AGE && first > LEAST_SURVIVAL))) {
            throw refusal("the values are one-year survival probabilities by their "
                    + (headed.isPresent() ? "header or " : "") + "size, and not survivors; set " + setting()
                    + " to survival");
        }
        return function;
    }

    /** Central rates and survival as probabilities of death. Survivors are left as they are. */
    Table deaths(Table perUnit, LifeFunction function) {
        return switch (function) {
            case CENTRAL_RATE -> {
                String rule = "central death rates m, and converted by q = 1 - exp(-m)";
                note(rule);
                if (stated().isEmpty()) {
                    warn((table.description().isEmpty() ? "the table" : Words.quoted(table.description()))
                            + " is read as " + rule + "; if it holds q, set " + setting() + " to probabilities");
                }
                yield changed(sized(perUnit), m -> -Math.expm1(-m));
            }
            case SURVIVAL -> {
                note("one-year survival probabilities p, and converted by q = 1 - p");
                yield changed(
                        perUnit, p -> BigDecimal.ONE.subtract(Numbers.exact(p)).doubleValue());
            }
            case SURVIVORS -> {
                note("survivors l, and converted by q(x) = 1 - l(x + 1) / l(x)");
                yield perUnit;
            }
            case DEATH, OTHER -> sized(perUnit);
        };
    }

    /** A table that rises to old age shows its unit by its size there, since a factor of ten leaves the plausible range. */
    private Table sized(Table rates) {
        int last = lastAge(rates);
        DoubleSummaryStatistics oldest = rates.values().stream()
                .filter(cell -> age(cell) >= last - 1)
                .mapToDouble(Cell::value)
                .summaryStatistics();
        if (last >= OLD_AGE
                && !table.signed()
                && (choice.values().isEmpty() || stated().isPresent())
                && rates.values().equals(table.values())) {
            for (Scale scale : List.of(Scale.PERCENT, Scale.PER_MILLE)) {
                if (scale.toDecimal(oldest.getMin()) >= LEAST_AT_OLD_AGE
                        && rates.values().stream().allMatch(cell -> scale.toDecimal(cell.value()) <= 1)) {
                    warn("the rates rise to " + Numbers.plain(oldest.getMax()) + " at age " + last
                            + ", so they are read as " + Words.of(scale) + "; " + setting() + " decides");
                    note(Words.of(scale) + ", by the size of the values");
                    return changed(rates, scale::toDecimal);
                }
            }
        }
        return rates;
    }

    private static int age(Cell cell) {
        return Collections.min(cell.keys());
    }

    private static int lastAge(Table rates) {
        return rates.values().stream().mapToInt(TableValues::age).max().orElseThrow();
    }

    private static Table changed(Table table, DoubleUnaryOperator change) {
        return table.with(
                table.axes(),
                table.values().stream()
                        .map(cell -> new Cell(cell.keys(), change.applyAsDouble(cell.value()), cell.line()))
                        .toList());
    }

    private void note(String words) {
        ReadingLog.latest(file.file()).ifPresent(reading -> reading.note("the values are read as " + words));
    }

    String sayValues() {
        return "set " + setting()
                + " to per-unit, percent or per-mille, or for mortality to probabilities, central-rates, survival or survivors";
    }

    private String setting() {
        return choice.conventions().setting("values");
    }

    private void warn(String message) {
        problems.warn(new Problem(file.file(), 0, "", message));
    }

    private BadInput refusal(String message) {
        return new BadInput(file.file(), 0, message);
    }
}
