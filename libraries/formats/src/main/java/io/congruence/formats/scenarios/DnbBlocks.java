package io.congruence.formats.scenarios;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.tabular.Matrices;
import io.congruence.formats.tabular.StackedText;
import java.util.stream.IntStream;

/**
 * Finds the sheets of De Nederlandsche Bank's layout in its single CSV file, which stacks them without headers. For N
 * scenarios of T years, the blocks are:
 *
 * <pre>
 * sheets 1 to 3, state variables      N rows each, of T + 1 numbers
 * sheets 4 to 6, returns, inflation   N rows each, of T numbers
 * sheet 7, phi                        100 rows of T + 1 numbers
 * sheet 8, Psi                        100 rows of 3 numbers
 * real curves, in some editions       phi, Psi and phi again, which are not used
 * deflators, if risk-neutral          N rows of T numbers
 * </pre>
 *
 * Nothing in the file states N, so it is taken from where the rows get shorter. Every row is then checked against the
 * layout, because one lost row would shift all the later blocks.
 */
final class DnbBlocks {
    private static final int REAL_CURVE_ROWS = 3 * DnbLayout.MATURITIES;

    private final StackedText text;
    private final int scenarios;

    /** Throws {@link BadInput}. */
    DnbBlocks(InputFile file) {
        text = new StackedText(file);
        int states = IntStream.range(0, text.rows())
                .filter(row -> text.width(row) != text.width(0))
                .findFirst()
                .orElseThrow(() -> refusal(0, "its rows never get shorter, as they do after the state variables"));
        if (states % DnbLayout.STATES != 0) {
            throw refusal(
                    text.line(states),
                    "the rows change their length here, after " + states
                            + ", which cannot be shared among three state variables");
        }
        scenarios = states / DnbLayout.STATES;
        int dates = text.width(0);
        int row = expect(states, 3 * scenarios, dates - 1, "returns and inflation");
        row = expect(row, DnbLayout.MATURITIES, dates, "phi");
        row = expect(row, DnbLayout.MATURITIES, DnbLayout.STATES, "Psi");
        if (text.rows() > row
                && text.width(text.rows() - 1) == dates - 1
                && text.rows() - row - scenarios == REAL_CURVE_ROWS) {
            throw new BadInput(
                    file.name(),
                    text.line(row + REAL_CURVE_ROWS),
                    "deflators start here, so this is the risk-neutral Q set, which is for prices; import the P set");
        }
        if (text.rows() > row && text.rows() - row != REAL_CURVE_ROWS) {
            throw refusal(text.line(row), (text.rows() - row) + " rows follow Psi, and real curves would take 300");
        }
    }

    /** Checks a run of rows, and returns the row after it. */
    private int expect(int first, int count, int width, String what) {
        for (int row = first; row < first + count; row++) {
            if (row >= text.rows()) {
                throw refusal(0, "it ends before the last row of " + what + " for " + scenarios + " scenarios");
            }
            if (text.width(row) != width) {
                throw refusal(
                        text.line(row),
                        "this row has " + text.width(row) + " numbers, and a row of " + what + " with " + width
                                + " belongs here in a set of " + scenarios + " scenarios");
            }
        }
        return first + count;
    }

    /** By its number in the workbook, from 1 to 8. */
    Matrices sheet(int number) {
        return number <= 6
                ? text.block((number - 1) * scenarios, scenarios)
                : text.block(6 * scenarios + (number - 7) * DnbLayout.MATURITIES, DnbLayout.MATURITIES);
    }

    private BadInput refusal(int line, String cause) {
        return new BadInput(
                text.fileName(),
                line,
                "this is not DNB's whole file of stacked blocks: " + cause
                        + "; if it holds a single sheet, name it under economy.import.sheets");
    }
}
