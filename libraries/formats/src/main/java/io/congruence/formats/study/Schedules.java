package io.congruence.formats.study;

import io.congruence.engine.Line;
import io.congruence.engine.study.Schedule;
import io.congruence.engine.study.Study;
import io.congruence.formats.Numbers;
import io.congruence.formats.yaml.Setting;
import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;

/** Rates that are a constant, or steps by calendar year such as {@code {2007: 2.95%, 2009: 3.5%}}. */
final class Schedules {
    /** Empty without a sound valuation date. */
    private final OptionalInt firstYear;

    private final Setting valuationDate;

    Schedules(Setting valuationDate) {
        this.valuationDate = valuationDate;
        firstYear = valuationDate.optional(Setting::date).orElse(Optional.empty()).stream()
                .mapToInt(Study::firstYear)
                .findFirst();
    }

    OptionalInt firstYear() {
        return firstYear;
    }

    Schedule of(Setting setting, double least, double most) {
        return setting.hasKeys()
                ? new Schedule(byDate(setting, step -> step.rate(least, most), least))
                : Schedule.constant(setting.rate(least, most));
    }

    Schedule of(Setting setting, double least, double most, double otherwise) {
        return setting.isPresent() ? of(setting, least, most) : Schedule.constant(otherwise);
    }

    /** Steps keyed by years since the valuation date. They must cover the first year. */
    <T> NavigableMap<Integer, T> byDate(Setting setting, Function<Setting, T> reader, T standIn) {
        NavigableMap<Integer, T> byYear = steps(setting, "a year", 1900, 2400, reader, standIn);
        int first = dateZero(byYear.firstKey());
        if (setting.isSound() && byYear.firstKey() > first) {
            setting.error("the schedule starts in " + byYear.firstKey() + "; give a rate for " + first + " too");
        }
        NavigableMap<Integer, T> byDate = new TreeMap<>(Map.of(0, standIn));
        byYear.forEach((year, value) -> byDate.put(Math.max(0, year - first), value));
        return byDate;
    }

    /** A key that is a projected year from 1 or a calendar year, as the former; 0 if it is neither, which is reported. */
    int projectedYear(String key, Setting at) {
        int number = whole(key);
        int year = number >= 1900 ? number - dateZero(number) + 1 : number;
        if (year < 1 || year > 101) {
            at.error("the key must be a year of the projection, counted from 1 or as a calendar year");
            return 0;
        }
        return year;
    }

    private int dateZero(int otherwise) {
        valuationDate.required();
        return firstYear.orElse(otherwise);
    }

    static <T> NavigableMap<Integer, T> steps(
            Setting setting, String keyIs, int firstKey, int lastKey, Function<Setting, T> reader, T standIn) {
        NavigableMap<Integer, T> steps = new TreeMap<>();
        setting.entries().forEach((key, step) -> {
            if (whole(key) < firstKey || whole(key) > lastKey) {
                step.error("the key must be " + keyIs + ", from which its rate applies");
            }
            steps.put(whole(key), reader.apply(step));
        });
        if (steps.isEmpty()) {
            if (setting.isSound()) {
                setting.error("the schedule is empty");
            }
            steps.put(firstKey, standIn);
        }
        return steps;
    }

    /** Values keyed by a rate, such as a funding ratio. Never empty. */
    static <T> NavigableMap<Double, T> byRate(Setting setting, Function<Setting, T> reader, T standIn) {
        NavigableMap<Double, T> points = new TreeMap<>();
        setting.required().entries().forEach((key, point) -> {
            double rate = Numbers.rate(key).map(BigDecimal::doubleValue).orElse(-1.0);
            if (rate < 0 || rate > 10) {
                point.error("the key must be a ratio, such as 110%");
            }
            if (points.put(rate, reader.apply(point)) != null && point.isSound()) {
                point.error("the same ratio is listed twice");
            }
        });
        if (points.isEmpty()) {
            if (setting.isSound()) {
                setting.error("give at least one ratio with its value");
            }
            points.put(0.0, standIn);
        }
        return points;
    }

    static Line line(Setting setting, double least, double most) {
        return Line.through(byRate(setting, point -> point.rate(least, most), least));
    }

    private static int whole(String key) {
        return key.matches("0|[1-9]\\d{0,3}") ? Integer.parseInt(key) : -1;
    }
}
