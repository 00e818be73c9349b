package io.congruence.cli;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.congruence.testsupport.Subprocess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the command from its compiled classes, so that nothing need be packaged. The system tests use the launcher. */
record Command(Path home, Map<String, String> environment) {
    static final Path ROOT = Path.of(System.getProperty("alm.root"));
    static final String REFERENCE = ROOT + "/examples/quebec-final-salary/study.yaml";

    Command(Path home) {
        this(home, Map.of());
    }

    Subprocess alm(String... arguments) {
        List<String> line = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dalm.root=" + ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                Alm.class.getName()));
        line.addAll(List.of(arguments));
        return Subprocess.run(line, home, environment);
    }

    /** Adds --json, and requires success and one document. */
    JsonNode json(String... arguments) {
        List<String> line = new ArrayList<>(List.of(arguments));
        line.add("--json");
        Subprocess ended = alm(line.toArray(String[]::new)).succeeded();
        try {
            return JsonMapper.builder()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .build()
                    .readTree(ended.out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
