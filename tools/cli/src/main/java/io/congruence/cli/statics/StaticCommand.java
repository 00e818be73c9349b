package io.congruence.cli.statics;

import io.congruence.cli.ConventionFlags;
import io.congruence.cli.Failure;
import io.congruence.cli.FileFlags;
import io.congruence.cli.Output;
import io.congruence.cli.ReadingFlag;
import io.congruence.cli.TextTable;
import io.congruence.cli.runs.Server;
import io.congruence.engine.optimisation.NoSolution;
import io.congruence.formats.InputFile;
import io.congruence.formats.statics.Request;
import io.congruence.formats.statics.SetAside;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * A command that calculates without a run: on bonds, cash flows or frontiers. Its flags are passed on as text, as the
 * REST route's options are, so that one reader checks both.
 */
abstract class StaticCommand<T> implements Callable<Integer> {
    @Mixin
    ConventionFlags reading;

    @Mixin
    Output output;

    @Option(
            names = "--columns",
            paramLabel = "COLUMN=HEADER",
            description = "Where a column is, by its header or its letter.")
    @Nullable
    Map<String, String> columns;

    @Spec
    CommandSpec command;

    /** The flags of the commands that read a price list. */
    static final class BondFlags {
        @Option(
                names = "--frequency",
                paramLabel = "N",
                description = "Coupons a year, 1 (default) or 2, unless a column says.")
        @Nullable
        String frequency;

        @Option(
                names = "--day-count",
                paramLabel = "BASIS",
                description = "30/360 (default), 30E/360, 30U/360 or act/act, unless a column says.")
        @Nullable
        String dayCount;

        @Option(
                names = "--ex-coupon-days",
                paramLabel = "N",
                description = "Bonds trade ex coupon for N business days; or 'N calendar'.")
        @Nullable
        String exCouponDays;

        @Option(
                names = "--holidays",
                paramLabel = "YYYY-MM-DD",
                split = ",",
                description = "Weekdays that are not business days.")
        @Nullable
        List<String> holidays;

        @Option(
                names = "--types",
                paramLabel = "TYPE",
                split = ",",
                description = "Only the rows with these words in the column type.")
        @Nullable
        List<String> types;

        @Option(
                names = "--price-per",
                paramLabel = "FACE",
                description = "The face value that prices are for (default: 100).")
        @Nullable
        String pricePer;

        @Option(
                names = "--coupon-unit",
                paramLabel = "UNIT",
                description = "percent (default) or decimal, for coupons without a sign.")
        @Nullable
        String couponUnit;
    }

    /** The flag of the commands whose files may hold dates. */
    static final class DateFlag {
        @Option(
                names = "--date",
                paramLabel = "YYYY-MM-DD",
                description = "The day of settlement, from which dates count.")
        @Nullable
        String date;
    }

    /** The flags of the commands that read cash flows. */
    static final class FlowFlags {
        @Option(names = "--years", paramLabel = "N", description = "Leave out the flows after this many years.")
        @Nullable
        String years;

        @Option(names = "--series", paramLabel = "NAME", description = "Only the rows of this series.")
        @Nullable
        String series;

        @Option(
                names = "--timing",
                paramLabel = "WHEN",
                description = "Of flows by calendar year: start, middle (default) or end.")
        @Nullable
        String timing;

        @Option(
                names = "--year-starts",
                paramLabel = "MM-DD",
                description = "The first day of the year that a row names.")
        @Nullable
        String yearStarts;

        @Option(names = "--year-ends", paramLabel = "MM-DD", description = "In its place, the last day.")
        @Nullable
        String yearEnds;

        @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change a key of the study.")
        @Nullable
        List<String> set;
    }

    /** The flag of the commands that read a curve or asset classes. */
    static final class RateUnitFlag {
        @Option(
                names = "--rate-unit",
                paramLabel = "UNIT",
                description = "percent, decimal or basis-points, for the file's rates without a sign.")
        @Nullable
        String rateUnit;
    }

    /** The flag of the commands that read a price list beside cash flows. */
    static final class BondsSheetFlag {
        @Option(
                names = "--bonds-sheet",
                paramLabel = "NAME",
                description = "The sheet of the price list, if it is not --sheet.")
        @Nullable
        String bondsSheet;
    }

    /** The lines to print below a result that leaves bonds out; empty if it leaves none out. */
    static String setAside(List<SetAside> rows) {
        TextTable table = new TextTable(2).row("Set aside", "Why");
        rows.forEach(row -> table.row(row.name(), row.reason()));
        return rows.isEmpty() ? "" : "\n\n" + table;
    }

    abstract T calculate(Request request);

    abstract String text(T result);

    @Override
    public final Integer call() throws IOException {
        Set<String> positional = command.positionalParameters().stream()
                .map(file -> file.paramLabel().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        FileFlags flags =
                new FileFlags(key -> positional.contains(key) ? key.toUpperCase(Locale.ROOT) : FileFlags.flagOf(key));
        command.positionalParameters()
                .forEach(file -> flags.with(file.paramLabel().toLowerCase(Locale.ROOT), file.getValue()));
        command.options().stream()
                .filter(option -> !Set.of("--json", "--help", ReadingFlag.NAME).contains(option.longestName()))
                .forEach(option -> flags.with(
                        Pattern.compile("-(\\w)")
                                .matcher(option.longestName().substring(2))
                                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT)),
                        option.getValue()));
        T result;
        try {
            result = flags.run((options, problems) -> calculate(new Request(
                    options,
                    flags.names(),
                    path -> InputFile.read(Path.of(path)),
                    (path, set) -> StudyReader.readAny(
                            StudySource.of(Path.of(path), set).withPublishedSets(new Server()::headOf)),
                    problems)));
        } catch (NoSolution refusal) {
            throw Failure.badInput(Objects.toString(refusal.getMessage()));
        }
        output.print(result, () -> text(result));
        return 0;
    }

    static String figure(@Nullable Double value, int decimals) {
        return value == null ? "undefined" : TextTable.decimal(value, decimals);
    }
}
