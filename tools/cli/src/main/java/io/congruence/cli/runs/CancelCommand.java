package io.congruence.cli.runs;

import java.io.IOException;
import picocli.CommandLine.Command;

/** {@code alm cancel}. */
@Command(name = "cancel", description = "Stop a run and discard its partial results.")
public final class CancelCommand extends OneRunCommand {
    @Override
    void act(Gateway gateway, String id) throws IOException {
        output.print(gateway.cancel(id), () -> "Run " + id + " is cancelled.");
    }
}
