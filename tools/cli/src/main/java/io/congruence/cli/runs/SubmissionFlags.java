package io.congruence.cli.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cli.Failure;
import io.congruence.cli.ServerUnavailable;
import io.congruence.formats.study.StudyPackage;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a submission's workspace and idempotency key. */
final class SubmissionFlags {
    @Option(
            names = "--workspace",
            paramLabel = "NAME",
            description = "The client's workspace (default: your only one).")
    @Nullable
    String workspace;

    @Option(
            names = "--idempotency-key",
            paramLabel = "KEY",
            description = "Calls with the same key and study make one run.")
    @Nullable
    String key;

    /** Tries up to three times if the gateway cannot be reached. The idempotency key prevents a duplicate run. */
    JsonNode submit(Gateway gateway, StudyPackage input) throws IOException, InterruptedException {
        String own = key == null ? UUID.randomUUID().toString() : key;
        if (!own.matches("\\p{Print}{1,200}")) {
            throw Failure.badInput("--idempotency-key takes 1 to 200 printable characters");
        }
        for (int attempt = 1; ; attempt++) {
            try {
                return gateway.submit(
                        workspace == null ? "" : "?workspace=" + URLEncoder.encode(workspace, UTF_8), own, input);
            } catch (ServerUnavailable e) {
                if (attempt == 3) {
                    throw e;
                }
                Thread.sleep(1000L * attempt);
            }
        }
    }
}
