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

/** Whose a submission is, and what makes a repeated one harmless. */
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

    /** Sent again while the gateway cannot be reached: the key makes that safe. */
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
