package io.congruence.formats.statics;

import io.congruence.engine.bonds.Flow;
import io.congruence.engine.bonds.YieldCurve;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.study.Checked;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.tabular.Scale;
import io.congruence.formats.tabular.Sheet;
import io.congruence.formats.yaml.Setting;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A calculation's options, and the way to the files that they name.
 *
 * @param names gives the flag or key through which the user sets an option
 * @param studies reads a study by its path, with KEY=VALUE overrides
 */
public record Request(
        Setting options,
        UnaryOperator<String> names,
        Function<String, InputFile> files,
        BiFunction<String, List<String>, Checked> studies,
        Problems problems) {

    Setting get(String key) {
        return options.get(key);
    }

    /**
     * Refuses the request if an option is wrong or unknown. Every calculation accepts sheet, dates and decimal, which
     * say how its files are read.
     */
    void check() {
        Stream.of("sheet", "dates", "decimal").forEach(options::get);
        options.reportUnknownKeys();
        problems.refuseIfAny();
    }

    InputFile file(String key) {
        Optional<String> path = get(key).text();
        problems.refuseIfAny();
        return files.apply(path.orElseThrow());
    }

    /**
     * Opens the table in the file that an option names.
     *
     * @param known for each column, the patterns of its header from the surest. The option {@code columns} overrides them
     */
    Records table(String key, InputFile file, Map<String, List<String>> known, String keyColumn, String expected) {
        Map<String, String> named = new HashMap<>();
        new TreeSet<>(known.keySet())
                .forEach(name -> get("columns")
                        .get(name)
                        .optional(Setting::text)
                        .orElse(Optional.empty())
                        .ifPresent(header -> named.put(name, header)));
        return Records.ranked(
                file,
                known,
                keyColumn,
                expected + "; for other headers set " + names.apply("columns") + " " + keyColumn + "=HEADER",
                conventions(key, file),
                problems,
                named);
    }

    /** What the options say of the form of the file that the option {@code key} names. */
    Conventions conventions(String key, InputFile file) {
        Map<String, Conventions.DecimalMark> decimal = get("decimal")
                .optional(mark -> Map.of(Conventions.EVERY_COLUMN, mark.choice(Conventions.DecimalMark.POINT)))
                .orElse(Map.of());
        Map<String, Conventions.DateOrder> dates = get("dates")
                .optional(order -> Map.of(Conventions.EVERY_COLUMN, order.choice(Conventions.DateOrder.DAY_FIRST)))
                .orElse(Map.of());
        // Beside a file of flows, a curve or a price list may have a sheet of its own.
        boolean hasOwn = !key.equals("flows")
                && options.names().contains("flows")
                && get(key + "Sheet").isPresent();
        boolean otherIsWorkbook = Stream.of("flows", "curve", "bonds")
                .anyMatch(other -> !other.equals(key)
                        && options.names().contains(other)
                        && get(other).matches("(?i).*\\.xls[xm]?"));
        if (hasOwn && !otherIsWorkbook) {
            get("sheet").refuse("beside " + names.apply(key + "Sheet"));
        }
        String sheetKey = hasOwn ? key + "Sheet" : "sheet";
        Optional<String> sheet = get(sheetKey)
                .optional(Setting::text)
                .orElse(Optional.empty())
                .filter(name -> hasOwn || !otherIsWorkbook || Sheet.isWorkbook(file));
        return new Conventions(
                setting -> names.apply(setting.equals("sheet") ? sheetKey : setting), sheet, decimal, dates);
    }

    /** Whether the user has said where this column is. */
    boolean namesColumn(String name) {
        return get("columns").get(name).isPresent();
    }

    /** The unit that an option states for rates without a sign. */
    Optional<Scale> scale(String key) {
        return get(key).optional(unit -> unit.choice(Scale.DECIMAL));
    }

    /** The study that an option names; empty if it names a table instead of a YAML file. */
    Optional<Checked> study(String key) {
        if (!get(key).matches("(?i).*\\.ya?ml")) {
            get("set").refuse("without a study");
            return Optional.empty();
        }
        (key.equals("flows") ? Stream.of("series", "timing", "yearStarts", "yearEnds") : Stream.of("rateUnit"))
                .forEach(option -> get(option).refuse("on a study"));
        Checked study = studies.apply(
                get(key).text().orElseThrow(),
                get("set").optional(Setting::items).orElse(List.of()).stream()
                        .flatMap(item -> item.text().stream())
                        .toList());
        study.warnings().forEach(problems::warn);
        return Optional.of(study);
    }

    /** The day from which dates are counted. */
    LocalDate today() {
        if (!get("date").isPresent()) {
            get("date").error("the file has dates, so give the day from which they count");
        }
        Optional<LocalDate> date = get("date").optional(Setting::date).orElse(Optional.empty());
        problems.refuseIfAny();
        return date.orElseThrow();
    }

    List<Double> rates(String key, double least, double most, List<Double> otherwise) {
        return get(key).optional(list -> list.items().stream()
                        .map(item -> item.rate(least, most))
                        .toList())
                .orElse(otherwise);
    }

    /** A table of flows, or a study's expected payments for past service on the funding basis. */
    List<Flow> flows() {
        get("date").optional(Setting::date);
        double years = get("years").number(0, 1000, 1000);
        List<Flow> flows = study("flows")
                .map(input -> Flow.merged(input.flows()).stream()
                        .filter(flow -> flow.amount() != 0)
                        .toList())
                .orElseGet(() -> FlowTable.read(this))
                .stream()
                .filter(flow -> flow.time() <= years)
                .toList();
        if (flows.isEmpty()) {
            get("flows")
                    .error("there is no flow" + (get("years").isPresent() ? " within " + names.apply("years") : ""));
        }
        problems.refuseIfAny();
        return flows;
    }

    /** A flat rate, or the zero curve of a table. */
    YieldCurve curve() {
        if (!get("curve").isPresent()) {
            Stream.of("curveDate", "curveSeries", "curveSheet", "curveType", "compounding", "rateUnit")
                    .forEach(key -> get(key).refuse("without " + names.apply("curve")));
            return YieldCurve.flat(get("rate").rate(-0.5, 0.99));
        }
        get("rate").refuse("beside " + names.apply("curve"));
        return CurveTable.read(this);
    }
}
