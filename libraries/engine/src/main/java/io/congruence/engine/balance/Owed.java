package io.congruence.engine.balance;

import io.congruence.engine.ByYear;
import java.util.EnumMap;
import java.util.Map;

/**
 * The released name of {@link LiabilityFigure}.
 *
 * @deprecated use {@link LiabilityFigure}, which has the same constants
 */
@Deprecated(since = "0.2.0")
public enum Owed {
    FUNDING_LIABILITY,
    FUNDING_DURATION,
    SOLVENCY_LIABILITY,
    SOLVENCY_DURATION,
    BENEFITS,
    LIABILITY_RETURN;

    public boolean isFlow() {
        return figure().isFlow();
    }

    LiabilityFigure figure() {
        return LiabilityFigure.valueOf(name());
    }

    /** The same series under the released keys. */
    public static Map<Owed, ByYear> keyed(Map<LiabilityFigure, ByYear> figures) {
        Map<Owed, ByYear> keyed = new EnumMap<>(Owed.class);
        for (Owed owed : values()) {
            ByYear series = figures.get(owed.figure());
            if (series != null) {
                keyed.put(owed, series);
            }
        }
        return keyed;
    }
}
