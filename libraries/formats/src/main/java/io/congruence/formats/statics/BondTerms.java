package io.congruence.formats.statics;

import io.congruence.engine.bonds.Bond;
import io.congruence.engine.bonds.DayCount;
import io.congruence.engine.bonds.ExCoupon;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.tabular.Scale;
import io.congruence.formats.yaml.Setting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What each bond of a price list promises: its coupon, frequency, maturity, day count and ex-coupon period. */
final class BondTerms {
    private static final Pattern EX_COUPON = Pattern.compile("(\\d\\d?)(?:(business|calendar)(?:days?)?)?");
    private static final String EX_COUPON_FORM = "write a number of business days such as 7, or else 8 calendar";

    /** Longer than any coupon period. */
    private static final ExCoupon ALWAYS = ExCoupon.calendarDays(367);

    private final Request request;
    private final BondRows rows;
    private final Records table;
    private final double[] coupons;
    private final double[] frequencies;
    private final double[] limits;

    /** By row. Either this or {@link #dated} is empty. */
    private double[] years = {};

    private final List<Dated> dated = new ArrayList<>();

    /** The ex-coupon period is empty if neither an option nor the row gives one. */
    private record Dated(LocalDate maturity, LocalDate settlement, DayCount count, Optional<ExCoupon> exCoupon) {}

    /** Sets aside the bonds that have matured or whose coupon is not given. Throws {@link BadInput}. */
    BondTerms(Request request, BondRows rows) {
        this.request = request;
        this.rows = rows;
        table = rows.table();
        request.get("date").optional(Setting::date);
        coupons = coupons();
        int frequency = request.get("frequency").whole(1, 2, 1);
        frequencies = table.numbers("frequency", Kind.SMALL, false, 1, 2);
        for (int row = 0; row < frequencies.length; row++) {
            if (frequencies[row] % 1 > 0) {
                table.error(row, "frequency", "coupons are paid 1 or 2 times a year");
            }
            frequencies[row] = Double.isNaN(frequencies[row]) ? frequency : frequencies[row];
        }
        limits = table.numbers("limit", Kind.COUNT, false, 0, 1e18);
        if (Times.areDates(table, "maturity")) {
            readDates();
        } else {
            Stream.of("dayCount", "exCouponDays", "holidays")
                    .forEach(key -> request.get(key).refuse("on maturities in years"));
            if (table.has("ex_coupon_days")) {
                table.error(0, "ex_coupon_days", "this has no effect on maturities in years; give them as dates");
            }
            years = Times.durations(table, "maturity", 0.001, 150);
        }
        request.problems().refuseIfAny();
    }

    /** The bond of a row, at a clean price per 100. */
    Bond bond(int row, double price) {
        if (dated.isEmpty()) {
            return terms(row, price).dueIn(years[row]);
        }
        return bond(row, price, dated.get(row).exCoupon().orElse(ExCoupon.NEVER));
    }

    /** The same without its next coupon. Empty if its dates are not known, or if a stated period decides. */
    Optional<Bond> exCoupon(int row, double price) {
        return dated.isEmpty() || dated.get(row).exCoupon().isPresent()
                ? Optional.empty()
                : Optional.of(bond(row, price, ALWAYS));
    }

    private Bond bond(int row, double price, ExCoupon exCoupon) {
        Dated dates = dated.get(row);
        return terms(row, price).dueOn(dates.maturity(), dates.settlement(), dates.count(), exCoupon);
    }

    private Bond.Terms terms(int row, double price) {
        return new Bond.Terms(
                rows.name(row),
                coupons[row],
                (int) frequencies[row],
                price,
                Double.isNaN(limits[row]) ? Double.POSITIVE_INFINITY : limits[row]);
    }

    /** Yearly coupons in percent of face value: 4, 4% and a cell that shows 4% all give 4. */
    private double[] coupons() {
        Cells cells = table.cells("coupon");
        Optional<Scale> scale = request.scale("couponUnit")
                .or(() -> Optional.of(Scale.PERCENT).filter(unused -> cells.isFormattedInPercent()))
                .or(() -> table.sheet().scale(table.place("coupon")));
        double[] values = table.numbers("coupon", Kind.RATE, false, 0, Double.MAX_VALUE);
        double greatestBare = 0;
        for (int row = 0; row < values.length; row++) {
            if (cells.isNoValue(row)) {
                values[row] = 0;
                withoutCoupon(row);
            } else if (!Double.isNaN(values[row])) {
                Scale unit = cells.isSigned(row) ? Scale.DECIMAL : scale.orElse(Scale.PERCENT);
                values[row] = unit == Scale.PERCENT
                        ? values[row]
                        : Numbers.exact(unit.toDecimal(values[row]))
                                .movePointRight(2)
                                .doubleValue();
                greatestBare = Math.max(greatestBare, cells.isSigned(row) ? 0 : values[row]);
                if (values[row] > 50) {
                    table.error(row, "coupon", "a coupon of " + Numbers.plain(values[row]) + "% is above 50%");
                }
            }
        }
        if (scale.isEmpty() && greatestBare > 0 && greatestBare < 0.2) {
            request.problems()
                    .warn(new Problem(
                            table.sheet().fileName(),
                            0,
                            "coupon",
                            "coupons are read in percent of face, and none is above 0.2; for 4% write 4, or set "
                                    + request.names().apply("couponUnit") + " to decimal"));
        }
        cells.readAs("percent of face value a year");
        return values;
    }

    /** A bill or a strip has none. For any other bond, N/A is the publisher's word, but an empty cell may be a slip. */
    private void withoutCoupon(int row) {
        if (rows.type(row) == BondType.ZERO) {
            return;
        }
        if (table.cells("coupon").text(row).isEmpty()) {
            table.error(row, "coupon", "the value is missing; for a bill or a strip write 0");
        } else {
            rows.setAside(row, "no coupon is given; for a bill or a strip write 0");
        }
    }

    private void readDates() {
        String dayCount = request.get("dayCount")
                .optional(word -> word.oneOf(
                        Stream.of(DayCount.values()).map(DayCount::word).toList()))
                .orElse(DayCount.THIRTY_360.word());
        Setting period = request.get("exCouponDays");
        Set<LocalDate> holidays = request.get("holidays").optional(Setting::items).orElse(List.of()).stream()
                .flatMap(item -> item.date().stream())
                .collect(Collectors.toSet());
        Optional<ExCoupon> usual =
                period.optional(Setting::text).orElse(Optional.empty()).flatMap(text -> period(text, holidays));
        if (period.isPresent() && usual.isEmpty()) {
            period.error(EX_COUPON_FORM);
        }
        if (!table.has("ex_coupon_days") && usual.filter(ExCoupon::businessDays).isEmpty()) {
            request.get("holidays").refuse("without an ex-coupon period in business days");
        }
        LocalDate today = request.today();
        List<Optional<LocalDate>> dates = table.dates("maturity", today);
        for (int row = 0; row < table.size(); row++) {
            String days = BondRows.text(table, "ex_coupon_days", row);
            Optional<ExCoupon> exCoupon = days.isEmpty() ? usual : period(days, holidays);
            if (!days.isEmpty() && exCoupon.isEmpty()) {
                table.error(row, "ex_coupon_days", EX_COUPON_FORM);
            }
            if (dates.get(row).filter(date -> !date.isAfter(today)).isPresent()) {
                rows.setAside(row, "the bond has matured by " + today);
            }
            dated.add(new Dated(dates.get(row).orElse(today), today, dayCount(row, dayCount), exCoupon));
        }
    }

    private static Optional<ExCoupon> period(String text, Set<LocalDate> holidays) {
        Matcher parts = EX_COUPON.matcher(Words.key(text).replaceFirst("(?<=\\d)-", ""));
        return parts.matches()
                ? Optional.of(
                        new ExCoupon(Integer.parseInt(parts.group(1)), !"calendar".equals(parts.group(2)), holidays))
                : Optional.empty();
    }

    /** Reports a word that is not known, for which 30/360 then stands in. */
    private DayCount dayCount(int row, String otherwise) {
        String own = BondRows.text(table, "day_count", row);
        String word = Words.key(own.isEmpty() ? otherwise : own).replace("actual", "act");
        Optional<DayCount> count = Stream.of(DayCount.values())
                .filter(known -> known.word().equalsIgnoreCase(word))
                .findFirst();
        if (count.isEmpty()) {
            table.error(row, "day_count", Words.quoted(own) + " is not 30/360, 30E/360, 30U/360 or act/act");
        }
        return count.orElse(DayCount.THIRTY_360);
    }
}
