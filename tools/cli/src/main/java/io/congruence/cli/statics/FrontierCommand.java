package io.congruence.cli.statics;

import io.congruence.cli.TextTable;
import io.congruence.formats.statics.FrontierCalculation;
import io.congruence.formats.statics.Request;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm frontier}. */
@Command(name = "frontier", description = "The efficient frontier: Markowitz's, or with a liability Sharpe and Tint's.")
public final class FrontierCommand extends StaticCommand<FrontierCalculation.Result> {
    @Parameters(
            paramLabel = "CLASSES",
            description = "name, mean, volatility and a column of correlations for each class; or a study.")
    String classes;

    @Option(names = "--points", paramLabel = "N", description = "Portfolios at equal steps of the mean (default: 11).")
    @Nullable
    String points;

    @Option(
            names = "--means",
            paramLabel = "RATE",
            split = ",",
            description = "In their place, portfolios of these means.")
    @Nullable
    List<String> means;

    @Option(names = "--short-sales", description = "Allow negative weights.")
    @Nullable
    Boolean shortSales;

    @Option(names = "--riskless", paramLabel = "RATE", description = "Add a riskless asset.")
    @Nullable
    String riskless;

    @Option(names = "--limit", paramLabel = "LIMIT", description = "Such as 'equities+property<=60%%'.")
    @Nullable
    List<String> limit;

    @Option(
            names = "--funding-ratio",
            paramLabel = "RATE",
            description = "Assets over the liability (default: the study's).")
    @Nullable
    String fundingRatio;

    @Option(names = "--assets-only", description = "Leave the liability out.")
    @Nullable
    Boolean assetsOnly;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change a key of the study.")
    @Nullable
    List<String> set;

    @Mixin
    RateUnitFlag unit;

    @Override
    FrontierCalculation.Result calculate(Request request) {
        return FrontierCalculation.of(request);
    }

    @Override
    String text(FrontierCalculation.Result result) {
        Double ratio = result.fundingRatio();
        TextTable moments = new TextTable(1).row("Return of", "Mean", "Volatility");
        IntStream.range(0, result.moments().names().size())
                .forEach(i -> moments.row(
                        result.moments().names().get(i),
                        TextTable.percent(result.moments().means().get(i), 2),
                        TextTable.percent(Math.sqrt(result.moments().covariance(i, i)), 2)));
        int figures = ratio == null ? 2 : 4;
        TextTable table = new TextTable(0)
                .row(Stream.concat(
                                Stream.of("Mean", "Volatility", "Surplus mean", "Surplus volatility")
                                        .limit(figures),
                                result.portfolios().get(0).weights().keySet().stream())
                        .toArray());
        result.portfolios()
                .forEach(one -> table.row(Stream.concat(
                                Stream.of(one.mean(), one.volatility(), one.surplusMean(), one.surplusVolatility())
                                        .limit(figures)
                                        .map(rate -> TextTable.percent(rate, 2)),
                                one.weights().values().stream().map(weight -> TextTable.percent(weight, 1)))
                        .toArray()));
        return moments + "\n\n"
                + (ratio == null
                        ? "Least variance of the assets"
                        : "Least variance of the surplus, at a funding ratio of " + TextTable.percent(ratio, 1))
                + "\n\n" + table;
    }
}
