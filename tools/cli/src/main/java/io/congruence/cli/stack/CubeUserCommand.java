package io.congruence.cli.stack;

import io.congruence.cli.Failure;
import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import io.congruence.cli.Terminal;
import io.congruence.localstack.CubeClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm cube-user}. */
@Command(
        name = "cube-user",
        description = "Make a ClickHouse user for Grafana that sees one workspace alone, or give it a new password.")
public final class CubeUserCommand implements Callable<Integer> {
    @Parameters(paramLabel = "WORKSPACE")
    String workspace;

    @Option(
            names = "--out",
            paramLabel = "FILE.xml",
            description = "Write it for a deployment's users.d, and leave the local stack alone.")
    @Nullable
    Path out;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CubeClient client = CubeClient.of(workspace)
                .orElseThrow(
                        () -> Failure.badInput("a workspace's name has up to 40 lower-case letters, digits, - and _"));
        if (out == null) {
            Installation.localStack().add(client, Terminal::note);
        } else {
            Files.writeString(out, client.usersFile());
        }
        output.print(client, () -> "User      " + client.user() + "\nPassword  " + client.password());
        return 0;
    }
}
