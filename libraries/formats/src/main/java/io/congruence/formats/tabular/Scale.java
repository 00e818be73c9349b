package io.congruence.formats.tabular;

import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The unit in which a rate is written. */
public enum Scale {
    DECIMAL(0, "\\bdecimals?\\b|\\bper unit\\b"),
    PERCENT(2, "%|(?<![a-z])(per[ _]?cent(age)?s?|pct|pour ?cent(age)?|prozent)(?![a-z])"),
    PER_MILLE(3, "\u2030|(?<![a-z])(pro|per|pour)[ -]?(mille?|thousand|1[,.' ]?000(?![,.' ]?\\d))(?![a-z])"),
    BASIS_POINTS(4, "(?<![a-z])(bps?|basis ?points?|basispunkten?|points de base)(?![a-z])");

    private final int places;
    private final Pattern words;

    Scale(int places, String words) {
        this.places = places;
        this.words = Pattern.compile(words);
    }

    /** The scale that a header or a unit names, as "Yield (%)" does; empty if it names none, or several. */
    public static Optional<Scale> in(String text) {
        // A percent sign after a figure is part of a name, as in "Treasury 4% 2030".
        String folded = Words.folded(text).replaceAll("\\d ?%", " ");
        List<Scale> named = Stream.of(values())
                .filter(scale -> scale.words.matcher(folded).find())
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** Moves the decimal point, so that 4.1 percent is exactly the number that 0.041 is. NaN stays NaN. */
    public double toDecimal(double value) {
        return Double.isFinite(value)
                ? Numbers.exact(value).movePointLeft(places).doubleValue()
                : value;
    }
}
