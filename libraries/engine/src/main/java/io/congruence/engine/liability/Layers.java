package io.congruence.engine.liability;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The layers of a batch while they are summed. */
final class Layers {
    private final Map<Layer.Key, Layer> layers = new HashMap<>();
    private final int years;
    private final int scenarios;

    Layers(int years, int scenarios) {
        this.years = years;
        this.scenarios = scenarios;
    }

    /** The live row, by scenario. */
    double[] row(Layer.Key key, Part part, int date) {
        return layer(key).fill(part, date, scenarios);
    }

    /** Adds what all scenarios share. */
    void add(Layer.Key key, Part part, int date, double amount) {
        if (amount != 0) {
            layer(key).fill(part, date, 1)[0] += amount;
        }
    }

    List<Layer> toList() {
        return layers.values().stream()
                .sorted(Comparator.comparing(Layer::key, Layer.Key.ORDER))
                .toList();
    }

    private Layer layer(Layer.Key key) {
        return layers.computeIfAbsent(key, unused -> new Layer(key, years));
    }
}
