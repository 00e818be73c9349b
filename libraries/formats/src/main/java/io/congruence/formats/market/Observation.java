package io.congruence.formats.market;

/**
 * One value of a series.
 *
 * @param signed whether its cell shows a sign for percent or per mille, so that the value is a decimal already
 */
record Observation(DateLabel date, int line, double value, boolean signed) {
    Observation with(double other) {
        return new Observation(date, line, other, signed);
    }
}
