package io.congruence.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs programs that answer in JSON. */
final class Programs {
    private Programs() {}

    static JsonNode json(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            byte[] output = process.getInputStream().readAllBytes();
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed; run it alone to see why");
            }
            return new ObjectMapper().readTree(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode alm(Path root, String... arguments) {
        return json(Stream.of(Stream.of(root.resolve("alm").toString()), Stream.of(arguments), Stream.of("--json"))
                .flatMap(words -> words)
                .toList());
    }
}
