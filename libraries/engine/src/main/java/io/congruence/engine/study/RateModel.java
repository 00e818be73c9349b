package io.congruence.engine.study;

import java.util.List;
import java.util.Optional;

/**
 * The parameters of a model of interest rates. Its mathematics is in the package {@code scenario}, in one class for each
 * kind.
 */
public sealed interface RateModel permits Economy.CirRates {
    /** One method for each kind, so that code which does not handle a kind does not compile. */
    interface Visitor<R> {
        R cir(Economy.CirRates rates);
    }

    <R> R accept(Visitor<R> visitor);

    /** The names by which a study correlates the model's random shocks with inflation, wages and factors. */
    List<String> noiseNames();

    /** Why these parameters allow no such correlation, in words for users; empty if they allow it. */
    Optional<String> correlationRefusal();

    /** Why the rates of an antithetic pair are not mirror images, in words for users; empty if they are. */
    Optional<String> antitheticWarning();
}
