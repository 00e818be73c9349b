package io.congruence.engine.balance;

import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.liability.Part;
import io.congruence.engine.study.Assets;

/**
 * A receiver swap that brings the fund's dollar duration up to the hedge ratio h (Gagné 2008):
 *
 * <pre>notional = (h x S x D(S) - A x D(mix)) / D(swap)</pre>
 *
 * S is the solvency liability, A the assets, and D a Macaulay duration in years. The notional is never negative, nor above
 * the swap's {@code maxNotional} x A.
 */
final class SwapOverlay implements OverlayPosition {
    private final Assets.Swap terms;
    private final double hedgeRatio;
    private final AssetStates.Instrument instrument;
    private final double[] notional;

    SwapOverlay(Assets.Swap terms, double hedgeRatio, AssetStates.Instrument instrument, int scenarios) {
        this.terms = terms;
        this.hedgeRatio = hedgeRatio;
        this.instrument = instrument;
        notional = new double[scenarios];
    }

    @Override
    public void resize(int date, double[] assets, Portfolio portfolio, StrategyLiabilities liabilities) {
        if (hedgeRatio == 0) {
            return;
        }
        double[] ofSwap = instrument.durations().year(date);
        double[] ofLiability = liabilities.get(Part.SOLVENCY_TIMED);
        double[] ofMix = portfolio.mix(held -> held.durations().year(date));
        double limit = terms.maxNotional();
        for (int s = 0; s < notional.length; s++) {
            double gap = hedgeRatio * ofLiability[s] - assets[s] * ofMix[s];
            notional[s] = Math.min(limit * assets[s], Math.max(0, gap / ofSwap[s]));
        }
    }

    @Override
    public double[] notional() {
        return notional;
    }

    @Override
    public AssetStates.Instrument instrument() {
        return instrument;
    }

    @Override
    public void record(Outcomes outcomes, int date) {
        outcomes.copy(Measure.SWAP_NOTIONAL, date, notional);
    }
}
