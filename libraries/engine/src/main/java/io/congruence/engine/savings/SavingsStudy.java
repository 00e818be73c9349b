package io.congruence.engine.savings;

import io.congruence.engine.Require;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.ScenarioSource;
import io.congruence.engine.study.Schedule;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.study.Strategy;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A book, its assets and the rules by which it is run.
 *
 * @param firstYear the calendar year of the first projected year
 * @param classes exactly one of which is cash
 * @param expenses a yearly share of the assets' market value
 */
public record SavingsStudy(
        String name,
        int firstYear,
        Simulation simulation,
        ScenarioSource economy,
        Book book,
        MarketRate marketRate,
        Surrenders surrenders,
        Crediting crediting,
        List<AssetClass> classes,
        Opening opening,
        Schedule expenses,
        List<Strategy> strategies) {
    /** What savers could earn elsewhere: a zero yield, whose tenor is in years. */
    public record MarketRate(String curve, double tenor) {}

    /**
     * The share of a generation that surrenders in a year: min(maximum, base + sensitivity x max(0, gap - threshold)), where
     * the gap is the market rate less the rate last credited. With 4%, 5 and 1%, a gap of 2% gives 9%.
     */
    public record Surrenders(Schedule base, double sensitivity, double threshold, double maximum) {
        public Surrenders {
            Require.that(maximum < 1, "a rate cannot take a whole generation");
        }

        public double rate(double baseRate, double gap) {
            return Math.min(maximum, baseRate + sensitivity * Math.max(0, gap - threshold));
        }
    }

    /** Lam's two ways to set the credited rate. */
    public enum Mode {
        BEST_RATE,
        COVERED
    }

    /**
     * How profits reach the policyholders.
     *
     * @param reserveYears how long they may wait in the profit-sharing reserve
     * @param targetSpread over the market rate: what would be credited above it waits, and the reserve makes up what is below
     * @param gainsRealised the share of unrealised gains on equities and factors that is realised at each year's end
     */
    public record Crediting(
            Mode mode, int reserveYears, OptionalDouble targetSpread, double gainsRealised, FinalGains finalGains) {
        /** The final gains are the insurer's. */
        public Crediting(Mode mode, int reserveYears, OptionalDouble targetSpread, double gainsRealised) {
            this(mode, reserveYears, targetSpread, gainsRealised, FinalGains.INSURER);
        }
    }

    /** Who owns the gains that are still unrealised on the last date, or when the last savers leave. */
    public enum FinalGains {
        INSURER,
        /** Savers get what the gains would have added to their profit share, had they been realised in the last year. */
        SHARED
    }

    /**
     * Cash, equities or a factor; or the bonds of one purchase year, whose book value is their face value.
     *
     * @param coupon a yearly share of the book value of bonds
     * @param years until bonds are redeemed
     */
    public record Holding(String assetClass, double book, double market, double coupon, int years) {}

    /**
     * The balance sheet on the valuation date. What the book value holds beyond provision and reserves is the insurer's.
     *
     * @param profitSharing by the calendar year at whose end each amount was set aside
     */
    public record Opening(List<Holding> holdings, Map<Integer, Double> profitSharing, double capitalisationReserve) {}
}
