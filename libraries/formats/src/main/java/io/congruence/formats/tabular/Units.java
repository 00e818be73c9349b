package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Decides from the evidence whether a column of rates is in percent or in decimals. */
public final class Units {
    private Units() {}

    /** The range in which the largest of a column's rates may be expected to lie: as a decimal, and without its sign. */
    public record Plausible(double least, double most) {
        boolean holds(double rate) {
            return rate >= least && rate <= most;
        }
    }

    /**
     * The scale of the cells that have no sign or percent format of their own. The evidence is, in order: the user's
     * setting, the cells' format, the row of units or the header, and the size of the numbers. Throws {@link BadInput} if that leaves a
     * doubt.
     *
     * @param values of the cells as written, NaN where there is none
     * @param key of the setting that states the scale
     */
    public static Scale decide(
            Sheet sheet,
            int place,
            Cells cells,
            double[] values,
            Optional<Scale> stated,
            String key,
            Plausible plausible,
            Conventions conventions,
            Problems problems) {
        String setting = conventions.setting(key);
        Optional<Integer> largest = IntStream.range(0, values.length)
                .filter(row -> Math.abs(values[row]) > 0 && !cells.isSigned(row))
                .boxed()
                .max(Comparator.comparingDouble(row -> Math.abs(values[row])));
        if (largest.isEmpty()) {
            return Scale.DECIMAL;
        }
        if (stated.isPresent()) {
            return noted(cells, stated.get(), "as " + setting + " says");
        }
        int row = largest.get();
        double size = Math.abs(values[row]);
        Function<String, Problem> problem = message ->
                new Problem(sheet.fileName(), cells.line(row), cells.name(), Words.quoted(cells.text(row)) + message);
        String advice = "; set " + setting + " to percent or decimal";
        if (cells.isFormattedInPercent()) {
            return noted(cells, Scale.PERCENT, "as the cells' format says");
        }
        Optional<Scale> headed = sheet.scale(place);
        if (headed.isPresent()) {
            if (headed.get().toDecimal(size) < plausible.least() && plausible.holds(size)) {
                throw new BadInput(
                        List.of(problem.apply(" is the largest value, and looks like a decimal, but the header says "
                                + Words.of(headed.get()) + advice)));
            }
            return noted(cells, headed.get(), "as the header says");
        }
        boolean percent = plausible.holds(Scale.PERCENT.toDecimal(size));
        if (percent == plausible.holds(size)) {
            throw new BadInput(List.of(problem.apply(" is the largest value, and is plausible "
                    + (percent ? "both in percent and" : "neither in percent nor") + " as a decimal" + advice)));
        }
        if (percent) {
            problems.warn(problem.apply(
                    " is too large for a decimal, so the column is read in percent; " + setting + " decides"));
        }
        return noted(cells, percent ? Scale.PERCENT : Scale.DECIMAL, "by the size of the values");
    }

    private static Scale noted(Cells cells, Scale scale, String evidence) {
        cells.readAs(Words.of(scale) + ", " + evidence);
        return scale;
    }
}
