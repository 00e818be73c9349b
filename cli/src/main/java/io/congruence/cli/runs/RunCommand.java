package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cli.Output;
import io.congruence.cli.StudyArgument;
import io.congruence.cli.Terminal;
import io.congruence.formats.study.StudyPackage;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alm run}: the main job. */
@Command(
        name = "run",
        description = "Project a study and print the least risky hedge for each mix. Each call makes a new run.")
public final class RunCommand implements Callable<Integer> {
    @Mixin
    StudyArgument study;

    @Option(names = "--no-wait", description = "Print the run's id once it is accepted, and return.")
    boolean noWait;

    @Mixin
    Server server;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        StudyPackage input = study.read(server).toPackage();
        Gateway gateway = server.forRunning();
        JsonNode accepted = gateway.submit(input);
        String id = accepted.path("id").asText();
        Terminal.note("Run " + id + " was accepted." + (noWait ? " Follow it with alm report " + id + " --wait" : ""));
        if (noWait) {
            output.print(accepted, () -> id);
        } else {
            new Waiting(gateway, id).report(output);
        }
        return 0;
    }
}
