package io.congruence.cli.stack;

import io.congruence.cli.Failure;
import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import io.congruence.localstack.LocalStack;
import io.congruence.localstack.StackFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code alm restore}. */
@Command(name = "restore", description = "Unpack a backup into an ALM_HOME that holds no stack yet.")
public final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.tar.gz", description = "From alm backup.")
    Path file;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        if (!Files.isRegularFile(file)) {
            throw Failure.badInput("there is no file " + file);
        }
        LocalStack stack = Installation.localStack();
        try {
            stack.restore(file);
        } catch (StackFailure refusal) {
            throw Failure.badInput(Objects.toString(refusal.getMessage()));
        }
        output.print(
                Map.of("home", stack.home().root().toString()),
                () -> "Restored into " + stack.home().root() + ". alm up starts it.");
        return 0;
    }
}
