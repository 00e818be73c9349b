package io.congruence.engine.asset;

import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates.Instrument;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Three-month deposits, rolled over. Paths are yearly, so the four resets are taken as the mean of the year's first and last
 * continuous three-month yields: R(t) = exp((y(t - 1) + y(t)) / 2) - 1. All of it is income.
 */
final class CashReturns {
    /** The term of a deposit and of a swap's floating leg, in years. */
    static final double THREE_MONTHS = 0.25;

    private CashReturns() {}

    static Instrument of(ZeroCurves curves, Paths paths) {
        Instrument cash = Instrument.zeros(paths);
        for (int t = 0; t <= paths.years(); t++) {
            Arrays.fill(cash.durations().year(t), THREE_MONTHS);
            if (t > 0) {
                System.arraycopy(returns(curves, t), 0, cash.returns().year(t), 0, paths.scenarios());
                Vectors.add(cash.income().year(t), 1, cash.returns().year(t));
            }
        }
        return cash;
    }

    static double[] returns(ZeroCurves curves, int year) {
        double[] start = curves.zeroYields(year - 1, THREE_MONTHS);
        double[] end = curves.zeroYields(year, THREE_MONTHS);
        return IntStream.range(0, start.length)
                .mapToDouble(s -> Math.expm1((start[s] + end[s]) / 2))
                .toArray();
    }
}
