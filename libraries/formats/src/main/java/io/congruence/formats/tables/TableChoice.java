package io.congruence.formats.tables;

import io.congruence.formats.tabular.Conventions;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What the user has said about a table. What is left out is taken from the header.
 *
 * @param table its number from 1, or words of its description. "number 2" and "headed 2" tell a place from a header
 */
public record TableChoice(
        Conventions conventions, Optional<String> table, Optional<Values> values, Optional<Years> years) {
    /** What the figures are. */
    public enum Values {
        PER_UNIT,
        PERCENT,
        PER_MILLE,
        /** Of mortality: the numbers alive, l(x). */
        SURVIVORS,
        /** Of mortality: probabilities of death q(x), whatever the header says. */
        PROBABILITIES,
        /** Of mortality: central death rates m(x). */
        CENTRAL_RATES,
        /** Of mortality: probabilities p(x) of surviving one year. */
        SURVIVAL
    }

    /** Whether the years of a table by age and year are years of birth (generational) or calendar years (period). */
    public enum Years {
        BIRTH,
        CALENDAR
    }

    /** No settings. {@code names} gives a setting's key or flag, for messages. */
    public static TableChoice none(UnaryOperator<String> names) {
        return new TableChoice(Conventions.none(names), Optional.empty(), Optional.empty(), Optional.empty());
    }
}
