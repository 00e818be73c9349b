package io.congruence.formats.tables;

import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.mortality.LifeTable;
import io.congruence.engine.mortality.YearlyRates;
import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Study;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problems;
import io.congruence.formats.tables.TableChoice.Years;
import io.congruence.formats.tables.TableFile.Cell;
import io.congruence.formats.tables.TableFile.Table;
import java.time.LocalDate;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Converts a table of rates of death q(x), or of survivors l(x), into the engine's mortality. From survivors, q(x) = 1
 * - l(x + 1) / l(x).
 */
record MortalityUse(TableUse use, Table table, boolean survivors, Problems problems) {
    /** A table that stops before this age is one for working lives, and cannot value a life pension. */
    private static final int OLD_AGE = 100;

    private static final int OLDEST = 150;

    DeathRates byAge() {
        NavigableMap<Integer, Cell> byAge = new TreeMap<>();
        table.values().forEach(cell -> byAge.put(cell.keys().get(0), cell));
        NavigableMap<Integer, Double> rates = closed(byAge);
        return new LifeTable(
                rates.firstKey(),
                rates.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    DeathRates byYear(Years kind, LocalDate date, AgeBasis basis) {
        NavigableMap<Integer, NavigableMap<Integer, Cell>> cells = new TreeMap<>();
        for (Cell cell : table.values()) {
            // One published table names its axes in the wrong order, so the year is told by its size.
            int year = Collections.max(cell.keys());
            if (year < 1700 || year > 2300) {
                throw use.refusal(cell.line(), "neither of " + cell.keys() + " is a year");
            }
            cells.computeIfAbsent(year, unused -> new TreeMap<>()).put(Collections.min(cell.keys()), cell);
        }
        use.requireConsecutive(cells, "the year ");
        NavigableMap<Integer, NavigableMap<Integer, Double>> rates = new TreeMap<>();
        cells.forEach((year, byAge) -> rates.put(year, closed(byAge)));
        int firstYear = Study.firstYear(date);
        // At their last birthday, people are on average half a year older than their age.
        int bornAtAgeZero = (basis == AgeBasis.LAST_BIRTHDAY ? date.minusMonths(6) : date).getYear();
        int firstAge = rates.lastEntry().getValue().firstKey();
        int lastAge =
                rates.values().stream().mapToInt(NavigableMap::lastKey).max().orElseThrow();
        if (kind == Years.CALENDAR && firstYear < rates.firstKey()) {
            throw use.refusal(
                    0, "the table starts in " + rates.firstKey() + ", and rates are needed from " + firstYear);
        }
        problems.warn(use.problem(
                0,
                (kind == Years.BIRTH ? "people born after " : "years after ") + rates.lastKey()
                        + " take the rates of that year"));
        double[][] byAge = new double[lastAge - firstAge + 1][Math.max(1, rates.lastKey() + lastAge + 2 - firstYear)];
        for (int age = firstAge; age <= lastAge; age++) {
            for (int n = 0; n < byAge[0].length; n++) {
                int year = Math.max(
                        rates.firstKey(),
                        Math.min(rates.lastKey(), kind == Years.BIRTH ? bornAtAgeZero + n - age : firstYear + n));
                NavigableMap<Integer, Double> own = Objects.requireNonNull(rates.get(year));
                if (age < own.firstKey()) {
                    throw use.refusal(
                            0,
                            "the table has no rate for age " + age + " under " + year + ", which the year "
                                    + (firstYear + n) + " needs");
                }
                byAge[age - firstAge][n] = own.getOrDefault(age, 1.0);
            }
        }
        return new YearlyRates(firstAge, firstYear, byAge);
    }

    /**
     * Rates of death by age that end with q = 1. If the table's last rate is lower, an age with q = 1 is added, with a
     * warning.
     */
    private NavigableMap<Integer, Double> closed(NavigableMap<Integer, Cell> cells) {
        if (cells.firstKey() < 0 || cells.lastKey() > OLDEST) {
            throw use.refusal(0, "ages must be from 0 to " + OLDEST);
        }
        use.requireConsecutive(cells, "age ");
        NavigableMap<Integer, Double> rates = survivors ? ofSurvivors(cells) : ofDeaths(cells);
        if (table.origin().openBelow() && !survivors) {
            double first = rates.firstEntry().getValue();
            IntStream.range(0, rates.firstKey()).forEach(age -> rates.put(age, first));
        }
        int last = rates.lastKey();
        if (rates.lastEntry().getValue() < 1) {
            if (last < OLD_AGE) {
                throw use.refusal(
                        0,
                        "the table stops at age " + last + " with a rate below 1, so it cannot value a life pension");
            }
            problems.warn(use.problem(0, "the table is closed with a rate of 1 at age " + (last + 1)));
            rates.put(last + 1, 1.0);
        }
        return rates;
    }

    private NavigableMap<Integer, Double> ofDeaths(NavigableMap<Integer, Cell> cells) {
        NavigableMap<Integer, Double> rates = new TreeMap<>();
        cells.forEach((age, cell) -> {
            if (cell.value() < 0 || cell.value() > 1) {
                throw use.refusal(
                        cell.line(), Numbers.plain(cell.value()) + " is not a probability; " + use.sayValues());
            }
            rates.put(age, cell.value());
        });
        if (rates.firstEntry().getValue() > rates.lastEntry().getValue()) {
            throw use.refusal(
                    0,
                    "the values fall with age, as survivors or survival probabilities do, and not as rates of death; "
                            + use.sayValues());
        }
        return rates;
    }

    private NavigableMap<Integer, Double> ofSurvivors(NavigableMap<Integer, Cell> cells) {
        NavigableMap<Integer, Double> rates = new TreeMap<>();
        cells.tailMap(cells.firstKey(), false).forEach((age, cell) -> {
            double before = Objects.requireNonNull(cells.get(age - 1)).value();
            if (cell.value() > before || cell.value() < 0) {
                throw use.refusal(
                        cell.line(), "the value rises with age or is negative, so it is not a number of survivors");
            }
            rates.put(age - 1, YearlyRates.between(before, cell.value()));
        });
        if (rates.isEmpty()) {
            throw use.refusal(0, "a table of survivors needs two ages or more");
        }
        return rates;
    }
}
