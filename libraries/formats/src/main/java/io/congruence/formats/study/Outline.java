package io.congruence.formats.study;

import io.congruence.engine.decision.Objective;
import io.congruence.engine.model.Model;
import io.congruence.formats.Problems;
import io.congruence.formats.yaml.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The keys and the objective of a study that has passed its checks, with its overrides applied. */
public final class Outline {
    private final Setting root;

    public Outline(StudySource source) {
        root = Setting.document(source.fileName(), source.text(), source.overrides(), new Problems());
    }

    /** The study's objective, or else the default for its kind. */
    public Objective objective(Model model) {
        return root.get("objective")
                .optional(section -> ObjectiveSection.read(
                        section, model.measures(), model.simulation().years(), true))
                .orElseGet(model::usualObjective);
    }

    /** The conventions of version 1 that touch this study; none if it is of version 2. */
    public List<Convention> conventions(Model model) {
        return Convention.touching(root, model);
    }

    /** Every value as it was written, by its dotted key. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        flatten("", root.plain(), values);
        return values;
    }

    private static void flatten(String prefix, Object value, Map<String, String> values) {
        if (value instanceof Map<?, ?> keys) {
            keys.forEach((key, below) -> flatten(prefix + key + ".", below, values));
        } else if (value instanceof List<?> items) {
            IntStream.range(0, items.size()).forEach(i -> flatten(prefix + i + ".", items.get(i), values));
        } else {
            values.put(prefix.substring(0, prefix.length() - 1), value.toString());
        }
    }
}
