package io.congruence.cli.statics;

import io.congruence.cli.TextTable;
import io.congruence.formats.Numbers;
import io.congruence.formats.statics.BondCalculations;
import io.congruence.formats.statics.Request;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm horizon}. */
@Command(name = "horizon", description = "Each bond's final value and return at a horizon, if rates move at once.")
public final class HorizonCommand extends StaticCommand<BondCalculations.Horizons> {
    @Parameters(paramLabel = "BONDS", description = "name, coupon, maturity, price.")
    String bonds;

    @Option(names = "--horizon", required = true, paramLabel = "YEARS", description = "When the money is needed.")
    String horizon;

    @Option(
            names = "--rates",
            paramLabel = "RATE",
            split = ",",
            description = "Annual effective (default: two points around the yield).")
    @Nullable
    List<String> rates;

    @Mixin
    DateFlag date;

    @Mixin
    BondFlags terms;

    @Override
    BondCalculations.Horizons calculate(Request request) {
        return BondCalculations.horizon(request);
    }

    @Override
    String text(BondCalculations.Horizons result) {
        return result.bonds().stream()
                        .map(bond -> {
                            TextTable table = new TextTable(0)
                                    .row(
                                            "New rate",
                                            "Coupons",
                                            "Interest on them",
                                            "After maturity",
                                            "Price",
                                            "Final value",
                                            "Return",
                                            "Reinvestment effect",
                                            "Price effect");
                            bond.rates()
                                    .forEach(row -> table.row(
                                            TextTable.percent(row.rate(), 2),
                                            figure(row.coupons(), 2),
                                            figure(row.interestOnCoupons(), 2),
                                            figure(row.interestAfterMaturity(), 2),
                                            figure(row.price(), 2),
                                            figure(row.finalValue(), 2),
                                            TextTable.percent(row.totalReturn(), 2),
                                            figure(row.reinvestmentEffect(), 2),
                                            figure(row.priceEffect(), 2)));
                            return bond.name() + ", after " + Numbers.plain(result.horizon()) + " years\n" + table;
                        })
                        .collect(Collectors.joining("\n\n"))
                + setAside(result.setAside());
    }
}
