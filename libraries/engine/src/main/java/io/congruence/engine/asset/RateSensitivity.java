package io.congruence.engine.asset;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.YieldMoves;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.ScenarioSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The fall in the coming year's return for a rise of 1 in the short rate by that year's end:
 *
 * <pre>sensitivity(t) = (R(curve(t) - h x moves) - R(curve(t) + h x moves)) / 2h</pre>
 *
 * R is the return from t to t + 1 if the year ends on the given curve, and the moves are those of {@link YieldMoves}. Only
 * what is known on the date enters. A bond's sensitivity is below its duration, because long yields move less than the
 * short rate. That of cash is negative, since deposits are renewed at the higher rate.
 */
final class RateSensitivity {
    /** One basis point. The error of a central difference is then below one part in 100,000. */
    private static final double STEP = 1e-4;

    private final ScenarioSource economy;
    private final Paths paths;
    private final int lastDate;

    RateSensitivity(ScenarioSource economy, Paths paths, int lastDate) {
        this.economy = economy;
        this.paths = paths;
        this.lastDate = lastDate;
    }

    /** Takes the instrument's return in year 1 of any curves. */
    ByYear of(String curve, Function<ZeroCurves, double[]> firstReturn) {
        ZeroCurves curves = paths.curve(curve);
        double[] moves = Arrays.stream(curves.tenors())
                .map(YieldMoves.of(economy, curve))
                .toArray();
        ByYear sensitivities = new ByYear(lastDate, paths.scenarios());
        for (int date = 0; date <= lastDate; date++) {
            for (double step : new double[] {-STEP, STEP}) {
                Vectors.add(
                        sensitivities.year(date), -0.5 / step, firstReturn.apply(shocked(curves, date, step, moves)));
            }
        }
        return sensitivities;
    }

    /** For a class whose duration the study states: that of a single payment of this term, on the first curve. */
    ByYear ofDuration(double duration) {
        double sensitivity =
                duration * YieldMoves.of(economy, economy.curveNames().get(0)).applyAsDouble(duration);
        return ByYear.ofFlat(
                Vectors.filled((lastDate + 1) * paths.scenarios(), sensitivity), lastDate, paths.scenarios());
    }

    /** One year that starts on the date's curve, and ends on the same curve after a move of the short rate. */
    private ZeroCurves shocked(ZeroCurves curves, int date, double step, double[] moves) {
        List<ByYear> grid = new ArrayList<>();
        for (int i = 0; i < moves.length; i++) {
            double[] today = curves.grid().get(i).year(date);
            ByYear yields = new ByYear(1, paths.scenarios());
            Arrays.fill(yields.year(1), step * moves[i]);
            Vectors.add(yields.year(0), 1, today);
            Vectors.add(yields.year(1), 1, today);
            grid.add(yields);
        }
        return new ZeroCurves(curves.tenors(), grid);
    }
}
