package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.liability.Part;
import io.congruence.engine.study.Assets;
import java.util.function.Function;

/**
 * A receiver swap that brings the fund's rate risk up to the hedge ratio h of the liability's. With A the assets, it is sized
 * by Macaulay durations D (Gagné 2008), or by rate sensitivities K:
 *
 * <pre>
 * notional = (h x S x D(S) - A x D(mix)) / D(swap)
 * notional = (h x K(S) / w - A x K(mix)) / K(swap)
 * </pre>
 *
 * S is the solvency liability, K(S) its sensitivity in money, and w the share of the assets that stays invested through the
 * year. The notional is never negative, nor above the swap's {@code maxNotional} x A.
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
        Function<AssetStates.Instrument, double[]> risk = switch (terms.sizing()) {
            case MACAULAY_DURATION -> held -> held.durations().year(date);
            case RATE_SENSITIVITY -> held -> Portfolio.rateSensitivity(held, date);
        };
        double[] ofLiability = switch (terms.sizing()) {
            case MACAULAY_DURATION -> liabilities.get(Part.SOLVENCY_TIMED);
            case RATE_SENSITIVITY ->
                Vectors.ratio(liabilities.get(Part.RATE_SENSITIVITY), liabilities.shareInvested(assets));
        };
        double[] ofSwap = risk.apply(instrument);
        double[] ofMix = portfolio.mix(risk);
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
