package io.congruence.engine.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GridEdgeTest {
    private static Choice choice(double bonds, double hedge, double rate, boolean current) {
        return new Choice(
                0,
                new TreeMap<>(Map.of("bonds", bonds / 100, "cash", 0.03, "equities", (97 - bonds) / 100)),
                "",
                hedge,
                OptionalDouble.of(rate),
                current,
                Map.of(),
                OptionalDouble.empty());
    }

    private static List<Choice> grid(List<Integer> bonds, List<Double> hedges, List<Double> rates) {
        List<Choice> all = new ArrayList<>();
        bonds.forEach(weight ->
                hedges.forEach(hedge -> rates.forEach(rate -> all.add(choice(weight, hedge, rate, false)))));
        return all;
    }

    private static String edges(Choice chosen, List<Choice> all) {
        return GridEdge.of(chosen, all).stream()
                .map(edge ->
                        (edge.highest() ? "+" : "-") + (edge.assetClass().isEmpty() ? edge.axis() : edge.assetClass()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "50, 0.5, 0.1, ''",
        "30, 0.5, 0.1, -bonds +equities",
        "97, 0.5, 0.1, ''",
        "50, 0, 0.1, ''",
        "50, 0.8, 0.1, +HEDGE_RATIO",
        "50, 0.5, 0.05, -CONTRIBUTION_RATE",
        "50, 0.5, 0.2, +CONTRIBUTION_RATE"
    })
    void onlyAnEndThatCouldBeExtendedIsAnEdge(int bonds, double hedge, double rate, String expected) {
        assertThat(edges(
                        choice(bonds, hedge, rate, false),
                        grid(List.of(30, 50, 97), List.of(0.0, 0.5, 0.8), List.of(0.05, 0.1, 0.2))))
                .isEqualTo(expected);
    }

    @Test
    void aFullHedgeAndAnAxisWithOneValueAreNoEdge() {
        assertThat(edges(choice(50, 1, 0.1, false), grid(List.of(50), List.of(0.5, 1.0), List.of(0.1))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, ''", "0, +bonds -equities"})
    void theCurrentStrategyExtendsAnAxisOnlyIfItIsOtherwiseTheSame(double hedge, String expected) {
        List<Choice> all = grid(List.of(30, 50), List.of(0.0, 1.0), List.of(0.1));
        all.add(choice(80, hedge, 0.1, true));

        assertThat(edges(choice(50, 1, 0.1, false), all)).isEqualTo(expected);
    }
}
