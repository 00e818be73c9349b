package io.congruence.engine.liability;

import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Study;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Reads rates, and notes each one that fails, so that a user learns of them all at once. */
final class RateLookup {
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final int firstYear;
    private boolean closed;

    RateLookup(Study study) {
        firstYear = study.firstYear();
    }

    double of(NamedRate named, RatingFactors factors) {
        double value = named.rate().at(factors);
        if (Double.isNaN(value)) {
            fault(named.key(), "there is no value", factors);
            return 0;
        }
        if (value > named.most()) {
            fault(
                    named.key(),
                    "the value comes to " + rounded(value) + ", above " + rounded(named.most()) + ",",
                    factors);
            return 0;
        }
        return value;
    }

    static String rounded(double value) {
        return String.format(Locale.ROOT, "%.4f", value).replaceFirst("\\.?0+$", "");
    }

    void fault(String key, String what, RatingFactors factors) {
        faults.putIfAbsent(
                key,
                what + " for " + (factors.sex() == Sex.MALE ? "men" : "women") + " aged " + factors.age()
                        + (factors.group().isEmpty() ? "" : " of the group " + factors.group()) + " in "
                        + (firstYear + factors.date()));
        if (closed) {
            close();
        }
    }

    /** Throws if a rate has failed, and makes any later failure throw at once. */
    void close() {
        closed = true;
        if (!faults.isEmpty()) {
            throw new UnfitAssumptions(faults);
        }
    }
}
