package io.congruence.cli.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code alm decide}. */
@Command(name = "decide", description = "Rank a run's strategies by its objective or another, without a new run.")
public final class DecideCommand extends OneRunCommand {
    @Option(
            names = "--objective",
            paramLabel = "YAML",
            description = "Such as '{minimise: {measure: employer_contribution_rate}}'.")
    @Nullable
    String objective;

    @Override
    void act(Gateway gateway, String id) throws IOException {
        JsonNode decision = gateway.report(
                id + "/decision" + (objective == null ? "" : "?objective=" + URLEncoder.encode(objective, UTF_8)));
        output.print(decision, () -> text(decision));
    }

    static String text(JsonNode decision) {
        return Stream.concat(
                        decision.path("verdict")
                                .valueStream()
                                .map(JsonNode::asText)
                                .filter(line -> !line.isEmpty()),
                        decision.path("cautions")
                                .valueStream()
                                .map(caution ->
                                        "Caution: " + caution.path("text").asText()))
                .collect(Collectors.joining("\n"));
    }
}
