package io.congruence.formats.statics;

import io.congruence.engine.bonds.Flow;
import io.congruence.engine.bonds.YieldCurve;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.study.Checked;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.yaml.Setting;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
    private static final Map<String, String> FLOW_COLUMNS = Map.of(
            "time",
            "time|t|years?|annees?|jahre?|date|datum",
            "amount",
            "amount|cashflow|flow|payment|montant|flux|betrag|zahlung");
    private static final Map<String, String> CURVE_COLUMNS = Map.of(
            "tenor",
            "tenor|maturity|term|time|years?|echeance|laufzeit",
            "rate",
            "(zero|spot)?(rate|yield)|taux|zins(satz)?");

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

    Records table(String key, Map<String, String> known, String keyColumn, String expected) {
        InputFile file = file(key);
        Map<String, Conventions.DecimalMark> decimal = get("decimal")
                .optional(mark -> Map.of(Conventions.EVERY_COLUMN, mark.choice(Conventions.DecimalMark.POINT)))
                .orElse(Map.of());
        Map<String, Conventions.DateOrder> dates = get("dates")
                .optional(order -> Map.of(Conventions.EVERY_COLUMN, order.choice(Conventions.DateOrder.DAY_FIRST)))
                .orElse(Map.of());
        return new Records(
                file,
                known,
                keyColumn,
                expected,
                new Conventions(names, get("sheet").optional(Setting::text).orElse(Optional.empty()), decimal, dates),
                problems);
    }

    /** The study that an option names; empty if it names a table instead of a YAML file. */
    Optional<Checked> study(String key) {
        if (!get(key).matches("(?i).*\\.ya?ml")) {
            get("set").refuse("without a study");
            return Optional.empty();
        }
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
                .orElseGet(this::flowTable)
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

    private List<Flow> flowTable() {
        Records table = table("flows", FLOW_COLUMNS, "time", "time and amount, or date and amount");
        table.warnOfColumnsOtherThan(FLOW_COLUMNS.keySet());
        double[] amounts = table.numbers("amount", Kind.COUNT, true, -1e18, 1e18);
        double[] times = table.holdsDates("time") ? times(table) : table.numbers("time", Kind.SMALL, true, 0, 300);
        problems.refuseIfAny();
        return IntStream.range(0, table.size())
                .mapToObj(row -> new Flow(times[row], amounts[row]))
                .toList();
    }

    private double[] times(Records table) {
        LocalDate today = today();
        List<Optional<LocalDate>> dates = table.dates("time", today);
        IntStream.range(0, dates.size())
                .filter(row -> dates.get(row).filter(today::isAfter).isPresent())
                .forEach(row -> table.error(row, "time", "the date is before " + today));
        return dates.stream()
                .mapToDouble(date -> Flow.yearsBetween(today, date.orElse(today)))
                .toArray();
    }

    /** A flat rate, or a table of tenors and annual effective zero rates. */
    YieldCurve curve() {
        if (!get("curve").isPresent()) {
            return YieldCurve.flat(get("rate").rate(-0.5, 0.99));
        }
        get("rate").refuse("beside " + names.apply("curve"));
        Records table = table("curve", CURVE_COLUMNS, "tenor", "tenor and rate");
        table.warnOfColumnsOtherThan(CURVE_COLUMNS.keySet());
        double[] tenors = table.numbers("tenor", Kind.SMALL, true, 0.001, 300);
        double[] rates = table.numbers("rate", Kind.RATE, true, -0.2, 0.5);
        Set<Double> seen = new HashSet<>();
        IntStream.range(0, tenors.length)
                .filter(row -> !Double.isNaN(tenors[row]) && !seen.add(tenors[row]))
                .forEach(row -> table.error(row, "tenor", "the tenor is there twice"));
        problems.refuseIfAny();
        return new YieldCurve(IntStream.range(0, tenors.length)
                .mapToObj(row -> new YieldCurve.Point(tenors[row], rates[row]))
                .toList());
    }
}
