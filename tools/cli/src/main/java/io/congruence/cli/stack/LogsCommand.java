package io.congruence.cli.stack;

import io.congruence.cli.Failure;
import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import io.congruence.formats.Words;
import io.congruence.localstack.LocalStack;
import io.congruence.localstack.Logs;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm logs}. */
@Command(name = "logs", description = "Show the end of a part's log, or of every log.")
public final class LogsCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "NAME", description = "A part, as alm status names it.")
    @Nullable
    String name;

    @Option(
            names = {"-n", "--lines"},
            paramLabel = "N",
            description = "How many lines (default: 200 of one log, or 20 of each).")
    @Nullable
    Integer lines;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        LocalStack stack = Installation.localStack();
        List<String> known = stack.status().stream().map(LocalStack.State::name).toList();
        if (name != null && !known.contains(name)) {
            throw Failure.badInput(
                    Words.quoted(name) + " is not a part of the stack; " + Words.suggestion(name, known));
        }
        int count = Objects.requireNonNullElse(lines, name == null ? 20 : 200);
        if (count < 1) {
            throw Failure.badInput("--lines must be 1 or more");
        }
        Map<String, String> logs = new LinkedHashMap<>();
        for (String part : name == null ? known : List.of(name)) {
            logs.put(part, Logs.tail(stack.home().log(part), count));
        }
        output.print(
                logs,
                () -> logs.entrySet().stream()
                        .map(log -> "==> " + stack.home().log(log.getKey()) + " <==\n" + log.getValue())
                        .collect(Collectors.joining("\n\n")));
        return 0;
    }
}
