package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.StudyArgument;
import io.congruence.cli.Terminal;
import io.congruence.formats.study.StudyPackage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alm run}: checks a study, submits it, waits for it and prints its results. */
@Command(
        name = "run",
        description = "Project a study and print the best strategies, the recommendation and the dashboard's address.")
public final class RunCommand implements Callable<Integer> {
    @Mixin
    StudyArgument study;

    @Option(names = "--no-wait", description = "Print the run's id once it is accepted, and return.")
    boolean noWait;

    @Option(names = "--out", paramLabel = "FILE", description = "Then export the run: .xlsx, .csv or .parquet.")
    @Nullable
    Path out;

    @Mixin
    SubmissionFlags submission;

    @Mixin
    Server server;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (noWait && out != null) {
            throw Failure.badInput("--out needs the results, so it cannot go with --no-wait; use alm export later");
        }
        Export export = out == null ? null : Export.to(out);
        StudyPackage input = study.read(server).toPackage();
        Gateway gateway = server.forRunning();
        JsonNode accepted = submission.submit(gateway, input);
        String id = accepted.path("id").asText();
        Terminal.note("Run " + id + " was accepted." + (noWait ? " Follow it with alm report " + id + " --wait" : ""));
        if (noWait) {
            output.print(accepted, () -> id);
        } else {
            new RunFollower(gateway, id).report(output);
        }
        if (export != null) {
            export.write(gateway, id);
            Terminal.note("Wrote " + out + ".");
        }
        return 0;
    }
}
