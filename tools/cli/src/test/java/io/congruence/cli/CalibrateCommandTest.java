package io.congruence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The choices that {@code alm calibrate} makes among columns and dates, on synthetic histories. */
class CalibrateCommandTest {
    private static final YearMonth START = YearMonth.of(2000, 1);

    @TempDir
    Path folder;

    private void write(String name, String header, int rows, IntFunction<String> row) throws IOException {
        Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row))
                        .toList());
    }

    private Command command() {
        return new Command(folder.resolve("home"));
    }

    @Test
    void theAdjustedCloseIsTakenAndThePlainOneComesWithAWarning() throws IOException {
        Random random = new Random(3);
        double[] close = new double[241];
        Arrays.setAll(
                close,
                t -> t == 0 ? 50 : close[t - 1] * Math.exp((t % 60 < 15 ? 0.09 : 0.025) * random.nextGaussian()));
        write(
                "s.csv",
                "Date,Close,Adj Close",
                241,
                t -> START.plusMonths(t) + "," + close[t] + "," + close[t] * Math.exp(0.002 * t));
        JsonNode fit = command().json("calibrate", "equity", "s.csv", "--show-reading");
        assertThat(fit.requiredAt("/alternatives/0/parameters/mu").asDouble())
                .isCloseTo(Math.log(close[240] / 50) / 240 + 0.002, within(1e-12));
        assertThat(fit.findValuesAsText("header")).containsExactly("Date", "Adj Close");
        assertThat(command()
                        .alm("calibrate", "equity", "s.csv", "--column", "Close")
                        .succeeded()
                        .err())
                .contains("Adj Close: dividends are left out");
    }

    @Test
    void seriesDatedADayApartAreNamedAndPairedOnlyOnRequest() throws IOException {
        // Over whole turns, changes of sin(x) and of sin(x) + cos(x) have a correlation of 1 / sqrt(2).
        IntToDoubleFunction angle = t -> t * Math.PI / 2;
        write(
                "a.csv",
                "date,a",
                25,
                t -> START.plusMonths(t).atEndOfMonth() + ","
                        + 100 * Math.exp(0.02 * Math.sin(angle.applyAsDouble(t))));
        write(
                "b.csv",
                "date,b",
                25,
                t -> START.plusMonths(t + 1L).atDay(1) + ","
                        + 100 * Math.exp(0.02 * (Math.sin(angle.applyAsDouble(t)) + Math.cos(angle.applyAsDouble(t)))));
        assertThat(command()
                        .alm("calibrate", "correlations", "a=a.csv", "b=b.csv")
                        .succeeded()
                        .err())
                .contains("its row of 2002-01-01 is paired with 2002-01-31", "give --previous-month b");
        assertThat(command()
                        .json("calibrate", "correlations", "a=a.csv", "b=b.csv", "--previous-month", "b")
                        .requiredAt("/parameters/a/b")
                        .asDouble())
                .isCloseTo(Math.sqrt(0.5), within(1e-12));
    }

    @Test
    void theRuleForDailyValuesCanBeChanged() throws IOException {
        write(
                "d.csv",
                "date,cpi",
                2 * 121,
                t -> (t % 2 == 0
                        ? START.plusMonths(t / 2).atDay(1) + "," + 100 * Math.exp(0.001 * t + 0.01 * (t / 24 % 2))
                        : START.plusMonths(t / 2).atEndOfMonth() + ",100"));
        assertThat(command()
                        .json("calibrate", "inflation", "d.csv", "--monthly", "first")
                        .requiredAt("/parameters/mean")
                        .asDouble())
                .isCloseTo(0.024, within(1e-12));
    }
}
