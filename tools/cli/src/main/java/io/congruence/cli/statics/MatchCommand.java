package io.congruence.cli.statics;

import io.congruence.cli.TextTable;
import io.congruence.engine.bonds.Match;
import io.congruence.formats.statics.BondCalculations;
import io.congruence.formats.statics.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm match}. */
@Command(name = "match", description = "Buy bonds that cover every cash flow.")
public final class MatchCommand extends StaticCommand<Match> {
    @Parameters(paramLabel = "FLOWS", description = "time and amount, date and amount, or a study.")
    String flows;

    @Option(
            names = "--bonds",
            required = true,
            paramLabel = "BONDS",
            description = "name, coupon, maturity, price, and perhaps limit.")
    String bonds;

    @Option(names = "--method", paramLabel = "METHOD", description = "lp (default) for the least cost, or dedication.")
    @Nullable
    String method;

    @Option(names = "--carry", paramLabel = "RATE", description = "Carry a surplus forward at this rate.")
    @Nullable
    String carry;

    @Option(names = "--cash", description = "Allow cash to be set aside today.")
    @Nullable
    Boolean cash;

    @Mixin
    DateFlag date;

    @Mixin
    FlowFlags selection;

    @Mixin
    BondFlags terms;

    @Mixin
    BondsSheetFlag bondsSheet;

    @Override
    Match calculate(Request request) {
        return BondCalculations.match(request);
    }

    @Override
    String text(Match match) {
        TextTable holdings = new TextTable(1).row("Bond", "Units of 100", "Cost");
        match.holdings().stream()
                .filter(held -> held.quantity() > 0)
                .forEach(held -> holdings.row(held.name(), figure(held.quantity(), 4), TextTable.money(held.cost())));
        if (match.cash() > 0) {
            holdings.row("Cash", "", TextTable.money(match.cash()));
        }
        TextTable cover = new TextTable(0).row("Year", "Liability", "Income", "Carried in", "Surplus");
        match.cover()
                .forEach(date -> cover.row(
                        figure(date.time(), 2),
                        TextTable.money(date.liability()),
                        TextTable.money(date.income()),
                        TextTable.money(date.carried()),
                        TextTable.money(date.surplus())));
        Double rate = match.yield();
        return cover + "\n\n" + holdings.row("Total", "", TextTable.money(match.cost()))
                + (rate == null ? "" : "\n\nThe bonds yield " + TextTable.percent(rate, 2) + ".");
    }
}
