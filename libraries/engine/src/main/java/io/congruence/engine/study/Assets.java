package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the fund holds on the valuation date, and what it can invest in.
 *
 * @param expenses a yearly share of the assets held at the year's start
 * @param repricing of bonds and of the swap's fixed leg
 */
public record Assets(
        Opening opening,
        List<AssetClass> classes,
        Optional<Swap> swap,
        Schedule expenses,
        List<InvestmentLimit> limits,
        Repricing repricing) {

    /** How a bond that was bought at par is priced a year later. */
    public enum Repricing {
        /** At the new par yield of the maturity at which it was bought (Gagné 2008). */
        ORIGINAL_MATURITY,
        /** On the new zero curve, a year shorter, so that it rolls down the curve as the liability does. */
        REMAINING_MATURITY
    }

    /** What a hedge ratio is a share of. */
    public enum Sizing {
        /** The solvency liability x its Macaulay duration (Gagné 2008). */
        MACAULAY_DURATION,
        /** The solvency liability's response to the short rate, with pass-through and the model's move of each tenor. */
        RATE_SENSITIVITY
    }

    /** Bonds are repriced at their original maturity. */
    public Assets(
            Opening opening,
            List<AssetClass> classes,
            Optional<Swap> swap,
            Schedule expenses,
            List<InvestmentLimit> limits) {
        this(opening, classes, swap, expenses, limits, Repricing.ORIGINAL_MATURITY);
    }

    public Assets {
        classes = List.copyOf(classes);
        limits = List.copyOf(limits);
    }

    /** For each limit that a strategy exceeds, named as {@code swiss-2022/equities}, the greatest share that it holds. */
    public Map<String, Double> breaches(Strategy strategy) {
        Map<String, Double> breaches = new LinkedHashMap<>();
        limits.stream()
                .filter(limit -> limit.heldBy(strategy) > limit.most() + 1e-9)
                .forEach(limit -> breaches.put(limit.law() + "/" + limit.name(), limit.heldBy(strategy)));
        return breaches;
    }

    /** Whether rate sensitivities are needed on every date. Otherwise only those of the valuation date are, for reports. */
    public boolean isHedgedBySensitivity() {
        return swap.filter(terms -> terms.sizing() == Sizing.RATE_SENSITIVITY).isPresent();
    }

    /** The derivatives that strategies can hold. */
    public List<Overlay> overlays() {
        return swap.stream().<Overlay>map(overlay -> overlay).toList();
    }

    /** The market value on the valuation date. */
    public sealed interface Opening {
        double value(double fundingLiability);
    }

    /** An amount of money. */
    public record MarketValue(double amount) implements Opening {
        public MarketValue {
            Require.nonNegative("the opening assets", amount);
        }

        @Override
        public double value(double fundingLiability) {
            return amount;
        }
    }

    /** A multiple of the opening funding liability. */
    public record FundingRatio(double ratio) implements Opening {
        public FundingRatio {
            Require.nonNegative("the opening funding ratio", ratio);
        }

        @Override
        public double value(double fundingLiability) {
            return ratio * fundingLiability;
        }
    }

    /**
     * An interest-rate swap: the fund receives the fixed rate of a maturity, in years, and pays the three-month rate.
     *
     * @param maxNotional as a multiple of the assets: a fund that is nearly empty has no collateral for a full hedge
     */
    public record Swap(String curve, double maturity, double maxNotional, Sizing sizing) implements Overlay {
        /** Sized by Macaulay durations. */
        public Swap(String curve, double maturity, double maxNotional) {
            this(curve, maturity, maxNotional, Sizing.MACAULAY_DURATION);
        }

        public Swap {
            Require.nonNegative("a swap's maturity or limit", maturity, maxNotional);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.rateSwap(this);
        }
    }
}
