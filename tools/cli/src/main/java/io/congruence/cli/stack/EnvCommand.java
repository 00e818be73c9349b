package io.congruence.cli.stack;

import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code alm env}. Its values are addresses and hexadecimal secrets, which a shell needs no quotes for. */
@Command(name = "env", description = "Print the local stack's addresses and credentials, for eval \"$(alm env)\".")
public final class EnvCommand implements Callable<Integer> {
    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        Map<String, String> environment = Installation.localStack().environment();
        output.print(
                environment,
                () -> environment.entrySet().stream()
                        .map(variable -> "export " + variable.getKey() + "=" + variable.getValue())
                        .collect(Collectors.joining("\n")));
        return 0;
    }
}
