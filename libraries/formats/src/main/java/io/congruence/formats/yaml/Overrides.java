package io.congruence.formats.yaml;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problems;
import java.util.LinkedHashMap;
import java.util.List;

/** Applies {@code --set KEY=VALUE}: a dotted path, in which a number is a place in a list, and a YAML value. */
final class Overrides {
    private Overrides() {}

    /** Returns the changed document. A value of {@code null} removes the key. */
    static Value apply(Value document, String override, Problems problems) {
        String flag = "--set " + override;
        int equals = override.indexOf('=');
        List<String> path =
                List.of(override.substring(0, Math.max(0, equals)).strip().split("\\.", -1));
        if (path.contains("") || equals == override.length() - 1) {
            throw new BadInput(flag, 0, "write KEY=VALUE, such as simulation.years=25");
        }
        Value value = new YamlParser(flag, false, problems).parse(override.substring(equals + 1));
        Value parent = document;
        for (String step : path.subList(0, path.size() - 1)) {
            parent = descend(parent, step, value.origin());
        }
        String last = path.get(path.size() - 1);
        if (!(parent instanceof Value.Keys keys)) {
            int place = place(parent, last, flag);
            ((Value.Items) parent).items().set(place, value);
        } else if (!(value instanceof Value.Nothing)) {
            keys.entries().put(last, value);
        } else if (keys.entries().remove(last) == null) {
            throw new BadInput(flag, 0, "there is no key " + last + " to remove");
        }
        return document;
    }

    private static Value descend(Value parent, String step, Value.Origin origin) {
        if (parent instanceof Value.Keys keys) {
            return keys.entries().computeIfAbsent(step, key -> new Value.Keys(origin, new LinkedHashMap<>()));
        }
        int place = place(parent, step, origin.file());
        return ((Value.Items) parent).items().get(place);
    }

    private static int place(Value parent, String step, String flag) {
        if (!(parent instanceof Value.Items list)) {
            throw new BadInput(
                    flag, 0, "what comes before " + step + " is a single value and has no keys; set it whole");
        }
        if (!step.matches("\\d{1,6}") || Integer.parseInt(step) >= list.items().size()) {
            throw new BadInput(
                    flag,
                    0,
                    step + " is not a place in a list of " + list.items().size() + ", counted from 0");
        }
        return Integer.parseInt(step);
    }
}
