package io.congruence.cli.runs;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code alm report}. */
@Command(name = "report", description = "Show a run's results, or how far it has come.")
public final class ReportCommand extends OneRunCommand {
    @Option(names = "--wait", description = "Wait for the run to end; exit with 1 unless it completes.")
    boolean untilEnded;

    @Override
    void act(Gateway gateway, String id) throws IOException, InterruptedException {
        if (untilEnded) {
            new RunFollower(gateway, id).report(output);
        } else {
            ReportText.print(gateway.report(id), gateway, output);
        }
    }
}
