package io.congruence.cli.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code alm export}. */
@Command(name = "export", description = "Write a run's results as a workbook, or every outcome as CSV or Parquet.")
public final class ExportCommand extends OneRunCommand {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Ends in .xlsx, .csv or .parquet. It is replaced if it exists.")
    Path out;

    @Override
    void act(Gateway gateway, String id) throws IOException {
        Export.to(out).write(gateway, id);
        output.print(Map.of("file", out.toString()), () -> "Wrote " + out + ".");
    }
}
