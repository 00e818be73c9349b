package io.congruence.engine.balance;

import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.study.Assets;
import io.congruence.engine.study.Overlay;
import io.congruence.engine.study.Strategy;

/** What one strategy holds of one overlay in a batch of scenarios. Each kind of overlay has one class. */
interface OverlayPosition {

    /** Sets the notional on a date for the year that follows, once the mix has been set. */
    void resize(int date, double[] assets, Portfolio portfolio, StrategyLiabilities liabilities);

    /** In money, by scenario. */
    double[] notional();

    /** What one unit of notional earns. */
    AssetStates.Instrument instrument();

    /** Records the position of a date under the overlay's own measures. */
    void record(Outcomes outcomes, int date);

    static OverlayPosition of(Overlay overlay, Strategy strategy, AssetStates market, int scenarios) {
        return overlay.accept(new Overlay.Visitor<OverlayPosition>() {
            @Override
            public OverlayPosition rateSwap(Assets.Swap swap) {
                return new SwapOverlay(
                        swap, strategy.hedgeRatio(), market.swap().orElseThrow(), scenarios);
            }
        });
    }
}
