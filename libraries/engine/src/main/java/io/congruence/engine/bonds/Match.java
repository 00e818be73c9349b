package io.congruence.engine.bonds;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bonds that pay every liability on or before its date.
 *
 * @param cost with the cash
 * @param cash set aside today
 * @param yield annual effective, of the bonds together; null if none is held
 * @param holdings of every bond, in the list's order
 */
public record Match(double cost, double cash, @Nullable Double yield, List<Holding> holdings, List<Cover> cover) {
    /**
     * One date of the liabilities.
     *
     * @param income what has come in since the date before, with any interest
     * @param carried from the date before, with its interest
     */
    public record Cover(double time, double liability, double income, double carried, double surplus) {}
}
