package io.congruence.cli.statics;

import io.congruence.cli.TextTable;
import io.congruence.engine.bonds.Immunisation;
import io.congruence.formats.statics.BondCalculations;
import io.congruence.formats.statics.Request;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm immunise}. */
@Command(
        name = "immunise",
        description = "Buy bonds that meet Redington's conditions, and show the surplus when rates move.")
public final class ImmuniseCommand extends StaticCommand<Immunisation> {
    @Parameters(arity = "0..1", paramLabel = "FLOWS", description = "time and amount, date and amount, or a study.")
    @Nullable
    String flows;

    @Option(
            names = "--horizon",
            paramLabel = "YEARS",
            description = "In place of FLOWS: the target date of one payment.")
    @Nullable
    String horizon;

    @Option(names = "--amount", paramLabel = "AMOUNT", description = "That payment.")
    @Nullable
    String amount;

    @Option(
            names = "--bonds",
            required = true,
            paramLabel = "BONDS",
            description = "name, coupon, maturity, price, and perhaps limit.")
    String bonds;

    @Option(names = "--rate", required = true, paramLabel = "RATE", description = "Flat, annual effective.")
    String rate;

    @Option(
            names = "--objective",
            paramLabel = "AIM",
            description = "Among three bonds or more: cheapest (default) or least-dispersion.")
    @Nullable
    String objective;

    @Option(
            names = "--shifts",
            paramLabel = "RATE",
            split = ",",
            description = "Parallel shifts (default: up to four points).")
    @Nullable
    List<String> shifts;

    @Mixin
    DateFlag date;

    @Mixin
    FlowFlags selection;

    @Mixin
    BondFlags terms;

    @Mixin
    BondsSheetFlag bondsSheet;

    @Override
    Immunisation calculate(Request request) {
        return BondCalculations.immunise(request);
    }

    @Override
    String text(Immunisation result) {
        TextTable holdings = new TextTable(1).row("Bond", "Weight", "Units of 100", "Cost");
        IntStream.range(0, result.holdings().size())
                .filter(j -> result.weights().get(j) > 0)
                .forEach(j -> holdings.row(
                        result.holdings().get(j).name(),
                        TextTable.percent(result.weights().get(j), 1),
                        figure(result.holdings().get(j).quantity(), 4),
                        TextTable.money(result.holdings().get(j).cost())));
        TextTable conditions = new TextTable(1).row("Condition", "Assets", "Liabilities", "Met");
        result.conditions()
                .forEach(one -> conditions.row(
                        one.name().replace("Value", " value"),
                        figure(one.assets(), 4),
                        figure(one.liabilities(), 4),
                        one.met() ? "yes" : "NO"));
        return holdings.row("Total", "", "", TextTable.money(result.cost())) + "\n\n" + conditions
                + "\n\nThe liabilities are " + (result.immunised() ? "" : "NOT ")
                + "immunised against small parallel shifts. M² is " + figure(result.dispersion(), 6) + ".\n\n"
                + shocks("Shift", result.shifts()) + "\n\n" + shocks("Twist", result.twists())
                + "\nA positive twist steepens the curve about the liabilities' duration.";
    }

    private static TextTable shocks(String kind, List<Immunisation.Shock> shocks) {
        TextTable table = new TextTable(0).row(kind, "Assets", "Liabilities", "Surplus", "Assets at the horizon");
        shocks.forEach(shock -> table.row(
                TextTable.percent(shock.change(), 2),
                TextTable.money(shock.assets()),
                TextTable.money(shock.liabilities()),
                figure(shock.surplus(), 4),
                TextTable.money(shock.assetsAtHorizon())));
        return table;
    }
}
