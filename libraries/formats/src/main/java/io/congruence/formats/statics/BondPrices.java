package io.congruence.formats.statics;

import io.congruence.engine.Vectors;
import io.congruence.engine.bonds.Bond;
import io.congruence.engine.bonds.Flow;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Records;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The prices of a list: the face value that they are quoted for, and whether they can be believed. */
final class BondPrices {
    /** A yield outside these annual rates, or a price above {@link #DEAREST} per 100, is doubted. */
    private static final double LEAST_YIELD = -0.02;

    private static final double GREATEST_YIELD = 0.3;
    private static final double DEAREST = 500;

    /** Per 100. It allows for a list that rounds accrued interest to two decimals. */
    private static final double SAME_ACCRUED = 0.0051;

    private static final Pattern PER = Pattern.compile("(?:per|pour|pro) ?\\D{0,4}(1(?:[,' ]?0)*)(?![\\d.])");

    /** The columns that may hold the price, from the one that is preferred. */
    private static final List<String> COLUMNS = List.of("price", "close", "market_price", "dirty_price");

    private final Request request;
    private final BondRows rows;
    private final BondTerms terms;
    private final Records table;
    private final String column;

    /** By row, as quoted; NaN for a row that has no price. */
    private final double[] quotes;

    /** The rows whose quote has a percent sign, and so is per 100 whatever the others are. */
    private final BitSet inPercent = new BitSet();

    /** The face value that the other quotes are for. */
    private final double face;

    /** Sets aside the bonds that have no price. Throws {@link BadInput}. */
    BondPrices(Request request, BondRows rows, BondTerms terms) {
        this.request = request;
        this.rows = rows;
        this.terms = terms;
        table = rows.table();
        column = Stream.concat(
                        COLUMNS.stream().filter(request::namesColumn),
                        COLUMNS.stream().filter(table::has))
                .findFirst()
                .orElse("price");
        Optional<Double> stated =
                request.get("pricePer").optional(per -> per.number(1, 1e6)).or(this::faceInHeading);
        // Only if prices can pass a thousand may the comma in 1,020 separate thousands.
        Kind kind = stated.orElse(100.0) > 100 ? Kind.ANY : Kind.RATE;
        quotes = Vectors.filled(table.size(), Double.NaN);
        readWhereMissing(column, kind);
        if (column.equals("price") && table.has("close")) {
            readWhereMissing("close", kind);
        }
        for (int row : rows.remaining()) {
            if (Double.isNaN(quotes[row]) || quotes[row] == 0) {
                rows.setAside(row, "no price is given");
            }
        }
        request.problems().refuseIfAny();
        face = stated.orElseGet(this::faceBySize);
        table.cells(column).readAs((isDirty() ? "dirty" : "clean") + " prices per " + Numbers.plain(face));
    }

    private void readWhereMissing(String name, Kind kind) {
        Cells cells = table.cells(name);
        double[] values = table.numbers(name, kind, false, 0, 1e7);
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(quotes[row]) && !Double.isNaN(values[row])) {
                inPercent.set(row, cells.isSigned(row));
                quotes[row] = cells.isSigned(row) ? per100(values[row], 1) : values[row];
            }
        }
    }

    private Optional<Double> faceInHeading() {
        Matcher per = PER.matcher(Words.folded(table.heading(column)));
        return per.find() ? Optional.of(Double.valueOf(per.group(1).replaceAll("\\D", ""))) : Optional.empty();
    }

    /** 100, unless that makes most of the yields absurd and another usual face value makes most of them plausible. */
    private double faceBySize() {
        int[] remaining = rows.remaining();
        DoubleToLongFunction plausible = per -> Arrays.stream(remaining)
                .filter(row -> isPlausible(bond(row, per, price -> terms.bond(row, price))))
                .count();
        if (2 * plausible.applyAsLong(100) >= remaining.length) {
            return 100;
        }
        for (double per : new double[] {1000, 1}) {
            if (2 * plausible.applyAsLong(per) > remaining.length) {
                table.warn(
                        remaining[0],
                        column,
                        String.format(
                                Locale.ROOT,
                                "the prices look like per %,.0f of face value, and are read so, because per 100 their"
                                        + " yields are absurd; %s decides",
                                per,
                                request.names().apply("pricePer")));
                return per;
            }
        }
        return 100;
    }

    /** The bonds that have a yield. Sets aside the others, and names those whose yield is hard to believe. */
    List<Bond> bonds() {
        List<Bond> bonds = new ArrayList<>();
        List<Integer> exByAccrued = new ArrayList<>();
        List<Integer> otherAccrued = new ArrayList<>();
        for (int row : rows.remaining()) {
            Bond bond = bond(row, face, price -> terms.bond(row, price));
            double listed = listedAccrued(row);
            Optional<Bond> ex = terms.exCoupon(row, 0).filter(other -> listed < 0 && agrees(row, other, listed));
            if (ex.isPresent()) {
                bond = bond(row, face, price -> terms.exCoupon(row, price).orElseThrow());
                exByAccrued.add(row);
            } else if (!Double.isNaN(listed) && !agrees(row, bond, listed)) {
                otherAccrued.add(row);
            }
            if (!bond.hasYield()) {
                rows.setAside(row, "no sensible yield: none from -63% to 14,700% a year gives the price");
                continue;
            }
            if (!isPlausible(bond)) {
                doubt(row, bond);
            }
            bonds.add(bond);
        }
        warn(exByAccrued, "taken as trading ex coupon, because the list's accrued interest is negative: ", "");
        warn(
                otherAccrued,
                "the list's accrued interest is not ours for ",
                "; check "
                        + Stream.of("date", "frequency", "dayCount", "exCouponDays")
                                .map(request.names())
                                .collect(Collectors.joining(", "))
                        + ". If they are right, the first coupon may be odd, and our yield is then slightly off");
        return bonds;
    }

    /** A list gives a linker's accrued interest after indexation, which may have multiplied it several times. */
    private boolean agrees(int row, Bond bond, double listed) {
        double ratio = listed / bond.accruedInterest();
        return Math.abs(bond.accruedInterest() - listed) < SAME_ACCRUED
                || (rows.type(row) == BondType.LINKER && ratio > 0.9 && ratio < 5);
    }

    private Bond bond(int row, double per, DoubleFunction<Bond> atCleanPrice) {
        double price = inPercent.get(row) ? quotes[row] : per100(quotes[row], per);
        return atCleanPrice.apply(isDirty() ? price - atCleanPrice.apply(0).accruedInterest() : price);
    }

    private boolean isDirty() {
        return column.equals("dirty_price");
    }

    /** In decimal arithmetic, so that 0.9913 per 1 is exactly the 99.13 of another list. */
    private static double per100(double quote, double per) {
        return Numbers.exact(quote)
                .movePointRight(2)
                .divide(Numbers.exact(per), MathContext.DECIMAL128)
                .doubleValue();
    }

    /** Per 100; NaN if the list gives none. It is only compared with ours, so a cell that is no number is no error. */
    private double listedAccrued(int row) {
        String text = BondRows.text(table, "accrued", row).replace(',', '.').replace('\u2212', '-');
        return Numbers.decimal(text.replaceFirst("^\\((.*)\\)$", "-$1"))
                .map(accrued -> per100(accrued.doubleValue(), face))
                .orElse(Double.NaN);
    }

    private static boolean isPlausible(Bond bond) {
        return bond.cleanPrice() <= DEAREST
                && bond.dirtyPrice() <= Flow.value(bond.flows(), time -> LEAST_YIELD)
                && bond.dirtyPrice() >= Flow.value(bond.flows(), time -> GREATEST_YIELD);
    }

    private void doubt(int row, Bond bond) {
        table.warn(
                row,
                column,
                String.format(
                        Locale.ROOT,
                        "%s yields %,.1f%% at %.2f per 100, which is hard to believe; check that it is not in default or"
                                + " index-linked, and that its price is per %s (%s)",
                        Words.quoted(bond.name()),
                        100 * bond.analyse().yield(),
                        bond.cleanPrice(),
                        Numbers.plain(face),
                        request.names().apply("pricePer")));
    }

    private void warn(List<Integer> concerned, String before, String after) {
        if (!concerned.isEmpty()) {
            String first = concerned.stream()
                    .limit(12)
                    .map(row -> Words.quoted(rows.name(row)))
                    .collect(Collectors.joining(", "));
            String more = concerned.size() > 12 ? " and " + (concerned.size() - 12) + " more" : "";
            table.warn(concerned.get(0), "accrued", before + first + more + after);
        }
    }
}
