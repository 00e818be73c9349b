package io.congruence.formats.market;

import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Turns a series of rates or returns into decimals. A cell's own percent sign or format comes first, then {@code --unit},
 * then the header or the row of units, and last the size of the values.
 */
final class RateUnit {
    /** Up to this size, the largest value is plausible as a decimal. Above 1 it is plausible only in percent. */
    private static final double LARGEST_DECIMAL = 0.5;

    /** As a decimal, no usual market has this as its typical interest rate, or its typical change within a year. */
    private static final double LARGEST_TYPICAL = 0.15;

    /** As a decimal, no interest rate has been this low. */
    private static final double LOWEST_RATE = -0.1;

    /** A value so many times the size of its neighbours is in another unit, or has a misplaced decimal point. */
    private static final double OTHER_UNIT = 20;

    private RateUnit() {}

    /** {@code areChanges} is false for interest rates and yields. Throws {@link BadInput} if both units are plausible. */
    static Series inDecimals(HistoryFile file, Series series, Optional<HistoryUse.Unit> stated, boolean areChanges) {
        Series bare = series.with(
                series.values().stream().filter(value -> !value.signed()).toList());
        if (Arrays.stream(bare.numbers()).allMatch(value -> value == 0)) {
            return series;
        }
        Scale scale;
        if (stated.isPresent()) {
            scale = stated.get() == HistoryUse.Unit.PERCENT ? Scale.PERCENT : Scale.DECIMAL;
            file.note(series, words(scale) + ", as --unit says");
        } else if (series.scale().isPresent()) {
            scale = series.scale().get();
            String words = words(scale) + ", as the file says";
            if (scale != Scale.DECIMAL && largest(bare) <= LARGEST_TYPICAL) {
                file.say(series, words + ", though they are as small as decimals; --unit decides");
            } else {
                file.note(series, words);
            }
        } else {
            scale = bySize(file, bare, areChanges);
            file.say(series, words(scale) + "; --unit decides");
        }
        return series.with(series.values().stream()
                .map(value -> value.signed() ? value : value.with(scale.toDecimal(value.value())))
                .toList());
    }

    private static String words(Scale scale) {
        return "the values are read as "
                + (scale == Scale.DECIMAL ? "decimals" : Words.of(scale).replace('-', ' '));
    }

    private static double largest(Series series) {
        return Arrays.stream(series.numbers()).map(Math::abs).max().orElse(0);
    }

    private static Scale bySize(HistoryFile file, Series series, boolean areChanges) {
        double[] values = series.numbers();
        if (largest(series) > 1) {
            refuseStrays(file, series);
            return Scale.PERCENT;
        }
        boolean typicalIsLarge = Sample.typicalSize(values) > LARGEST_TYPICAL;
        if (areChanges
                ? typicalIsLarge && series.monthsPerStep() < 12
                : Sample.share(values, value -> value < LOWEST_RATE) > 0.05) {
            return Scale.PERCENT;
        }
        if (largest(series) > LARGEST_DECIMAL || (typicalIsLarge && !areChanges)) {
            throw file.refusal(series, "the values could be percent or decimals; give --unit");
        }
        return Scale.DECIMAL;
    }

    /** A few large values that tower over a series of decimals must not turn all of it into percent. */
    private static void refuseStrays(HistoryFile file, Series series) {
        double[] values = series.numbers();
        double typical = Sample.typicalSize(values);
        boolean noneBetween = Arrays.stream(values)
                .map(Math::abs)
                .allMatch(size -> size <= LARGEST_DECIMAL || size > Math.max(1, OTHER_UNIT * typical));
        if (!noneBetween || Sample.share(values, value -> Math.abs(value) > 1) > 0.1) {
            return;
        }
        for (int t = 0; t < values.length; t++) {
            double neighbour = Math.abs(values[t == 0 ? 1 : t - 1]);
            if (Math.abs(values[t]) > Math.max(1, OTHER_UNIT * neighbour)) {
                Observation stray = series.values().get(t);
                throw new BadInput(List.of(file.at(
                        stray,
                        series.header(),
                        "the value of " + stray.date().text() + " is " + Numbers.plain(values[t])
                                + " among values that look like decimals, so it would be "
                                + Numbers.plain(Math.rint(100 * values[t])) + "%; correct it, or give --unit")));
            }
        }
    }
}
