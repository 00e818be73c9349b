package io.congruence.formats.tabular;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Reads a column under each candidate convention (order of dates, or decimal mark), to find which fits. NaN stands for
 * a cell that a convention cannot read.
 */
final class CandidateReadings<C> {
    interface Reader<C> {
        double read(String text, boolean typed, C convention);
    }

    private final List<C> candidates;
    private final double[][] readings;
    private final int[] read;

    CandidateReadings(Cells cells, List<C> candidates, Reader<C> reader) {
        this.candidates = candidates;
        readings = new double[candidates.size()][cells.size()];
        read = new int[readings.length];
        for (int row = 0; row < cells.size(); row++) {
            String text = cells.text(row);
            boolean none = cells.isNoValue(row);
            for (int c = 0; c < readings.length; c++) {
                readings[c][row] = none ? Double.NaN : reader.read(text, cells.isTyped(row), candidates.get(c));
                read[c] += Double.isNaN(readings[c][row]) ? 0 : 1;
            }
        }
    }

    /**
     * The conventions that read the most cells. With one stray cell, it is that cell that is reported, and not all the
     * others.
     */
    List<C> best() {
        int most = Arrays.stream(read).max().orElseThrow();
        return IntStream.range(0, read.length)
                .filter(c -> read[c] == most)
                .mapToObj(candidates::get)
                .toList();
    }

    double[] values(C convention) {
        return readings[candidates.indexOf(convention)];
    }

    /** The rows that two of the best conventions both read, as different values. */
    IntStream disputed() {
        List<double[]> rivals = best().stream().map(this::values).toList();
        return IntStream.range(0, rivals.size() < 2 ? 0 : rivals.get(0).length).filter(row -> {
            double seen = Double.NaN;
            for (double[] rival : rivals) {
                if (rival[row] < seen || rival[row] > seen) {
                    return true;
                }
                seen = Double.isNaN(rival[row]) ? seen : rival[row];
            }
            return false;
        });
    }

    /** The first row that this convention reads and another cannot: the evidence that messages cite for choosing it. */
    OptionalInt witness(C convention) {
        double[] own = values(convention);
        return IntStream.range(0, own.length)
                .filter(row -> {
                    boolean failed = false;
                    for (double[] other : readings) {
                        failed |= Double.isNaN(other[row]);
                    }
                    return failed && !Double.isNaN(own[row]);
                })
                .findFirst();
    }
}
