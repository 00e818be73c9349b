package io.congruence.engine.savings.projection;

import io.congruence.engine.ByYear;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.savings.SavingsStudy;
import java.util.List;

/** A savings book's holding of one asset class in one scenario, at book and at market value. Trades are made at the latest date's prices. */
abstract sealed class Position {
    double book;
    double market;

    /** The coupons or dividends of the year just ended, and the face value redeemed in it. */
    double income;

    double redeemed;

    /** Moves to the next date. */
    abstract void advance(int date);

    /** Whether it is sold only when cash is short, with its gains going to the capitalisation reserve. */
    abstract boolean isHeldToMaturity();

    /** Brings a share of the unrealised gain into the book value, and returns the income that this makes. */
    abstract double realise(double share);

    void buy(double amount) {
        book += amount;
        market += amount;
    }

    /** Sells the same share of every lot, and returns the gain. */
    double sell(double amount) {
        double share = Math.min(1, amount / market);
        double gain = share * (market - book);
        book *= 1 - share;
        market *= 1 - share;
        return gain;
    }

    /** Equities or a factor, carried at their average cost. */
    static final class Shares extends Position {
        private final AssetStates.Instrument unit;
        private final int scenario;

        Shares(AssetStates.Instrument unit, int scenario, List<SavingsStudy.Holding> opening) {
            this.unit = unit;
            this.scenario = scenario;
            for (SavingsStudy.Holding held : opening) {
                book += held.book();
                market += held.market();
            }
        }

        @Override
        void advance(int date) {
            double total = Math.max(0, market * (1 + unit.returns().year(date)[scenario]));
            income = Math.min(total, market * unit.income().year(date)[scenario]);
            market = total - income;
        }

        @Override
        boolean isHeldToMaturity() {
            return false;
        }

        @Override
        double realise(double share) {
            // What has become worthless is written off.
            double gain = market == 0 ? -book : share * Math.max(0, market - book);
            book += gain;
            return gain;
        }
    }

    /** Bonds with yearly coupons, bought at par and carried at face value. A lot for each year of purchase. */
    static final class Bonds extends Position {
        private final List<ByYear> prices;
        private final int scenario;

        /** Face values and yearly coupons in money; index 0 is redeemed in a year. */
        private final double[] faces;

        private final double[] coupons;
        private double parYield;

        Bonds(AssetStates.Instrument unit, int scenario, List<SavingsStudy.Holding> opening) {
            prices = unit.zeroPrices();
            this.scenario = scenario;
            faces = new double[prices.size()];
            coupons = new double[prices.size()];
            for (SavingsStudy.Holding lot : opening) {
                faces[lot.years() - 1] += lot.book();
                coupons[lot.years() - 1] += lot.book() * lot.coupon();
            }
            value(0);
        }

        @Override
        void advance(int date) {
            income = 0;
            for (double coupon : coupons) {
                income += coupon;
            }
            redeemed = faces[0];
            int last = faces.length - 1;
            System.arraycopy(faces, 1, faces, 0, last);
            System.arraycopy(coupons, 1, coupons, 0, last);
            faces[last] = 0;
            coupons[last] = 0;
            value(date);
        }

        @Override
        boolean isHeldToMaturity() {
            return true;
        }

        @Override
        double realise(double share) {
            return 0;
        }

        /** Prices every lot on the date's zero curve, and finds the coupon of a new bond. */
        private void value(int date) {
            double annuity = 0;
            double price = 1;
            book = 0;
            market = 0;
            for (int k = 0; k < faces.length; k++) {
                price = prices.get(k).year(date)[scenario];
                annuity += price;
                book += faces[k];
                market += faces[k] * price + coupons[k] * annuity;
            }
            parYield = (1 - price) / annuity;
        }

        @Override
        void buy(double amount) {
            super.buy(amount);
            faces[faces.length - 1] += amount;
            coupons[faces.length - 1] += amount * parYield;
        }

        @Override
        double sell(double amount) {
            double kept = Math.max(0, 1 - amount / market);
            for (int k = 0; k < faces.length; k++) {
                faces[k] *= kept;
                coupons[k] *= kept;
            }
            return super.sell(amount);
        }
    }
}
