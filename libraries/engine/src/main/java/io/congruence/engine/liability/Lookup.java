package io.congruence.engine.liability;

import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.Who;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Reads rates, and notes each one that fails, so that a user learns of them all at once. */
final class Lookup {
    private final Map<String, String> faults = new LinkedHashMap<>();
    private final int firstYear;
    private boolean closed;

    Lookup(Study study) {
        firstYear = study.firstYear();
    }

    double of(NamedRate named, Who who) {
        double value = named.rate().at(who);
        if (Double.isNaN(value)) {
            fault(named.key(), "there is no value", who);
            return 0;
        }
        if (value > named.most()) {
            fault(named.key(), "the value comes to " + rounded(value) + ", above " + rounded(named.most()) + ",", who);
            return 0;
        }
        return value;
    }

    static String rounded(double value) {
        return String.format(Locale.ROOT, "%.4f", value).replaceFirst("\\.?0+$", "");
    }

    void fault(String key, String what, Who who) {
        faults.putIfAbsent(
                key,
                what + " for " + (who.sex() == Sex.MALE ? "men" : "women") + " aged " + who.age()
                        + (who.group().isEmpty() ? "" : " of the group " + who.group()) + " in "
                        + (firstYear + who.date()));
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
