package io.congruence.engine.asset;

import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates.Instrument;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ZeroCurves;
import io.congruence.engine.study.Assets;
import java.util.Arrays;

/** A receiver swap, for each unit of notional: a par bond of its maturity less cash, both on its curve, in return and in duration. */
final class SwapReturns {
    private SwapReturns() {}

    static Instrument of(Assets.Swap swap, Assets.Repricing repricing, Paths paths) {
        ZeroCurves curves = paths.curve(swap.curve());
        Instrument net = BondReturns.of(curves, swap.maturity(), repricing, paths);
        Instrument floating = CashReturns.of(curves, paths);
        for (int t = 0; t <= paths.years(); t++) {
            Vectors.add(net.returns().year(t), -1, floating.returns().year(t));
            Vectors.add(net.durations().year(t), -1, floating.durations().year(t));
            Arrays.fill(net.income().year(t), 0);
        }
        return net;
    }

    /** The return of year 1 alone. */
    static double[] firstReturn(ZeroCurves curves, double maturity, Assets.Repricing repricing) {
        double[] net = BondReturns.firstReturn(curves, maturity, repricing);
        Vectors.add(net, -1, CashReturns.returns(curves, 1));
        return net;
    }
}
