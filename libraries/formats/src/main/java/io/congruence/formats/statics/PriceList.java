package io.congruence.formats.statics;

import io.congruence.engine.bonds.Bond;
import io.congruence.engine.bonds.DayCount;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.yaml.Setting;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads bonds: name, coupon, maturity, price, and perhaps frequency, day count and limit. */
final class PriceList {
    private static final int MOST_BONDS = 5000;
    private static final Map<String, String> COLUMNS = Map.of(
            "name",
            "name|bond|nom|titre|obligation|bezeichnung",
            "coupon",
            "coupon(rate|pct)?|tauxfacial|kupon",
            "maturity",
            "maturity(date)?|echeance|falligkeit|verfall",
            "price",
            "(clean)?price|prix|cours|kurs|last",
            "close",
            "close|cloture|schluss",
            "frequency",
            "frequency|frequence",
            "day_count",
            "daycount",
            "limit",
            "limit|max(imum)?|limite");

    private PriceList() {}

    static List<Bond> read(Request request) {
        request.get("date").optional(Setting::date);
        int frequency = request.get("frequency").whole(1, 2, 1);
        List<String> words = Stream.of(DayCount.values()).map(DayCount::word).toList();
        String dayCount =
                request.get("dayCount").optional(word -> word.oneOf(words)).orElse(DayCount.THIRTY_360.word());
        Records table = request.table("bonds", COLUMNS, "maturity", "name, coupon, maturity and price");
        table.warnOfColumnsOtherThan(COLUMNS.keySet());
        if (table.size() > MOST_BONDS) {
            table.error(MOST_BONDS, "maturity", "the limit is " + MOST_BONDS + " bonds");
        }
        List<String> names = table.names("name");
        double[] coupons = coupons(table, request);
        double[] prices = prices(table);
        double[] frequencies = table.numbers("frequency", Kind.SMALL, false, 1, 2);
        double[] limits = table.numbers("limit", Kind.COUNT, false, 0, 1e18);
        IntStream.range(0, frequencies.length)
                .filter(row -> frequencies[row] % 1 > 0)
                .forEach(row -> table.error(row, "frequency", "coupons are paid 1 or 2 times a year"));
        IntFunction<Bond.Terms> terms = row -> new Bond.Terms(
                names.get(row),
                coupons[row],
                Double.isNaN(frequencies[row]) ? frequency : (int) frequencies[row],
                prices[row],
                Double.isNaN(limits[row]) ? Double.POSITIVE_INFINITY : limits[row]);
        if (!table.holdsDates("maturity")) {
            request.get("dayCount").refuse("on maturities in years");
            double[] years = table.numbers("maturity", Kind.SMALL, true, 0.001, 150);
            request.problems().refuseIfAny();
            return IntStream.range(0, years.length)
                    .mapToObj(row -> terms.apply(row).dueIn(years[row]))
                    .toList();
        }
        LocalDate today = request.today();
        List<Optional<LocalDate>> dates = table.dates("maturity", today);
        List<Optional<DayCount>> counts = IntStream.range(0, table.size())
                .mapToObj(row -> dayCount(table, row, dayCount))
                .toList();
        IntStream.range(0, dates.size())
                .filter(row ->
                        dates.get(row).filter(date -> !date.isAfter(today)).isPresent())
                .forEach(row -> table.error(row, "maturity", "the bond has matured by " + today));
        request.problems().refuseIfAny();
        return IntStream.range(0, dates.size())
                .mapToObj(row -> terms.apply(row)
                        .dueOn(
                                dates.get(row).orElseThrow(),
                                today,
                                counts.get(row).orElseThrow()))
                .toList();
    }

    /** Yearly coupons in percent of face value: 4 and 4% both give 4. */
    private static double[] coupons(Records table, Request request) {
        double[] coupons = table.numbers("coupon", Kind.RATE, true, 0, 50);
        Arrays.setAll(
                coupons,
                row -> table.cells("coupon").text(row).endsWith("%") && !Double.isNaN(coupons[row])
                        ? Numbers.exact(coupons[row]).movePointRight(2).doubleValue()
                        : coupons[row]);
        double greatest = Arrays.stream(coupons).max().orElseThrow();
        if (greatest > 0 && greatest < 0.2) {
            request.problems()
                    .warn(new Problem(
                            request.file("bonds").name(),
                            0,
                            "coupon",
                            "coupons are read in percent of face, and none is above 0.2; for 4% write 4"));
        }
        return coupons;
    }

    /** Each bond's price or last price or, where that is empty, its closing price. */
    private static double[] prices(Records table) {
        double[] prices = table.numbers("price", Kind.SMALL, !table.has("close"), 0.01, 999);
        double[] closes = table.numbers("close", Kind.SMALL, false, 0.01, 999);
        for (int row = 0; row < prices.length && table.has("close"); row++) {
            prices[row] = Double.isNaN(prices[row]) ? closes[row] : prices[row];
            if (Double.isNaN(prices[row])) {
                table.error(row, "close", "the bond has no price");
            }
        }
        return prices;
    }

    private static Optional<DayCount> dayCount(Records table, int row, String otherwise) {
        String text = table.has("day_count") && !table.cells("day_count").isNoValue(row)
                ? table.cells("day_count").text(row)
                : otherwise;
        Optional<DayCount> count = Stream.of(DayCount.values())
                .filter(known -> known.word().equalsIgnoreCase(Words.key(text).replace("actual", "act")))
                .findFirst();
        if (count.isEmpty()) {
            table.error(row, "day_count", Words.quoted(text) + " is not 30/360, 30E/360 or act/act");
        }
        return count;
    }
}
