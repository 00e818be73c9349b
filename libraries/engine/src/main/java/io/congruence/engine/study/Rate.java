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

    /** NaN for somebody who is not covered. */
    double at(Who who);

    /** The years of service beyond which more service changes nothing. */
    default int serviceHorizon() {
        return 0;
    }

    /** The same for everybody. */
    record Constant(double value) implements Rate {
        @Override
        public double at(Who who) {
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
        public double at(Who who) {
            Map.Entry<Integer, Rate> step = steps.floorEntry(
                    switch (axis) {
                        case AGE -> who.age();
                        case SERVICE -> who.service();
                        case DATE -> who.date();
                    });
            return step == null ? Double.NaN : step.getValue().at(who);
        }

        @Override
        public int serviceHorizon() {
            return Math.max(axis == Axis.SERVICE ? steps.lastKey() : 0, longestHorizon(steps.values()));
        }
    }

    /** One rate for men and one for women. */
    record BySex(Rate male, Rate female) implements Rate {
        @Override
        public double at(Who who) {
            return (who.sex() == Sex.MALE ? male : female).at(who);
        }

        @Override
        public int serviceHorizon() {
            return longestHorizon(List.of(male, female));
        }
    }

    /** One rate for each group of the plan. */
    record ByGroup(Map<String, Rate> groups) implements Rate {
        @Override
        public double at(Who who) {
            Rate own = groups.get(who.group());
            return own == null ? Double.NaN : own.at(who);
        }

        @Override
        public int serviceHorizon() {
            return longestHorizon(groups.values());
        }
    }

    /** A published table, which covers its own ages and no others. */
    record Table(Map<Integer, Double> byAge) implements Rate {
        @Override
        public double at(Who who) {
            return byAge.getOrDefault(who.age(), Double.NaN);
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
        public double at(Who who) {
            return who.service() < byYearOfService.size()
                    ? byYearOfService.get(who.service()).at(who.aged(who.age() - who.service()))
                    : ultimate.at(who);
        }

        @Override
        public int serviceHorizon() {
            return byYearOfService.size();
        }
    }

    /** A rate read at age + ageShift, times a multiplier read at the true age. */
    record Adjusted(Rate base, Rate multiplier, int ageShift) implements Rate {
        @Override
        public double at(Who who) {
            return base.at(who.aged(who.age() + ageShift)) * multiplier.at(who);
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
