package io.congruence.cli.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.cli.Failure;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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

    @Option(
            names = "--objective",
            paramLabel = "YAML",
            description = "For a workbook: rank by this objective in place of the study's.")
    @Nullable
    String objective;

    @Override
    void act(Gateway gateway, String id) throws IOException {
        Export export = Export.to(out);
        if (objective != null && !export.format().equals("xlsx")) {
            throw Failure.badInput("--objective has no effect on the raw outcomes; remove it, or export an .xlsx");
        }
        export.write(gateway, id, objective == null ? "" : "&objective=" + URLEncoder.encode(objective, UTF_8));
        output.print(Map.of("file", out.toString()), () -> "Wrote " + out + ".");
    }
}
