package io.congruence.engine.savings;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A surrender is above the capital that remains. */
public final class Overdrawn extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private final int year;

    Overdrawn(int year, double remaining, List<Integer> generations) {
        super(String.format(
                Locale.ROOT,
                "the surrender of %d is above the %,.2f of capital that remains; %s",
                year,
                remaining,
                generations.isEmpty()
                        ? "no generation is in force then"
                        : "in force then: generation "
                                + generations.stream().map(String::valueOf).collect(Collectors.joining(", "))));
        this.year = year;
    }

    public int year() {
        return year;
    }
}
