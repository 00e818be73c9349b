package io.congruence.formats.study;

import io.congruence.engine.savings.Book;
import io.congruence.engine.savings.Generation;
import io.congruence.engine.savings.Overdrawn;
import io.congruence.formats.Numbers;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a book of savings contracts: a study's {@code book}, or the whole of a schedule's file. */
final class BookSection {
    private static final int MOST_GENERATIONS = 200;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2400;

    private final Setting section;
    private final NamedFiles files;

    /** By generation, then by year. */
    private final List<NavigableMap<Integer, Double>> premiums = new ArrayList<>();

    private final List<Generation> terms = new ArrayList<>();

    BookSection(Setting section, NamedFiles files) {
        this.section = section;
        this.files = files;
    }

    /** Takes the last year that a study knows. Empty if the book is unsound. */
    Optional<Book> read(OptionalInt lastKnown) {
        Setting listed = section.get("generations").required();
        List<Setting> entries = listed.isPresent() ? listed.items() : List.of();
        if (entries.size() > MOST_GENERATIONS) {
            listed.error("the limit is " + MOST_GENERATIONS + " generations");
        }
        for (Setting entry : entries) {
            Setting share = entry.get("profitShare");
            Generation one = new Generation(
                    entry.get("year").whole(FIRST_YEAR, LAST_YEAR),
                    entry.get("term").whole(1, 100),
                    entry.get("guaranteedRate").rate(-0.05, 0.3),
                    lastKnown.isPresent() ? share.rate(0, 1) : share.rate(0, 1, 1),
                    new TreeMap<>());
            boolean dated = entry.isSound();
            terms.add(one);
            premiums.add(byYear(entry.get("premiums"), amount -> amount.number(0, 1e15)));
            premiums.get(premiums.size() - 1)
                    .forEach((year, amount) -> misplaced(one, year, amount)
                            .filter(unused -> dated)
                            .ifPresent(entry.get("premiums").get(year.toString())::error));
        }
        if (section.get("premiums").isPresent()) {
            table(section.get("premiums"), listed.isSound());
        }
        NavigableMap<Integer, Double> rates = byYear(section.get("creditedRates"), rate -> rate.rate(-0.05, 0.5));
        NavigableMap<Integer, Double> surrenders = byYear(section.get("surrenders"), amount -> amount.number(0, 1e15));
        if (!listed.isSound()
                || !section.get("premiums").isSound()
                || !section.get("surrenders").isSound()) {
            return Optional.empty();
        }
        List<Generation> generations = new ArrayList<>();
        for (int g = 0; g < terms.size(); g++) {
            Generation one = terms.get(g);
            premiums.get(g).values().removeIf(amount -> amount == 0);
            if (premiums.get(g).isEmpty()) {
                entries.get(g).error("generation " + one.year() + " has no premium");
            }
            generations.add(
                    new Generation(one.year(), one.term(), one.guaranteedRate(), one.profitShare(), premiums.get(g)));
        }
        if (section.get("creditedRates").isSound() && listed.isSound()) {
            checkRates(generations, rates, lastKnown);
        }
        try {
            return Optional.of(new Book(generations, rates, surrenders)).filter(book -> section.isSound());
        } catch (Overdrawn refusal) {
            section.get("surrenders")
                    .get(Integer.toString(refusal.year()))
                    .error(Objects.toString(refusal.getMessage()));
            return Optional.empty();
        }
    }

    static NavigableMap<Integer, Double> byYear(Setting setting, ToDoubleFunction<Setting> reader) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        setting.entries().forEach((key, value) -> {
            if (isYear(key)) {
                values.put(Integer.parseInt(key), reader.applyAsDouble(value));
            } else {
                value.error("the key must be a calendar year");
            }
        });
        return values;
    }

    private static boolean isYear(String text) {
        return text.matches("\\d{4}") && Integer.parseInt(text) >= FIRST_YEAR && Integer.parseInt(text) <= LAST_YEAR;
    }

    private static Optional<String> misplaced(Generation one, int year, double amount) {
        if (amount == 0 || (year >= one.year() && year < one.maturity())) {
            return Optional.empty();
        }
        return Optional.of("the premium of " + year + " comes "
                + (year < one.year()
                        ? "before generation " + one.year() + " opens"
                        : "after generation " + one.year() + " matures, at the start of " + one.maturity()));
    }

    private void checkRates(List<Generation> generations, NavigableMap<Integer, Double> rates, OptionalInt lastKnown) {
        Setting setting = section.get("creditedRates");
        int last = lastKnown.orElse(rates.isEmpty() ? 0 : rates.lastKey());
        rates.tailMap(last, false)
                .keySet()
                .forEach(year ->
                        setting.get(year.toString()).error("this year is projected; the last known year is " + last));
        for (int each = FIRST_YEAR; each <= last; each++) {
            int year = each;
            List<Generation> earning = generations.stream()
                    .filter(one -> one.premiums().firstKey() <= year && year < one.maturity())
                    .toList();
            Double rate = rates.get(year);
            if (rate == null) {
                earning.stream()
                        .findFirst()
                        .ifPresent(one -> setting.error("the rates are known up to " + last + ", but there is none for "
                                + year + ", which generation " + one.year() + " needs"));
            } else {
                earning.stream()
                        .filter(one -> one.guaranteedRate() > rate)
                        .findFirst()
                        .ifPresent(
                                one -> setting.warn(
                                        "generation " + one.year()
                                                + " is guaranteed more than some of these rates, and is credited its guarantee in those years"));
            }
        }
    }

    /** A row for each generation and a column for each year, as Lam prints it; or the columns generation, year and amount. */
    private void table(Setting named, boolean termsAreSound) {
        Conventions conventions = new Conventions(
                NamedFiles.namesIn(named),
                named.hasKeys()
                        ? named.get("sheet").optional(Setting::text).orElse(Optional.empty())
                        : Optional.empty(),
                named.hasKeys()
                        ? named.get("decimal")
                                .optional(mark ->
                                        Map.of(Conventions.EVERY_COLUMN, mark.choice(Conventions.DecimalMark.POINT)))
                                .orElse(Map.of())
                        : Map.of(),
                Map.of());
        files.keep(named, (file, problems) -> {
            Records table = new Records(
                    file,
                    Map.of(
                            "generation",
                            "generation",
                            "year",
                            "year|annee|jahr",
                            "amount",
                            "amount|premium|montant|prime|souscription"),
                    "generation",
                    "generation, and each year",
                    conventions,
                    problems);
            double[] generations = table.numbers("generation", Kind.COUNT, true, FIRST_YEAR, LAST_YEAR);
            List<String> columns = table.has("amount")
                    ? List.of("amount")
                    : table.columns().stream().filter(BookSection::isYear).toList();
            double[] years = table.has("amount")
                    ? table.numbers("year", Kind.COUNT, true, FIRST_YEAR, LAST_YEAR)
                    : new double[0];
            table.warnOfColumnsOtherThan(Stream.concat(columns.stream(), Stream.of("generation", "year"))
                    .toList());
            NavigableMap<String, double[]> byColumn = new TreeMap<>();
            for (String column : columns) {
                double[] amounts = table.numbers(column, Kind.AMOUNT, years.length > 0, 0, 1e15);
                byColumn.put(column, amounts);
                for (int row = 0; row < amounts.length && termsAreSound; row++) {
                    double year = years.length > 0 ? years[row] : Integer.parseInt(column);
                    if (amounts[row] > 0 && !Double.isNaN(year + generations[row])) {
                        int at = row;
                        add(generations[row], year, amounts[row]).ifPresent(cause -> table.error(at, column, cause));
                    }
                }
            }
            problems.refuseIfAny();
            warnOfGaps(table, byColumn);
            return table;
        });
    }

    /** Cells are empty before a generation opens and after it stops paying. Between two premiums, a figure may have been lost. */
    private static void warnOfGaps(Records table, NavigableMap<String, double[]> byYear) {
        for (int row = 0; row < table.size(); row++) {
            int at = row;
            List<String> paid = byYear.entrySet().stream()
                    .filter(year -> year.getValue()[at] > 0)
                    .map(Map.Entry::getKey)
                    .toList();
            if (paid.size() > 1) {
                byYear.subMap(paid.get(0), paid.get(paid.size() - 1)).forEach((year, amounts) -> {
                    if (Double.isNaN(amounts[at])) {
                        table.warn(
                                at,
                                year,
                                "no figure stands between two premiums, and it counts as none; write 0 if that is meant");
                    }
                });
            }
        }
    }

    /** Returns the cause if it cannot. */
    private Optional<String> add(double generation, double year, double amount) {
        int[] places = IntStream.range(0, terms.size())
                .filter(g -> terms.get(g).year() == generation)
                .toArray();
        if (places.length != 1 || year % 1 != 0) {
            return Optional.of(
                    year % 1 != 0
                            ? "the year must be whole"
                            : "generation " + Numbers.plain(generation)
                                    + " must be listed exactly once under generations");
        }
        return misplaced(terms.get(places[0]), (int) year, amount)
                .or(() -> Optional.ofNullable(premiums.get(places[0]).put((int) year, amount))
                        .map(before -> "generation " + Numbers.plain(generation) + " already has a premium for "
                                + Numbers.plain(year)));
    }
}
