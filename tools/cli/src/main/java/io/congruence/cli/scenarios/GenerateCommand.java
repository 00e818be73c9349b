package io.congruence.cli.scenarios;

import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.StudyArgument;
import io.congruence.formats.Words;
import io.congruence.formats.scenarios.ScenarioCsv;
import io.congruence.formats.study.ScenarioInput;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alm scenarios generate}. */
@Command(name = "generate", description = "Write a study's scenarios as CSV: the same numbers that a run of it uses.")
final class GenerateCommand implements Callable<Integer> {
    @Mixin
    StudyArgument study;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE.csv",
            description = "One row for each scenario and date.")
    Path out;

    @Mixin
    Output output;

    private record Written(String file, int scenarios, int years, List<String> columns) {}

    @Override
    public Integer call() throws IOException {
        ScenarioInput input = study.readScenarios().scenarios();
        Written written = new Written(
                out.toString(),
                input.simulation().scenarios(),
                input.simulation().years(),
                write(input));
        output.print(
                written,
                () -> "Wrote " + Words.counted(written.scenarios(), "scenario", "scenarios") + " of "
                        + Words.counted(written.years(), "year", "years") + " to " + out);
        return 0;
    }

    /** The file appears whole or not at all, and replaces only an earlier file of scenarios. */
    private List<String> write(ScenarioInput input) throws IOException {
        Path folder = out.toAbsolutePath().getParent();
        if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                || folder == null
                || !Files.isDirectory(folder)
                || Files.isDirectory(out)) {
            throw Failure.badInput("--out " + out + ": name a .csv file in a folder that exists");
        }
        if (Files.exists(out) && !ScenarioCsv.isReplaceable(out)) {
            throw Failure.badInput("--out " + out + ": the file exists and does not hold scenarios; name another");
        }
        if (Files.exists(out) && input.source().models().isEmpty()) {
            throw Failure.badInput(
                    "--out " + out + ": the file exists, and could be the one that is imported; name another");
        }
        Path draft = folder.resolve("." + UUID.randomUUID() + ".part");
        try {
            List<String> columns;
            try (Writer writer = Files.newBufferedWriter(draft)) {
                columns = ScenarioCsv.write(input.simulation(), input.paths(), writer);
            }
            Files.move(draft, out, StandardCopyOption.ATOMIC_MOVE);
            return columns;
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
