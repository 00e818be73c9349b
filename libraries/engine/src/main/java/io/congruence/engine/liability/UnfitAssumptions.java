package io.congruence.engine.liability;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The assumptions do not cover somebody whom the projection meets. */
public final class UnfitAssumptions extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient Map<String, String> causes;

    UnfitAssumptions(Map<String, String> causes) {
        super(causes.toString());
        this.causes = Collections.unmodifiableMap(new LinkedHashMap<>(causes));
    }

    /** The first cause at each dotted key of the study. */
    public Map<String, String> causes() {
        return causes;
    }
}
