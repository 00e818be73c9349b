package io.congruence.formats.market;

import io.congruence.engine.calibration.History;
import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Extracts a series from a history file for a window of months, as rates or as changes, ready for calibration.
 *
 * @param unit of rates, returns and dividend yields. If empty, it is inferred from their size and header, and a series
 *     that could be either is refused
 */
public record HistoryUse(
        HistoryFile file, Optional<YearMonth> from, Optional<YearMonth> to, Optional<Unit> unit, Dating dating) {
    private static final String ADJUSTED_CLOSE = "adj(usted)?[._]?(close|price)\\**|close[._]?adj(usted)?";
    private static final String TOTAL_RETURN = ADJUSTED_CLOSE + "|.*total_?return.*";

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
        RATES,

        /** One plus each step's return. */
        FACTORS,

        /** Each row's change over the twelve months up to it, as inflation is published. One row a year is used. */
        YEARLY_CHANGES
    }

    /** What a series measures, which decides what is plausible for it. */
    public enum Subject {
        PRICES,
        EQUITIES,
        ANY
    }

    /** A column of yearly dividends: amounts for one unit of the index, or else yields. */
    public record Dividends(String column, boolean areYields) {}

    /** With dates as they are written, and each month's last value of a daily history. */
    public HistoryUse(HistoryFile file, Optional<YearMonth> from, Optional<YearMonth> to, Optional<Unit> unit) {
        this(file, from, to, unit, Dating.AS_WRITTEN);
    }

    public HistoryUse withoutUnit() {
        return new HistoryUse(file, from, to, Optional.empty(), dating);
    }

    /** Takes each value for the close of the month before its date. */
    public HistoryUse inPreviousMonths() {
        return new HistoryUse(file, from, to, unit, new Dating(dating.rule(), true));
    }

    /**
     * Chooses a series: the one named; failing that the file's only one; failing that the only one whose header matches
     * the pattern {@code usual}.
     */
    public String column(Optional<String> named, String usual) {
        List<String> all = file.headers();
        return named.or(() -> Stream.of(
                                all,
                                file.labelled(Words.key(HistoryFile.WHOLE_TABLE)),
                                all.stream()
                                        .filter(header -> Words.key(header).matches(usual))
                                        .toList())
                        .filter(likely -> likely.size() == 1)
                        .map(likely -> likely.get(0))
                        .findFirst())
                .orElseThrow(() -> new BadInput(
                        file.name,
                        0,
                        all.isEmpty()
                                ? "the table has no series"
                                : "name the column, one of: " + HistoryFile.listed(all)));
    }

    /** The one column of closing prices that are adjusted for dividends and splits, if there is one. It says so. */
    public Optional<String> adjustedClose() {
        List<String> adjusted = file.labelled(ADJUSTED_CLOSE);
        if (adjusted.size() != 1) {
            return Optional.empty();
        }
        if (file.headers().size() > 1) {
            file.problems.warn(new Problem(
                    file.name,
                    0,
                    adjusted.get(0),
                    "this column is taken, as the one adjusted for dividends and splits; --column decides"));
        }
        return Optional.of(adjusted.get(0));
    }

    /**
     * What a series holds, by the evidence. Throws {@link BadInput} if more than one kind is plausible.
     *
     * @param setting how the user can state it, for messages
     */
    public Values kindOf(String column, Subject subject, String setting) {
        return new KindOfValues(file, file.series(column), setting).decide(subject);
    }

    /** When in their months the values that are used were observed. */
    public Dating.Timing timing(String column) {
        return dating.previousMonth() ? Dating.Timing.MONTH_ENDS : dating.timing(file.series(column));
    }

    /**
     * Interest rates as decimals. Zero and negative ones are refused, because the Cox-Ingersoll-Ross model cannot
     * produce them.
     */
    public History positiveRates(String column) {
        Series rates = rates(read(column));
        return history(rates, window().span(List.of(rates)), 0, "CIR needs rates above zero");
    }

    /** The changes from one step to the next: log returns for levels and returns, and differences for rates. */
    public History changes(String column, Values kind, Optional<Dividends> dividends) {
        if (dividends.isPresent() && kind != Values.LEVELS) {
            throw new BadInput(file.name, 0, "dividends can be added only to levels");
        }
        Series series = read(column);
        return switch (kind) {
            case LEVELS -> ofLevels(series.withoutPadding(), dividends);
            case RATES -> whole(rates(series)).differences();
            case RETURNS, LOG_RETURNS, FACTORS -> whole(dating.monthly(file, logReturns(series, kind), true));
            case YEARLY_CHANGES ->
                whole(window().yearly(dating.monthly(file, logReturns(series, Values.RETURNS), false)));
        };
    }

    /** Warns that a price index is about to be taken for a total return. */
    public void warnOfUnusedDividends() {
        warnOfUnusedDividends("");
    }

    /** The same, unless the column that is taken calls itself a total return. */
    public void warnOfUnusedDividends(String column) {
        if (!column.isEmpty() && file.series(column).isCalled(TOTAL_RETURN)) {
            return;
        }
        BiFunction<List<String>, String, Optional<Problem>> warning = (headers, advice) -> headers.stream()
                .findFirst()
                .map(header ->
                        new Problem(file.name, 0, header, "dividends are left out; for a total return " + advice));
        warning.apply(file.labelled(ADJUSTED_CLOSE), "choose this column")
                .or(() -> warning.apply(file.labelled("divid.*"), "give --dividends or --dividend-yield"))
                .or(() -> warning.apply(file.labelled(TOTAL_RETURN), "choose this column"))
                .ifPresent(file.problems::warn);
    }

    private Window window() {
        return new Window(file, from, to);
    }

    private Series read(String column) {
        return dating.shifted(file, file.series(column));
    }

    private Series rates(Series series) {
        Series rates = window().within(RateUnit.inDecimals(file, series, unit, false));
        new Doubts(file, rates).ofRates();
        return dating.monthly(file, rates, false);
    }

    private Series logReturns(Series series, Values kind) {
        if (kind == Values.FACTORS) {
            refuseUnit("growth factors");
        }
        Series returns = window().within(
                        kind == Values.FACTORS
                                ? series.map(factor -> factor - 1)
                                : RateUnit.inDecimals(file, series, unit, true));
        if (kind == Values.LOG_RETURNS) {
            new Doubts(file, returns.map(log -> Math.expm1(Math.min(log, 100)))).ofReturns();
            return returns;
        }
        returns.values().stream()
                .filter(value -> value.value() <= -1)
                .forEach(value -> file.problems.error(outOfRange(returns, value, "a return must be above -100%")));
        file.problems.refuseIfAny();
        new Doubts(file, returns).ofReturns();
        return returns.map(Math::log1p);
    }

    private History ofLevels(Series all, Optional<Dividends> dividends) {
        String levelsOnly = "a level must be above zero; if these are returns, say so with --values";
        Series used = window().within(all);
        Series levels = dating.monthly(file, used, false);
        if (dividends.isEmpty()) {
            refuseUnit("levels");
            History prices = history(levels, window().span(List.of(levels)), 0, levelsOnly);
            new Doubts(file, used).ofLevels();
            return prices.logReturns(t -> 0);
        }
        if (all.isCalled(TOTAL_RETURN)) {
            file.say(all, "this looks like a total return already, so the dividends may count twice");
        }
        boolean yields = dividends.get().areYields();
        Series read = read(dividends.get().column()).withoutPadding();
        Series paid = yields ? rates(read) : dating.monthly(file, window().within(read), false);
        List<YearMonth> months = window().span(List.of(levels, paid));
        History prices = history(levels, months, 0, levelsOnly);
        double[] amounts = history(paid, months, -Double.MIN_VALUE, "a dividend cannot be negative")
                .toArray();
        new Doubts(file, used).ofLevels();
        return prices.logReturns(
                t -> yields ? amounts[t] : amounts[t] / prices.values().get(t));
    }

    private void refuseUnit(String values) {
        if (unit.isPresent()) {
            throw new BadInput("--unit", 0, "this has no effect on " + values);
        }
    }

    private History whole(Series series) {
        return history(series, window().span(List.of(series)), Double.NEGATIVE_INFINITY, "");
    }

    private History history(Series series, List<YearMonth> months, double above, String otherwise) {
        Map<YearMonth, Observation> values = series.byMonth();
        for (YearMonth month : months) {
            Observation value = values.get(month);
            if (value != null && value.value() <= above) {
                file.problems.error(outOfRange(series, value, otherwise));
            }
        }
        window().reportGaps(series, months);
        file.problems.refuseIfAny();
        return new History(
                months.get(months.size() - 1),
                (int) months.get(0).until(months.get(1), ChronoUnit.MONTHS),
                months.stream()
                        .map(month -> Objects.requireNonNull(values.get(month)).value())
                        .toList());
    }

    private Problem outOfRange(Series series, Observation value, String rule) {
        return file.at(
                value,
                series.header(),
                "the value of " + value.date().month() + " is " + Numbers.plain(value.value()) + ", and " + rule
                        + Window.ADVICE);
    }
}
