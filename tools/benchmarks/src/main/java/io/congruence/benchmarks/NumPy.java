package io.congruence.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The baselines of numpy_baselines.py. */
final class NumPy {
    private NumPy() {}

    /** Prints NumPy's time and its ratio to ours, and returns its answers. */
    static JsonNode run(Path root, String work, Map<String, Object> input, Timing ours, String target)
            throws IOException {
        Path file = Files.createTempFile("baseline", ".json");
        try {
            new ObjectMapper().writeValue(file.toFile(), input);
            JsonNode answer = Programs.json(List.of(
                    // Keeps memory between runs, as a warm JVM does. Else page faults take most of the time.
                    "env",
                    "MALLOC_MMAP_MAX_=0",
                    "MALLOC_TRIM_THRESHOLD_=4000000000",
                    "/usr/bin/python3",
                    root.resolve("tools/benchmarks/numpy_baselines.py").toString(),
                    work,
                    file.toString()));
            new Timing(answer.required("seconds")
                            .valueStream()
                            .map(JsonNode::asDouble)
                            .toList())
                    .print("    NumPy")
                    .printRatio(ours, target);
            return answer.required("answers");
        } finally {
            Files.delete(file);
        }
    }
}
