package io.congruence.engine.study;

/** A derivative that is held on top of the mix. It costs nothing to enter, and its notional is reset every year. */
public sealed interface Overlay permits Assets.Swap {

    /** A calculation with a case for each overlay. It gains a method with each new kind, so only Congruence implements it. */
    interface Visitor<R> {
        R rateSwap(Assets.Swap swap);
    }

    <R> R accept(Visitor<R> visitor);
}
