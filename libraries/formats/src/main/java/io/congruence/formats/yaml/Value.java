package io.congruence.formats.yaml;

import java.util.List;
import java.util.Map;

/** A YAML value with its origin. Scalars stay text: YAML's own guesses would turn "no" into false and 010 into 8. */
sealed interface Value {
    Origin origin();

    /** A line of a file, or a --set flag with line 0. */
    record Origin(String file, int line) {}

    /** A scalar. */
    record Text(Origin origin, String text) implements Value {}

    /** A key with nothing after it, or {@code null}. */
    record Nothing(Origin origin) implements Value {}

    /** A sequence. */
    record Items(Origin origin, List<Value> items) implements Value {}

    /** A mapping, in the order written. */
    record Keys(Origin origin, Map<String, Value> entries) implements Value {}
}
