package io.congruence.cli.stack;

import io.congruence.cli.Failure;
import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code alm backup}. */
@Command(name = "backup", description = "Stop the local stack, and copy its runs, members and credentials to one file.")
public final class BackupCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.tar.gz", description = "A new file.")
    Path file;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file) || folder == null || !Files.isDirectory(folder)) {
            throw Failure.badInput(file + " must be a new file in a folder that exists");
        }
        Installation.localStack().backUp(file);
        output.print(
                Map.of("file", file.toString()),
                () -> "Wrote " + file
                        + ". It holds members and credentials: keep it private.\nThe stack is stopped; alm up starts it, and live runs go on.");
        return 0;
    }
}
