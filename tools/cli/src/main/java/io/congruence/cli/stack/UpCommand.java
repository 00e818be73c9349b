package io.congruence.cli.stack;

import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import io.congruence.cli.Terminal;
import io.congruence.localstack.LocalStack;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code alm up}. */
@Command(name = "up", description = "Start the local stack, and restart any part that has died or been rebuilt.")
public final class UpCommand implements Callable<Integer> {
    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        LocalStack stack = Installation.localStack();
        stack.up(Terminal::note);
        StatusCommand.print(stack, output);
        return 0;
    }
}
