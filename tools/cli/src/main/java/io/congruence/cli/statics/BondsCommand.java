package io.congruence.cli.statics;

import io.congruence.cli.TextTable;
import io.congruence.engine.bonds.Bond;
import io.congruence.formats.statics.BondCalculations;
import io.congruence.formats.statics.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm bonds}. */
@Command(
        name = "bonds",
        description = "Accrued interest, yield, duration and convexity of a price list, and its zero curve.")
public final class BondsCommand extends StaticCommand<BondCalculations.Priced> {
    @Parameters(paramLabel = "BONDS", description = "name, coupon, maturity, price.")
    String bonds;

    @Option(names = "--zero-curve", paramLabel = "METHOD", description = "bootstrap, or fit by Nelson and Siegel.")
    @Nullable
    String zeroCurve;

    @Mixin
    DateFlag date;

    @Mixin
    BondFlags terms;

    @Override
    BondCalculations.Priced calculate(Request request) {
        return BondCalculations.bonds(request);
    }

    @Override
    String text(BondCalculations.Priced result) {
        boolean hasCurve = !result.curve().isEmpty();
        TextTable table = new TextTable(1)
                .row(
                        "Bond",
                        "Years",
                        "Clean",
                        "Accrued",
                        "Dirty",
                        "Yield",
                        "Macaulay",
                        "Modified",
                        "Convexity",
                        hasCurve ? "Curve less price" : "");
        for (int i = 0; i < result.bonds().size(); i++) {
            Bond.Analysis bond = result.bonds().get(i);
            table.row(
                    bond.name(),
                    figure(bond.maturity(), 2),
                    figure(bond.cleanPrice(), 4),
                    figure(bond.accruedInterest(), 4),
                    figure(bond.dirtyPrice(), 4),
                    TextTable.percent(bond.yield(), 3),
                    figure(bond.macaulayDuration(), 4),
                    figure(bond.modifiedDuration(), 4),
                    figure(bond.convexity(), 2),
                    hasCurve ? figure(result.pricingErrors().get(i), 4) : "");
        }
        TextTable curve = new TextTable(0).row("Tenor", "Zero rate");
        result.curve().forEach(point -> curve.row(figure(point.tenor(), 4), TextTable.percent(point.rate(), 4)));
        return table + setAside(result.setAside()) + (hasCurve ? "\n\n" + curve : "");
    }
}
