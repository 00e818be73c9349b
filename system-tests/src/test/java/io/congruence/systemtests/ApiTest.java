package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Platform.Shared.class)
class ApiTest {
    private static Platform platform;
    private static String token;

    @BeforeAll
    static void connect(Platform shared) {
        platform = shared;
        token = platform.variable("ALM_TOKEN");
    }

    private static JsonNode assertProblem(HttpResponse<String> response, int status) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        JsonNode problem = Command.parse(response.body());
        assertThat(problem.required("status").asInt()).isEqualTo(status);
        return problem;
    }

    @Test
    void everyDescribedRouteNeedsTheToken() {
        JsonNode paths = Command.parse(platform.api("GET", "/api/v1/openapi?format=json", "none", "")
                        .body())
                .required("paths");
        assertThat(paths.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "/api/v1/runs",
                        "/api/v1/runs/{id}",
                        "/api/v1/runs/{id}/cancel",
                        "/api/v1/scenario-sets",
                        "/api/v1/scenario-sets/{id}",
                        "/api/v1/scenario-sets/{id}/head",
                        "/api/v1/calculations/bonds",
                        "/api/v1/calculations/flows",
                        "/api/v1/calculations/horizon",
                        "/api/v1/calculations/match",
                        "/api/v1/calculations/immunise",
                        "/api/v1/calculations/frontier");
        paths.forEachEntry((path, methods) -> methods.fieldNames()
                .forEachRemaining(method -> assertProblem(
                        platform.api(
                                method.toUpperCase(Locale.ROOT),
                                path.replace("{id}", UUID.randomUUID().toString()),
                                "wrong",
                                ""),
                        401)));
        assertThat(platform.api("GET", "/api/v1/runs", token, "").statusCode()).isEqualTo(200);
    }

    @Test
    void aUsersTokenDoesNotOpenTheWorkersRoutes() {
        assertProblem(platform.api("GET", "/internal/v1/runs/" + UUID.randomUUID() + "/input", token, ""), 401);
    }

    @Test
    void theGatewayChecksAStudyItselfAndReadsNoFileThatItNames() throws IOException {
        int runs = platform.command.json("runs").size();
        Path members = Path.of(Command.REFERENCE).resolveSibling("members.csv");
        String body = new ObjectMapper()
                .writeValueAsString(Map.of(
                        "study",
                        Files.readString(Path.of(Command.REFERENCE)),
                        "set",
                        List.of("members='" + members + "'", "yeras=1")));
        assertThat(assertProblem(platform.api("POST", "/api/v1/runs", token, body), 422)
                        .findValuesAsText("key"))
                .containsExactly("members", "yeras");
        assertThat(platform.command.json("runs")).hasSize(runs);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{",
                "[]",
                "{}",
                "{\"study\": \"\", \"sett\": []}",
                "{\"study\": \"\", \"files\": {\"a\": \"!\"}}"
            })
    void aBodyThatIsNotAStudyIsAProblemDocument(String body) {
        assertProblem(platform.api("POST", "/api/v1/runs", token, body), 400);
    }

    @Test
    void anUnknownRunOrRouteIsAProblemDocument() {
        for (String path : List.of("/api/v1/runs/" + UUID.randomUUID(), "/api/v1/runs/nonsense", "/api/v1/nothing")) {
            assertProblem(platform.api("GET", path, token, ""), 404);
        }
    }

    @Test
    void aWrongTokenIsExplainedByTheCommand() {
        Command.Result result = new Command(platform.command.home(), Map.of("ALM_TOKEN", "wrong"))
                .alm("cancel", UUID.randomUUID().toString(), "--server", platform.variable("ALM_SERVER"));
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("refused the token");
    }

    @Test
    void theCubesUserCannotWrite() {
        assertThat(platform.tryQuery("TRUNCATE TABLE alm_store.averages", "").body())
                .containsAnyOf("ACCESS_DENIED", "READONLY");
    }
}
