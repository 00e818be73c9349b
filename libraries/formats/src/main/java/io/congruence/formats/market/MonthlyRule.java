package io.congruence.formats.market;

import java.util.List;

/** Which value stands for a month that has several levels or rates. */
public enum MonthlyRule {
    LAST,
    FIRST,

    /** The mean of the days that have a value. Its changes are smoother than those from one month end to the next. */
    MEAN;

    /** Takes a month's values in order of date. A mean is dated as the last. */
    Observation pick(List<Observation> days) {
        Observation last = days.get(days.size() - 1);
        return switch (this) {
            case LAST -> last;
            case FIRST -> days.get(0);
            case MEAN ->
                last.with(
                        days.stream().mapToDouble(Observation::value).average().orElseThrow());
        };
    }
}
