package io.congruence.formats.statics;

import io.congruence.engine.bonds.Flow;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Records;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads cash flows: an amount for each time, date or calendar year. */
final class FlowTable {
    private static final Map<String, List<String>> COLUMNS = Map.of(
            "time",
                    List.of(
                            "time|t|years?|annees?|jahre?|date|datum",
                            "(payment|due|cashflow)(date|year)|(plan|scheme|calendar|fiscal|financial|projection)?year((beginning|starting|commencing|ending|ended|to).*)?|fy|exercice|(kalender|geschafts)jahr",
                            "(time|term|tenor|maturity|echeance|laufzeit)" + Times.UNIT + "|months?|mois|monate?"),
            "amount",
                    List.of(
                            "amount|cashflow|flow|payment|montant|flux|betrag|zahlung",
                            "(expected|projected|total|net)?(amounts?|cashflows?|(benefit|pension)?payments?|benefits|pensions|outgo|prestations|leistungen)"
                                    + "(in)?(usd|cad|eur|gbp|chf)?(000s?|thousands?|millions?|k|m)?"));
    private static final Pattern THOUSANDS = Pattern.compile(
            "\\b(thousands?|milliers|tausend|tsd|[kt](usd|eur|chf))\\b|(?<![\\d,.])0{3}s?\\b|\\bin 1[,' ]?000s?\\b(?![,' ]\\d)|[$\u20ac\u00a3] ?k\\b");
    private static final Pattern MILLIONS = Pattern.compile(
            "\\b(millions?|millionen|mio|mn|m(usd|eur|chf))\\b|([$\u20ac\u00a3]|usd|cad|eur|gbp|chf) ?m\\b");
    private static final Pattern TOTAL = Pattern.compile("totals?|all|sum|gesamt|summe");

    private FlowTable() {}

    /** Reads the file of the option {@code flows}. Throws {@link BadInput}. */
    static List<Flow> read(Request request) {
        Records all =
                request.table("flows", request.file("flows"), COLUMNS, "time", "time and amount, or date and amount");
        Records table = ofOneSeries(request, all);
        double[] amounts = amounts(table);
        Optional<CalendarYears> years = CalendarYears.in(request, table, "time");
        if (years.isEmpty()) {
            Stream.of("timing", "yearStarts", "yearEnds")
                    .forEach(key -> request.get(key).refuse("unless the times are years such as 2026"));
        }
        double[] times = years.map(calendar -> calendar.times(amounts))
                .orElseGet(() -> Times.areDates(table, "time")
                        ? Times.toDates(request, table, "time")
                        : Times.durations(table, "time", 0, 300));
        request.problems().refuseIfAny();
        return IntStream.range(0, table.size())
                .mapToObj(row -> new Flow(times[row], amounts[row]))
                .toList();
    }

    /** The rows of the option {@code series}. Without it every row counts, so a series of totals is refused. */
    private static Records ofOneSeries(Request request, Records all) {
        List<String> labels = RowChoice.labelColumns(all, COLUMNS.keySet());
        if (request.get("series").isPresent()) {
            all.warnOfColumnsOtherThan(
                    Stream.concat(COLUMNS.keySet().stream(), labels.stream()).toList());
            return all.only(RowChoice.ofSeries(
                    request.get("series"), labels.stream().map(all::cells).toList(), request.problems()));
        }
        all.warnOfColumnsOtherThan(COLUMNS.keySet());
        boolean timesRepeat = Set.copyOf(all.texts("time")).size() < all.size();
        for (String label : timesRepeat ? labels : List.<String>of()) {
            List<String> texts = all.texts(label);
            int[] totals = IntStream.range(0, all.size())
                    .filter(row -> TOTAL.matcher(Words.key(texts.get(row))).matches())
                    .toArray();
            if (totals.length > 0 && totals.length < all.size()) {
                all.error(
                        totals[0],
                        label,
                        "the series " + Words.quoted(texts.get(totals[0]))
                                + " would be added to its parts; choose one with "
                                + request.names().apply("series"));
            }
        }
        return all;
    }

    private static double[] amounts(Records table) {
        double[] amounts = table.numbers("amount", Kind.COUNT, true, -1e18, 1e18);
        String heading = Words.folded(table.heading("amount")).replace('_', ' ');
        boolean millions = MILLIONS.matcher(heading).find();
        if (millions || THOUSANDS.matcher(heading).find()) {
            String unit = (millions ? "millions" : "thousands") + ", as the header says";
            table.cells("amount").readAs(unit);
            table.warn(0, "amount", "the amounts are read as " + unit + ", and results are in whole units");
            Arrays.setAll(amounts, row -> amounts[row] * (millions ? 1e6 : 1e3));
        }
        return amounts;
    }
}
