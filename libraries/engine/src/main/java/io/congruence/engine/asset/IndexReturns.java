package io.congruence.engine.asset;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates.Instrument;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Schedule;
import java.util.Arrays;

/** Equities or a return factor, from a total-return index I: R(t) = I(t) / I(t - 1) - 1. The study states the income and the duration. */
final class IndexReturns {
    private IndexReturns() {}

    static Instrument of(ByYear index, Schedule income, double duration, Paths paths) {
        Instrument held = Instrument.zeros(paths);
        Arrays.fill(held.durations().year(0), duration);
        for (int t = 1; t <= paths.years(); t++) {
            Vectors.add(held.returns().year(t), 1, index.rise(t));
            Arrays.fill(held.income().year(t), income.at(t - 1));
            Arrays.fill(held.durations().year(t), duration);
        }
        return held;
    }
}
