package io.congruence.cli.stack;

import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import io.congruence.cli.TextTable;
import io.congruence.localstack.LocalStack;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code alm status}. */
@Command(name = "status", description = "Show which parts of the local stack are running.")
public final class StatusCommand implements Callable<Integer> {
    @Mixin
    Output output;

    private record Status(String home, List<LocalStack.State> processes) {}

    @Override
    public Integer call() throws IOException {
        print(Installation.localStack(), output);
        return 0;
    }

    static void print(LocalStack stack, Output output) throws IOException {
        Status status = new Status(stack.home().root().toString(), stack.status());
        output.print(status, () -> {
            TextTable table = new TextTable(2).row("Part", "State", "Pid");
            status.processes()
                    .forEach(part ->
                            table.row(part.name(), part.up() ? "up" : "down", Objects.toString(part.pid(), "")));
            return table + "\n\nData is in " + status.home();
        });
    }
}
