package io.congruence.formats.study;

import io.congruence.engine.study.NamedRate;
import io.congruence.engine.study.Rate;
import io.congruence.formats.Words;
import io.congruence.formats.tables.Purpose;
import io.congruence.formats.yaml.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a rate that may differ by year, age, service, sex or group, or come from a table. The forms nest. */
final class Rates {

    private static final Rate ZERO = new Rate.Constant(0);

    /** The ways to write a rate, each with the key that selects it. */
    private enum Form {
        RATE("rate"),
        BY_AGE("byAge"),
        BY_SERVICE("byService"),
        BY_GROUP("byGroup"),
        BY_SEX("male"),
        FILE("file");

        final String key;

        Form(String key) {
            this.key = key;
        }
    }

    private final Schedules schedules;
    private final NamedFiles files;
    private final List<String> groups;

    /**
     * What a rate may be.
     *
     * @param isCount whether it is a plain number, such as an age, and cannot be a percentage
     * @param ofActives whether it may depend on service
     */
    record Kind(double least, double most, boolean isCount, Purpose purpose, boolean ofActives) {
        static final Kind SHARE = between(0, 1);

        static Kind between(double least, double most) {
            return new Kind(least, most, false, Purpose.OTHER, true);
        }

        static Kind decrement(Purpose purpose) {
            return new Kind(0, 1, false, purpose, true);
        }
    }

    Rates(Schedules schedules, NamedFiles files, List<String> groups) {
        this.schedules = schedules;
        this.files = files;
        this.groups = groups;
    }

    NamedRate required(Setting setting, Kind kind) {
        return new NamedRate(setting.key(), read(setting, kind), kind.most());
    }

    /** With a default of NaN, the key is demanded only when the projection meets somebody who needs it. */
    NamedRate optional(Setting setting, Kind kind, double otherwise) {
        return setting.isPresent()
                ? required(setting, kind)
                : new NamedRate(setting.key(), new Rate.Constant(otherwise), kind.most());
    }

    private Rate read(Setting setting, Kind kind) {
        if (!setting.hasKeys()) {
            if (setting.matches("(?i).*\\.[a-z]{3,4}")) {
                return table(setting, kind);
            }
            return new Rate.Constant(
                    kind.isCount()
                            ? setting.number(kind.least(), kind.most())
                            : setting.rate(kind.least(), kind.most()));
        }
        if (setting.names().stream().allMatch(name -> name.matches("\\d+"))) {
            return new Rate.Steps(Rate.Axis.DATE, schedules.byDate(setting, step -> read(step, kind), ZERO));
        }
        Rate base = form(setting, kind);
        Setting multiplier = setting.get("multiplier");
        Setting shift = setting.get("ageShift");
        if (base instanceof Rate.Constant && setting.get("rate").isPresent()) {
            shift.refuse("on a rate that is the same at every age");
        }
        if (!multiplier.isPresent() && !shift.isPresent()) {
            return base;
        }
        Kind factor = new Kind(0, 20, false, Purpose.OTHER, kind.ofActives());
        return new Rate.Adjusted(
                base,
                multiplier.optional(value -> read(value, factor)).orElse(new Rate.Constant(1)),
                shift.whole(-30, 30, 0));
    }

    private Rate form(Setting setting, Kind kind) {
        List<Form> given = Stream.of(Form.values())
                .filter(form -> setting.get(form.key).isPresent()
                        || (form == Form.BY_SEX && setting.get("female").isPresent()))
                .toList();
        if (given.size() != 1) {
            setting.reject(
                    "give years with their rates, or one of: rate, byAge, byService, byGroup, male and female, file");
            return ZERO;
        }
        Setting below = setting.get(given.get(0).key);
        return switch (given.get(0)) {
            case RATE -> read(below, kind);
            case BY_AGE ->
                new Rate.Steps(Rate.Axis.AGE, Schedules.steps(below, "an age", 0, 130, step -> read(step, kind), ZERO));
            case BY_SERVICE -> {
                if (!kind.ofActives()) {
                    below.error("this applies to pensioners too, whose service is not known");
                }
                yield new Rate.Steps(
                        Rate.Axis.SERVICE,
                        Schedules.steps(below, "whole years of service", 0, 80, step -> read(step, kind), ZERO));
            }
            case BY_GROUP -> byGroup(below, kind);
            case BY_SEX -> new Rate.BySex(read(below, kind), read(setting.get("female"), kind));
            case FILE -> table(setting, kind);
        };
    }

    private Rate byGroup(Setting setting, Kind kind) {
        Map<String, Rate> rates = new HashMap<>();
        setting.entries().forEach((name, entry) -> {
            if (!groups.contains(name)) {
                entry.error("plan.groups has no such group; " + Words.suggestion(name, groups));
            }
            rates.put(name, read(entry, kind));
        });
        return new Rate.ByGroup(rates);
    }

    private Rate table(Setting source, Kind kind) {
        return files.table(
                        source,
                        (table, problems) -> table.asRates(kind.purpose(), kind.least(), kind.most(), kind.ofActives()))
                .orElse(ZERO);
    }
}
