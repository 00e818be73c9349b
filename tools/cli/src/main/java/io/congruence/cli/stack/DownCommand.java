package io.congruence.cli.stack;

import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code alm down}. */
@Command(
        name = "down",
        description = "Stop the local stack. Its data is kept, and unfinished runs go on at the next start.")
public final class DownCommand implements Callable<Integer> {
    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<String> stopped = Installation.localStack().down();
        output.print(
                Map.of("stopped", stopped),
                () -> stopped.isEmpty() ? "Nothing was running." : "Stopped " + String.join(", ", stopped) + ".");
        return 0;
    }
}
