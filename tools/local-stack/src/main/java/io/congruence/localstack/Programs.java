package io.congruence.localstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Runs the short-lived programs that set a part up. */
final class Programs {
    /** The user's own settings for these programs, or for another stack, must not reach this one. */
    private static final Pattern FOREIGN = Pattern.compile("(ALM_|QUARKUS_|MP_|KAFKA_|CLICKHOUSE_|PG).*");

    private Programs() {}

    static ProcessBuilder builder(List<String> command, Path folder) {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> FOREIGN.matcher(name).matches());
        return builder;
    }

    /** Returns what the program printed, or throws {@link StackFailure} with the end of it. */
    static String run(String purpose, ProcessBuilder builder) throws IOException, InterruptedException {
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new StackFailure(purpose + " needs the program "
                    + builder.command().get(0) + ", which could not be run: " + e.getMessage());
        }
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new StackFailure(purpose + " failed:\n" + Logs.lastLines(output, 20));
        }
        return output;
    }
}
