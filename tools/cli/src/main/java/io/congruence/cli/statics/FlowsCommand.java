package io.congruence.cli.statics;

import io.congruence.cli.TextTable;
import io.congruence.engine.bonds.FlowRisk;
import io.congruence.formats.Numbers;
import io.congruence.formats.statics.BondCalculations;
import io.congruence.formats.statics.Request;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm flows}. */
@Command(name = "flows", description = "Present value, durations, convexity and dispersion of cash flows.")
public final class FlowsCommand extends StaticCommand<FlowRisk> {
    @Parameters(paramLabel = "FLOWS", description = "time and amount, date and amount, or a study.")
    String flows;

    @Option(names = "--rate", paramLabel = "RATE", description = "Flat, annual effective.")
    @Nullable
    String rate;

    @Option(names = "--curve", paramLabel = "FILE", description = "In its place: rates by tenor, down or across.")
    @Nullable
    String curve;

    @Option(names = "--curve-type", paramLabel = "TYPE", description = "zero (default) or par.")
    @Nullable
    String curveType;

    @Option(
            names = "--compounding",
            paramLabel = "HOW",
            description = "Of the curve: annual (default), half-yearly or continuous.")
    @Nullable
    String compounding;

    @Option(
            names = "--curve-date",
            paramLabel = "YYYY-MM-DD",
            description = "Among the curves of several days (default: --date).")
    @Nullable
    String curveDate;

    @Option(names = "--curve-series", paramLabel = "NAME", description = "Among several curves, the rows of this one.")
    @Nullable
    String curveSeries;

    @Option(names = "--curve-sheet", paramLabel = "NAME", description = "The sheet of the curve, if it is not --sheet.")
    @Nullable
    String curveSheet;

    @Mixin
    RateUnitFlag unit;

    @Option(names = "--key-rates", paramLabel = "YEARS", split = ",", description = "Default: 1,2,5,10,20,30,50.")
    @Nullable
    List<String> keyRates;

    @Mixin
    DateFlag date;

    @Mixin
    FlowFlags selection;

    @Override
    FlowRisk calculate(Request request) {
        return BondCalculations.flows(request);
    }

    @Override
    String text(FlowRisk risk) {
        TextTable keys = new TextTable(0).row("Key rate", "Duration", "Loss for +1 point");
        risk.keyRateDurations()
                .forEach(key -> keys.row(
                        Numbers.plain(key.tenor()),
                        figure(key.duration(), 4),
                        TextTable.money(key.dollarDuration() / 100)));
        return new TextTable(1)
                        .row("Present value", TextTable.money(risk.presentValue()))
                        .row("Macaulay duration", figure(risk.macaulayDuration(), 4))
                        .row("Modified duration", figure(risk.modifiedDuration(), 4))
                        .row("Convexity", figure(risk.convexity(), 4))
                        .row("Dispersion", figure(risk.dispersion(), 4))
                + (risk.macaulayDuration() == null
                        ? "\nThe present value is zero, so no measure can be a share of it."
                        : "")
                + "\n\n" + keys;
    }
}
