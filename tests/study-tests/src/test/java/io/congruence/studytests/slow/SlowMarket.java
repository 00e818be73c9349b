package io.congruence.studytests.slow;

import io.congruence.engine.ByYear;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import java.util.function.IntToDoubleFunction;

/** One scenario's prices, each from explicit cash flows. */
public record SlowMarket(Paths paths, int scenario) {
    double discount(String curve, int year, double term) {
        double[] tenors = paths.curve(curve).tenors();
        IntToDoubleFunction logPrice =
                i -> -tenors[i] * paths.curve(curve).grid().get(i).year(year)[scenario];
        if (term < tenors[0]) {
            return Math.exp(logPrice.applyAsDouble(0) * term / tenors[0]);
        }
        int i = 0;
        while (i + 2 < tenors.length && tenors[i + 1] < term) {
            i++;
        }
        double forward = (logPrice.applyAsDouble(i + 1) - logPrice.applyAsDouble(i)) / (tenors[i + 1] - tenors[i]);
        return Math.exp(logPrice.applyAsDouble(i) + forward * (term - tenors[i]));
    }

    double annualYield(String curve, int year, double term) {
        return Math.pow(discount(curve, year, term), -1 / term) - 1;
    }

    double inflation(int year) {
        return paths.prices().year(year)[scenario] / paths.prices().year(year - 1)[scenario] - 1;
    }

    double wages(int year) {
        return paths.wages().year(year)[scenario];
    }

    /** The discount factor of the cash account, by the trapezoid rule over the whole path. */
    double cashDiscount(int year) {
        double integral = 0;
        for (int t = 0; t <= year && year > 0; t++) {
            integral += (t == 0 || t == year ? 0.5 : 1) * paths.shortRate().year(t)[scenario];
        }
        return Math.exp(-integral);
    }

    double yearReturn(AssetClass held, int year, Assets.Repricing repricing) {
        if (held instanceof AssetClass.BondIndex bond && repricing == Assets.Repricing.REMAINING_MATURITY) {
            double coupon = parYield(bond, year - 1) / 2;
            double value =
                    coupon / Math.sqrt(discount(bond.curve(), year - 1, 0.5) * discount(bond.curve(), year, 0.5));
            for (double due = 1; due <= bond.maturity(); due += 0.5) {
                value += (coupon + (due == bond.maturity() ? 1 : 0)) * discount(bond.curve(), year, due - 1);
            }
            return value - 1;
        }
        return yearReturn(held, year);
    }

    private double yearReturn(AssetClass held, int year) {
        if (held instanceof AssetClass.Cash cash) {
            return Math.pow(discount(cash.curve(), year - 1, 0.25) * discount(cash.curve(), year, 0.25), -2) - 1;
        }
        if (held instanceof AssetClass.BondIndex bond) {
            double coupon = parYield(bond, year - 1);
            double now = parYield(bond, year);
            double price = Math.pow(1 + now / 2, -2 * (bond.maturity() - 1));
            for (int half = 1; half <= 2 * (bond.maturity() - 1); half++) {
                price += coupon / 2 * Math.pow(1 + now / 2, -half);
            }
            return price + coupon / 2 * (1 + (coupon + now) / 4) + coupon / 2 - 1;
        }
        ByYear index = held instanceof AssetClass.Factor other
                ? paths.factor(other.factor())
                : paths.equity(((AssetClass.Equities) held).index());
        return index.year(year)[scenario] / index.year(year - 1)[scenario] - 1;
    }

    double duration(AssetClass held, int year) {
        if (held instanceof AssetClass.BondIndex bond) {
            double coupon = parYield(bond, year);
            double duration = bond.maturity() * Math.pow(1 + coupon / 2, -2 * bond.maturity());
            for (int half = 1; half <= 2 * bond.maturity(); half++) {
                duration += half / 2.0 * coupon / 2 * Math.pow(1 + coupon / 2, -half);
            }
            return duration;
        }
        if (held instanceof AssetClass.Factor other) {
            return other.duration();
        }
        return held instanceof AssetClass.Cash ? 0.25 : 0;
    }

    /** Interest, coupons, dividends or rent. */
    double income(AssetClass held, int year) {
        if (held instanceof AssetClass.BondIndex bond) {
            return parYield(bond, year - 1);
        }
        if (held instanceof AssetClass.Factor other) {
            return other.income().at(year - 1);
        }
        return held instanceof AssetClass.Equities equities ? equities.income().at(year - 1) : yearReturn(held, year);
    }

    private double parYield(AssetClass.BondIndex bond, int year) {
        double annuity = 0;
        for (int half = 1; half <= 2 * bond.maturity(); half++) {
            annuity += discount(bond.curve(), year, half / 2.0) / 2;
        }
        return (1 - discount(bond.curve(), year, bond.maturity())) / annuity;
    }
}
