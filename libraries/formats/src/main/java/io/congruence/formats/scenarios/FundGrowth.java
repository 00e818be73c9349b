package io.congruence.formats.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The moments of a fund's log returns over all scenarios, which show when its file was taken for what it is not. */
final class FundGrowth {
    /** With fewer returns, chance alone gives such moments. */
    private static final int FEWEST = 20;

    /** Yearly, in logarithms. The Academy's most aggressive fund has a volatility of about 25%. */
    private static final double MOST_GROWTH = 0.25;

    private static final double MOST_VOLATILITY = 0.4;

    private final int stepsPerYear;
    private long count;
    private long pairs;
    private double sum;
    private double squares;
    private double products;

    FundGrowth(int stepsPerYear) {
        this.stepsPerYear = stepsPerYear;
    }

    /** Takes one scenario's growth factors, after the one at time 0. */
    void add(double[] factors) {
        double previous = 0;
        for (int t = 1; t < factors.length; t++) {
            double logReturn = Math.log(factors[t]);
            count++;
            pairs += t > 1 ? 1 : 0;
            sum += logReturn;
            squares += logReturn * logReturn;
            products += logReturn * previous;
            previous = logReturn;
        }
    }

    Optional<String> doubt(boolean stepIsStated, boolean cumulative) {
        if (count < FEWEST) {
            return Optional.empty();
        }
        double mean = sum / count;
        double variance = Math.max(0, squares / count - mean * mean);
        double volatility = Math.sqrt(variance * stepsPerYear);
        boolean tooFast = mean * stepsPerYear > MOST_GROWTH + 2 * stepsPerYear * Math.sqrt(variance / count);
        List<String> causes = new ArrayList<>();
        if (!stepIsStated && (tooFast || volatility > MOST_VOLATILITY)) {
            causes.add("if the columns are years, set economy.import.step to year");
        }
        if (!cumulative && tooFast) {
            causes.add("if the values are accumulated, set economy.import.fundValues to cumulative");
        }
        // The ratios of independent factors have an autocorrelation of -1/2, and true returns one of about 0.
        if (cumulative
                && pairs >= 5 * FEWEST
                && variance > 1e-12
                && products / pairs - mean * mean < -0.35 * variance) {
            causes.add(
                    "each step tends to undo the last, so if the values are growth factors, set economy.import.fundValues to factors");
        }
        return causes.isEmpty()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "as read, the fund grows by %.0f%% a year with a volatility of %.0f%%; %s",
                        100 * Math.expm1(mean * stepsPerYear),
                        100 * volatility,
                        String.join("; ", causes)));
    }
}
