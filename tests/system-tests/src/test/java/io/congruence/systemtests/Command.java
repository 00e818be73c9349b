package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.testsupport.Subprocess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the alm launcher as a user would, in a home of its own. */
record Command(Path home, Map<String, String> environment) {
    static final Path ROOT = Path.of(System.getProperty("alm.root"));
    static final String REFERENCE =
            ROOT.resolve("examples/quebec-final-salary/study.yaml").toString();

    record Result(int status, String out, String err) {
        Result succeeded() {
            assertThat(status).as(err).isZero();
            return this;
        }

        JsonNode json() {
            return parse(out);
        }
    }

    Command(Path home) {
        this(home, Map.of());
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper()
                    .enable(com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Result alm(String... arguments) {
        return program(Stream.concat(Stream.of(ROOT.resolve("alm").toString()), Stream.of(arguments))
                .toList());
    }

    /** Adds --json and requires success. */
    JsonNode json(String... arguments) {
        return alm(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray(String[]::new))
                .succeeded()
                .json();
    }

    Result program(List<String> command) {
        Subprocess ended = Subprocess.run(command, home, environment);
        return new Result(ended.status(), ended.out(), ended.err());
    }
}
