package io.congruence.engine.study;

import io.congruence.engine.Require;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A number that may depend on group, sex, age, service and year. The kinds nest. */
public sealed interface Rate {

    /** The rate for a person, or NaN if it does not cover them. */
    double at(RatingFactors factors);

    /**
     * The rate for a person, or NaN if it does not cover them.
     *
     * @deprecated use {@link #at(RatingFactors)}
     */
    @Deprecated(since = "0.2.0")
    default double at(Who who) {
        return at(who.factors());
    }

    /** The years of service beyond which more service changes nothing. */
    default int serviceHorizon() {
        return 0;
    }

    /** The same for everybody. */
    record Constant(double value) implements Rate {
        @Override
        public double at(RatingFactors factors) {
            return value;
        }
    }

    /** What steps are taken along. */
    enum Axis {
        AGE,
        SERVICE,
        DATE
    }

    /** Each step holds from its key until the next. */
    record Steps(Axis axis, NavigableMap<Integer, Rate> steps) implements Rate {
        public Steps {
            Require.that(!steps.isEmpty(), "a schedule needs a value");
            steps = Collections.unmodifiableNavigableMap(new TreeMap<>(steps));
        }

        @Override
        public double at(RatingFactors factors) {
            Map.Entry<Integer, Rate> step = steps.floorEntry(
                    switch (axis) {
                        case AGE -> factors.age();
                        case SERVICE -> factors.service();
                        case DATE -> factors.date();
                    });
            return step == null ? Double.NaN : step.getValue().at(factors);
        }

        @Override
        public int serviceHorizon() {
            return Math.max(axis == Axis.SERVICE ? steps.lastKey() : 0, longestHorizon(steps.values()));
        }
    }

    /** One rate for men and one for women. */
    record BySex(Rate male, Rate female) implements Rate {
        @Override
        public double at(RatingFactors factors) {
            return (factors.sex() == Sex.MALE ? male : female).at(factors);
        }

        @Override
        public int serviceHorizon() {
            return longestHorizon(List.of(male, female));
        }
    }

    /** One rate for each group of the plan. */
    record ByGroup(Map<String, Rate> groups) implements Rate {
        @Override
        public double at(RatingFactors factors) {
            Rate own = groups.get(factors.group());
            return own == null ? Double.NaN : own.at(factors);
        }

        @Override
        public int serviceHorizon() {
            return longestHorizon(groups.values());
        }
    }

    /** A published table, which covers its own ages and no others. */
    record Table(Map<Integer, Double> byAge) implements Rate {
        @Override
        public double at(RatingFactors factors) {
            return byAge.getOrDefault(factors.age(), Double.NaN);
        }
    }

    /**
     * A select table, in which selection is being hired.
     *
     * @param byYearOfService for the first, second, ... year, each by age at hiring
     * @param ultimate for the years after those
     */
    record Select(List<Table> byYearOfService, Rate ultimate) implements Rate {
        @Override
        public double at(RatingFactors factors) {
            return factors.service() < byYearOfService.size()
                    ? byYearOfService.get(factors.service()).at(factors.withAge(factors.age() - factors.service()))
                    : ultimate.at(factors);
        }

        @Override
        public int serviceHorizon() {
            return byYearOfService.size();
        }
    }

    /** A rate read at age + ageShift, times a multiplier read at the true age. */
    record Adjusted(Rate base, Rate multiplier, int ageShift) implements Rate {
        @Override
        public double at(RatingFactors factors) {
            return base.at(factors.withAge(factors.age() + ageShift)) * multiplier.at(factors);
        }

        @Override
        public int serviceHorizon() {
            return longestHorizon(List.of(base, multiplier));
        }
    }

    static int longestHorizon(Collection<Rate> rates) {
        return rates.stream().mapToInt(Rate::serviceHorizon).max().orElse(0);
    }
}
