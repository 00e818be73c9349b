package io.congruence.formats.scenarios;

import io.congruence.engine.study.Schedule;
import java.util.Optional;

/**
 * What to import from a file of scenarios.
 *
 * @deprecated use {@link ImportScope}, which has the same components
 */
@Deprecated(since = "0.2.0")
public record Wanted(int scenarios, int years, Optional<Schedule> inflation, Optional<Schedule> realWageGrowth) {
    ImportScope toScope() {
        return new ImportScope(scenarios, years, inflation, realWageGrowth);
    }
}
