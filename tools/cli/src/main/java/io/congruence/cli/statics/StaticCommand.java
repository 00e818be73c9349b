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
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
                description = "30/360 (default), 30E/360 or act/act, unless a column says.")
        @Nullable
        String dayCount;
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

        @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change a key of the study.")
        @Nullable
        List<String> set;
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
