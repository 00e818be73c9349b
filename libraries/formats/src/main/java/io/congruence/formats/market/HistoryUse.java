package io.congruence.formats.market;

import io.congruence.engine.calibration.History;
import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import io.congruence.formats.market.HistoryFile.Series;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Extracts a series from a history file for a window of months, as rates or as changes, ready for calibration.
 *
 * @param unit of rates, returns and dividend yields. If empty, it is inferred from their size and header, and a series
 *     that could be either is refused
 */
public record HistoryUse(HistoryFile file, Optional<YearMonth> from, Optional<YearMonth> to, Optional<Unit> unit) {
    /** How a rate is written. */
    public enum Unit {
        PERCENT,
        DECIMAL
    }

    /** What a column holds. */
    public enum Values {
        LEVELS,
        RETURNS,
        LOG_RETURNS,
        RATES
    }

    /** A column of yearly dividends: amounts for one unit of the index, or else yields. */
    public record Dividends(String column, boolean areYields) {}

    public HistoryUse withoutUnit() {
        return new HistoryUse(file, from, to, Optional.empty());
    }

    /**
     * Chooses a column: the one named; failing that the file's only one; failing that the only one whose header matches
     * the pattern {@code usual}.
     */
    public String column(Optional<String> named, String usual) {
        List<String> all = file.headers();
        List<String> likely = all.size() == 1
                ? all
                : all.stream()
                        .filter(header -> Words.key(header).matches(usual))
                        .toList();
        if (named.isEmpty() && likely.size() != 1) {
            throw new BadInput(file.name, 0, "name the column, one of: " + String.join(", ", all));
        }
        return named.orElseGet(() -> likely.get(0));
    }

    /**
     * Interest rates as decimals. Zero and negative ones are refused, because the Cox-Ingersoll-Ross model cannot
     * produce them.
     */
    public History positiveRates(String column) {
        Series rates = scaled(file.series(column));
        return history(rates, span(List.of(rates)), 0, "CIR needs rates above zero");
    }

    /** The changes from one step to the next: log returns for levels and returns, and differences for rates. */
    public History changes(String column, Values kind, Optional<Dividends> dividends) {
        if (kind == Values.LEVELS) {
            return ofLevels(withoutPadding(file.series(column)), dividends);
        }
        if (dividends.isPresent()) {
            throw new BadInput(file.name, 0, "dividends can be added only to levels");
        }
        Series series = scaled(file.series(column));
        History history = history(
                series,
                span(List.of(series)),
                kind == Values.RETURNS ? -1 : Double.NEGATIVE_INFINITY,
                "a return must be above -100%");
        if (kind == Values.RATES) {
            return history.differences();
        }
        return kind == Values.LOG_RETURNS
                ? history
                : new History(
                        history.last(),
                        history.monthsPerStep(),
                        history.values().stream().map(Math::log1p).toList());
    }

    /** Warns that a price index is about to be taken for a total return. */
    public void warnOfUnusedDividends() {
        file.headers().stream()
                .filter(header -> Words.key(header).startsWith("divid"))
                .findFirst()
                .ifPresent(header -> file.problems.warn(new Problem(
                        file.name,
                        0,
                        header,
                        "dividends are left out; for a total return give --dividends or --dividend-yield")));
    }

    private History ofLevels(Series levels, Optional<Dividends> dividends) {
        String levelsOnly = "a level must be above zero; if these are returns, say so with --values";
        if (dividends.isEmpty()) {
            if (unit.isPresent()) {
                throw new BadInput("--unit", 0, "this has no effect on levels");
            }
            return history(levels, span(List.of(levels)), 0, levelsOnly).logReturns(t -> 0);
        }
        boolean yields = dividends.get().areYields();
        Series read = withoutPadding(file.series(dividends.get().column()));
        Series paid = yields ? scaled(read) : read;
        List<YearMonth> months = span(List.of(levels, paid));
        History prices = history(levels, months, 0, levelsOnly);
        double[] amounts = history(paid, months, -Double.MIN_VALUE, "a dividend cannot be negative")
                .toArray();
        return prices.logReturns(
                t -> yields ? amounts[t] : amounts[t] / prices.values().get(t));
    }

    /** Drops trailing zeros, which some publishers write for the latest months that they do not have yet. */
    private static Series withoutPadding(Series series) {
        while (!series.values().isEmpty() && series.values().lastEntry().getValue() == 0) {
            series.values().pollLastEntry();
        }
        return series;
    }

    private Series scaled(Series series) {
        double largest =
                series.values().values().stream().mapToDouble(Math::abs).max().orElse(0);
        boolean percent = unit.map(Unit.PERCENT::equals)
                .orElse(largest > 1 || Words.key(series.header()).matches(".*(%|pct|percent).*"));
        if (unit.isEmpty() && !series.signed()) {
            if (!percent && largest > 0.5) {
                throw new BadInput(List.of(new Problem(
                        file.name, 0, series.header(), "the values could be percent or decimals; give --unit")));
            }
            file.problems.warn(new Problem(
                    file.name,
                    0,
                    series.header(),
                    "the values are read as " + (percent ? "percent" : "decimals") + "; --unit decides"));
        }
        if (percent && !series.signed()) {
            series.values()
                    .replaceAll((month, value) ->
                            Numbers.exact(value).movePointLeft(2).doubleValue());
        }
        return series;
    }

    /** Every step from the first to the last month that all the series have, within the window. */
    private List<YearMonth> span(List<Series> all) {
        List<YearMonth> window = file.months().stream()
                .filter(month -> !month.isBefore(from.orElse(month)) && !month.isAfter(to.orElse(month)))
                .toList();
        List<YearMonth> known = window.stream()
                .filter(month -> all.stream().allMatch(series -> series.values().containsKey(month)))
                .toList();
        if (known.size() < 2) {
            throw new BadInput(
                    file.name,
                    0,
                    "the history is too short: it has " + known.size() + " values in the months asked for");
        }
        YearMonth first = known.get(0);
        YearMonth last = known.get(known.size() - 1);
        long step = IntStream.range(1, window.size())
                .mapToLong(i -> window.get(i - 1).until(window.get(i), ChronoUnit.MONTHS))
                .min()
                .orElseThrow();
        if (12 % step != 0) {
            throw new BadInput(file.name, 0, "the rows are " + step + " months apart, which does not divide a year");
        }
        // One missing step at the start is normal: a series of returns has no value for its first month.
        if (first.minusMonths(step).isAfter(from.orElse(window.get(0)))
                || !last.plusMonths(step).isAfter(to.orElse(window.get(window.size() - 1)))) {
            file.problems.warn(new Problem(file.name, 0, "", "there are values only from " + first + " to " + last));
        }
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(step))
                .toList();
    }

    private History history(Series series, List<YearMonth> months, double above, String otherwise) {
        for (YearMonth month : months) {
            Double value = series.values().get(month);
            if (value == null || value <= above) {
                file.problems.error(file.at(
                        month,
                        series.header(),
                        (value == null
                                        ? month + " is missing"
                                        : "the value of " + month + " is " + Numbers.plain(value) + ", and "
                                                + otherwise)
                                + "; --from and --to choose a stretch without it"));
            }
        }
        file.problems.refuseIfAny();
        return new History(
                months.get(months.size() - 1),
                (int) months.get(0).until(months.get(1), ChronoUnit.MONTHS),
                months.stream()
                        .map(month -> Objects.requireNonNull(series.values().get(month)))
                        .toList());
    }
}
