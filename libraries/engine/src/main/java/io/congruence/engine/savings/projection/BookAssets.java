package io.congruence.engine.savings.projection;

import io.congruence.engine.ByYear;

/** A book's assets in one scenario, at book and at market value, with the capitalisation reserve. */
final class BookAssets {
    private final Position[] positions;
    private final ByYear cashReturns;
    private final int scenario;

    /** May be negative at a year's end, until the next trade on the same date. */
    double cash;

    double capitalisationReserve;

    /** Of the current year. */
    double financialIncome;

    double bondsSold;
    double receipts;

    /** Takes the classes other than cash, in the order in which weights will come. */
    BookAssets(Position[] positions, ByYear cashReturns, int scenario, double cash, double capitalisationReserve) {
        this.positions = positions;
        this.cashReturns = cashReturns;
        this.scenario = scenario;
        this.cash = cash;
        this.capitalisationReserve = capitalisationReserve;
    }

    double market() {
        double sum = cash;
        for (Position position : positions) {
            sum += position.market;
        }
        return sum;
    }

    double book() {
        double sum = cash;
        for (Position position : positions) {
            sum += position.book;
        }
        return sum;
    }

    /** Starts a year. Shares above their weight are sold, bonds only if cash is short, and spare cash buys what is below its weight. */
    void trade(double[] weights) {
        financialIncome = 0;
        bondsSold = 0;
        double total = Math.max(0, market());
        double bonds = 0;
        double wanted = 0;
        double cashWeight = 1;
        for (int i = 0; i < positions.length; i++) {
            double above = positions[i].market - weights[i] * total;
            cashWeight -= weights[i];
            wanted += Math.max(0, -above);
            if (positions[i].isHeldToMaturity()) {
                bonds += positions[i].market;
            } else if (above > 0) {
                financialIncome += positions[i].sell(above);
                cash += above;
            }
        }
        double spare = Math.min(wanted, cash - cashWeight * total);
        // A need within rounding of nothing is no forced sale.
        if (cash < -1e-12 * total && bonds > 0) {
            sellBonds(Math.min(1, -cash / bonds));
        }
        for (int i = 0; i < positions.length && spare > 0; i++) {
            double amount = spare * Math.max(0, weights[i] * total - positions[i].market) / wanted;
            positions[i].buy(amount);
            cash -= amount;
        }
    }

    /** Gains go to the capitalisation reserve, and losses come out of it while it lasts. */
    private void sellBonds(double share) {
        for (Position position : positions) {
            if (position.isHeldToMaturity() && position.market > 0) {
                double amount = share * position.market;
                capitalisationReserve += position.sell(amount);
                bondsSold += amount;
                cash += amount;
            }
        }
        financialIncome += Math.min(0, capitalisationReserve);
        capitalisationReserve = Math.max(0, capitalisationReserve);
    }

    /** Moves to the year's end. Premiums wait in cash from mid-year. */
    void advance(int date, double premiums, double gainsRealised) {
        receipts = (cash + premiums / 2) * cashReturns.year(date)[scenario];
        financialIncome += receipts;
        for (Position position : positions) {
            position.advance(date);
            receipts += position.income + position.redeemed;
            financialIncome += position.income;
            financialIncome += position.realise(gainsRealised);
        }
        cash += premiums + receipts;
    }
}
