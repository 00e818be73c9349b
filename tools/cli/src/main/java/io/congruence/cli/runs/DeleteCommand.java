package io.congruence.cli.runs;

import java.io.IOException;
import java.util.Map;
import picocli.CommandLine.Command;

/** {@code alm delete}. */
@Command(name = "delete", description = "Remove a run with its members and results.")
public final class DeleteCommand extends OneRunCommand {
    @Override
    void act(Gateway gateway, String id) throws IOException {
        gateway.delete(id);
        output.print(Map.of("deleted", id), () -> "Run " + id + " is deleted.");
    }
}
