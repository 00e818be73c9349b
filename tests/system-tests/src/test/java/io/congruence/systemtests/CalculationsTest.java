package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The calculations on bonds, flows and frontiers, over REST and in a run. */
@ExtendWith(Platform.Shared.class)
class CalculationsTest {
    private static final Path EXAMPLES = Command.ROOT.resolve("examples/bonds");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bonds | bonds=prices.csv date=2025-06-30",
                "flows | flows=pensions.csv rate=3% date=2025-06-30",
                "horizon | bonds=prices.csv horizon=5 date=2025-06-30",
                "match | flows=pensions.csv bonds=prices.csv carry=1% date=2025-06-30",
                "immunise | flows=pensions.csv bonds=prices.csv rate=3% date=2025-06-30",
                "frontier | classes=classes.csv riskless=1% fundingRatio=90%"
            })
    void aRouteAnswersAsItsCommandDoes(String name, String settings, Platform platform) throws IOException {
        ObjectNode body = new ObjectMapper().createObjectNode();
        List<String> arguments = new ArrayList<>(List.of(name));
        for (String setting : settings.split(" ", -1)) {
            String[] pair = setting.split("=", -1);
            body.withObject("/options").put(pair[0], pair[1]);
            if (pair[1].endsWith(".csv")) {
                body.withObject("/files").put(pair[1], Files.readAllBytes(EXAMPLES.resolve(pair[1])));
            }
            arguments.add((arguments.size() == 1 ? "" : "--" + pair[0].replace("R", "-r") + "=")
                    + (pair[1].endsWith(".csv") ? EXAMPLES.resolve(pair[1]) : pair[1]));
        }
        Supplier<HttpResponse<String>> post = () ->
                platform.api("POST", "/api/v1/calculations/" + name, platform.variable("ALM_TOKEN"), body.toString());
        assertThat(Command.parse(post.get().body()).required("result"))
                .isEqualTo(platform.command.json(arguments.toArray(String[]::new)));
        body.withObject("/options").put("showReading", true);
        assertThat(Command.parse(post.get().body()).required("reading").findValuesAsText("file"))
                .containsExactlyInAnyOrderElementsOf(body.required("files").properties().stream()
                        .map(Map.Entry::getKey)
                        .toList());
        body.withObject("/options").put("colour", "red");
        assertThat(post.get())
                .returns(422, HttpResponse::statusCode)
                .extracting(HttpResponse::body)
                .asString()
                .contains("colour");
    }

    @Test
    void aStudyRunsTheMixesOfItsFrontier(Platform platform) {
        JsonNode run = platform.command.json(Platform.smallRun("--set", "strategies={frontier: {mixes: 4}}"));
        JsonNode frontier = platform.command.json(
                "frontier",
                Command.REFERENCE,
                "--points",
                "4",
                "--set",
                "simulation={scenarios: 40, years: 4, seed: 9}");
        assertThat(run.required("strategies")).hasSize(4);
        for (int n = 0; n < 4; n++) {
            assertThat(run.requiredAt("/strategies/" + n + "/weights/bonds").asDouble())
                    .isCloseTo(
                            frontier.requiredAt("/portfolios/" + n + "/weights/bonds")
                                    .asDouble(),
                            within(1e-9));
        }
    }
}
