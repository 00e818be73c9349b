package io.congruence.formats.study;

import io.congruence.engine.study.Schedule;
import io.congruence.formats.yaml.Setting;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Rates that are a constant, or steps such as {@code {2007: 2.95%, 2009: 3.5%}}. */
final class Schedules {
    private Schedules() {}

    /** Steps by calendar year, which must start by the first projected year if that is known. */
    static Schedule byYear(Setting setting, OptionalInt firstYear, double least, double most) {
        if (!setting.hasKeys()) {
            return Schedule.constant(setting.rate(least, most));
        }
        Schedule schedule = steps(setting, "a year", 1900, 2400, least, most);
        if (setting.isSound() && firstYear.isPresent() && schedule.firstKey() > firstYear.getAsInt()) {
            setting.error("the schedule starts in " + schedule.firstKey() + "; give a rate for " + firstYear.getAsInt()
                    + " too");
        }
        return schedule;
    }

    /** A probability, or steps under {@code byAge}. */
    static Schedule probabilityByAge(Setting setting) {
        if (!setting.hasKeys()) {
            return Schedule.constant(setting.rate(0, 1, 0));
        }
        return steps(setting.get("byAge").required(), "an age", 0, 130, 0, 1);
    }

    private static Schedule steps(Setting setting, String keyIs, int firstKey, int lastKey, double least, double most) {
        NavigableMap<Integer, Double> steps = new TreeMap<>();
        setting.entries().forEach((key, step) -> {
            int number = key.matches("0|[1-9]\\d{0,3}") ? Integer.parseInt(key) : -1;
            if (number < firstKey || number > lastKey) {
                step.error("the key must be " + keyIs + ", from which its rate applies");
            }
            steps.put(number, step.rate(least, most));
        });
        if (steps.isEmpty() && setting.isSound()) {
            setting.error("the schedule is empty");
        }
        return steps.isEmpty() ? Schedule.constant(least) : new Schedule(steps);
    }
}
