package io.congruence.engine.study;

/**
 * A rate with what is needed to refuse it where it fails a member.
 *
 * @param key its dotted key in the study
 * @param most the greatest value that makes sense, which a multiplier could exceed
 */
public record NamedRate(String key, Rate rate, double most) {
    /** Whether the rate is the constant 0, as most are when the study leaves them out. */
    public boolean isZero() {
        return rate instanceof Rate.Constant constant && constant.value() == 0;
    }
}
