package io.congruence.formats.statics;

import io.congruence.engine.bonds.Bond;
import io.congruence.formats.tabular.Records;
import java.util.List;
import java.util.Map;

/** The bonds of a price list that can be priced, and those that are set aside. */
record PriceList(List<Bond> bonds, List<SetAside> setAside) {
    /** For each column, the patterns of its header from the surest. */
    static final Map<String, List<String>> COLUMNS = Map.ofEntries(
            Map.entry(
                    "name",
                    List.of(
                            "name|bond|nom|titre|obligation|bezeichnung",
                            "(gilt|bond|security|instrument|issue|stock)(name|description)",
                            "description|security|instrument|gilt|libelle|titel|anleihe")),
            Map.entry("isin", List.of("", "isin(code)?|codeisin", "cusip", "sedol|wkn|valor|id")),
            Map.entry("type", List.of("", "(security|instrument|bond|gilt)type", "type|typ")),
            Map.entry(
                    "coupon",
                    List.of(
                            "coupon(rate|pct)?|tauxfacial|kupon",
                            "(annual)?coupon(rate)?(in)?(percent|pa)?|cpn|interestrate",
                            "rate|taux|zins(satz)?")),
            Map.entry(
                    "maturity",
                    List.of(
                            "maturity(date)?|echeance|falligkeit|verfall",
                            "redemption(date)?|finalmaturity|matures|datedecheance|(years|term)tomaturity|maturity"
                                    + Times.UNIT)),
            Map.entry("price", List.of("(clean)?price|prix|cours|kurs|last")),
            Map.entry("close", List.of("close|cloture|schluss")),
            Map.entry(
                    "market_price",
                    List.of(
                            "",
                            "(clean)?price(per|in|of)\\w+|clean",
                            "(closing|close|last|mid|market|endofday)(clean)?price|mid|endofday")),
            Map.entry("dirty_price", List.of("", "(dirty|full)price|dirty")),
            Map.entry("accrued", List.of("", "accrued(interest)?|couponcouru|stuckzins(en)?")),
            Map.entry("frequency", List.of("frequency|frequence")),
            Map.entry("day_count", List.of("daycount")),
            Map.entry("ex_coupon_days", List.of("", "ex(coupon|dividend|div|interest)days")),
            Map.entry("limit", List.of("limit|max(imum)?|limite")));

    private static final int MOST_BONDS = 5000;

    /** Reads the file of the option {@code bonds}. Throws {@link BadInput}, also if every bond is set aside. */
    static PriceList read(Request request) {
        Records all =
                request.table("bonds", request.file("bonds"), COLUMNS, "maturity", "name, coupon, maturity and price");
        all.warnOfColumnsOtherThan(COLUMNS.keySet());
        if (all.size() > MOST_BONDS) {
            all.error(MOST_BONDS, "maturity", "the limit is " + MOST_BONDS + " bonds");
        }
        BondRows rows = new BondRows(request, all);
        BondTerms terms = new BondTerms(request, rows);
        List<Bond> bonds = new BondPrices(request, rows, terms).bonds();
        return new PriceList(bonds, rows.reportSetAside());
    }
}
