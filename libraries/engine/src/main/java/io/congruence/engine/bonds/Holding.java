package io.congruence.engine.bonds;

/** The quantity is in units of 100 of face, and the cost is at the dirty price. */
public record Holding(String name, double quantity, double cost) {
    static Holding of(Bond bond, double quantity) {
        return new Holding(bond.name(), quantity, quantity * bond.dirtyPrice());
    }
}
