package io.congruence.engine.scenario;

import io.congruence.engine.study.Economy;
import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Zero-coupon prices in the Cox-Ingersoll-Ross model. The risk premium is added to the speed, and speed x mean stays
 * unchanged (the standard affine form). For a tenor T in years and a continuously compounded short rate r:
 *
 * <pre>
 * P(T) = A(T) exp(-B(T) r)
 * B(T) = 2 (exp(gT) - 1) / D
 * A(T) = (2 g exp((k + g) T / 2) / D) ^ (2 speed mean / volatility²)
 * D    = (g + k) (exp(gT) - 1) + 2 g,   k = speed + riskPremium,   g = sqrt(k² + 2 volatility²)
 * </pre>
 */
public record CirCurve(Economy.CirRates rates, double riskPremium) {
    /** The pricing speeds between which a premium is sought. */
    private static final double SLOWEST = -0.5;

    private static final double FASTEST = 20;

    /** The premium that gives this continuous zero yield at the initial short rate; empty if none does. */
    public static OptionalDouble premiumFor(Economy.CirRates rates, double tenor, double zeroYield) {
        UnivariateFunction gap = premium -> new CirCurve(rates, premium).zeroYield(rates.initial(), tenor) - zeroYield;
        double low = SLOWEST - rates.speed();
        double high = FASTEST - rates.speed();
        if (gap.value(low) * gap.value(high) > 0) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(new BrentSolver(1e-15, 1e-14, 1e-16).solve(500, gap, low, high));
    }

    /** -ln P(tenor) / tenor, continuously compounded. */
    public double zeroYield(double shortRate, double tenor) {
        return (b(tenor) * shortRate - logA(tenor)) / tenor;
    }

    /** The instantaneous forward rate at a tenor: speed x mean x B + B' r. */
    double forwardRate(double shortRate, double tenor) {
        return rates.speed() * rates.mean() * b(tenor) + slopeOfB(tenor) * shortRate;
    }

    /** B', from the Riccati equation B' = 1 - k B - volatility² B² / 2. */
    double slopeOfB(double tenor) {
        double b = b(tenor);
        return 1 - speed() * b - rates.volatility() * rates.volatility() * b * b / 2;
    }

    double b(double tenor) {
        double gamma = gamma();
        if (Math.abs(gamma * tenor) < 1e-7) {
            return tenor;
        }
        double rise = -Math.expm1(-gamma * tenor);
        return 2 * rise / ((gamma + speed()) * rise + 2 * gamma * Math.exp(-gamma * tenor));
    }

    /** ln A, rearranged so that it does not divide by volatility² and so stays exact at zero volatility. */
    double logA(double tenor) {
        double gamma = gamma();
        double drift = rates.speed() * rates.mean();
        if (Math.abs(gamma * tenor) < 1e-7) {
            return -drift * tenor * tenor / 2;
        }
        double ramp = -Math.expm1(-gamma * tenor) / gamma;
        double x = -rates.volatility() * rates.volatility() * ramp / (gamma + speed());
        return 2 * drift / (gamma + speed()) * (ramp * (x == 0 ? 1 : Math.log1p(x) / x) - tenor);
    }

    private double speed() {
        return rates.speed() + riskPremium;
    }

    /** Prices are even in gamma. Giving it the sign of the speed keeps gamma + speed away from zero. */
    private double gamma() {
        return Math.copySign(Math.sqrt(speed() * speed() + 2 * rates.volatility() * rates.volatility()), speed());
    }
}
