package io.congruence.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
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
    void theCubeRouteAgreesWithTheSummaryAndRefusesWhatIsNotListed() {
        String run = platform.completedSmallRun();
        String statistics =
                "&measures=funding_ratio&strategy=3&statistics=mean,deviation,p5,p50,cvar95,probability_below_100&year=2,4";
        JsonNode stored = platform.get("/api/v1/cube/" + run + "?view=summaries" + statistics)
                .required("rows");
        JsonNode computed = platform.get("/api/v1/cube/" + run + "?view=outcomes&by=strategy,year" + statistics)
                .required("rows");
        assertThat(stored).hasSize(2).hasSameSizeAs(computed);
        IntStream.range(0, 18)
                .forEach(i -> assertThat(computed.get(i / 9).get(i % 9).asDouble())
                        .isCloseTo(stored.get(i / 9).get(i % 9).asDouble(), within(1e-12)));
        for (String query : List.of(
                "view=system.users",
                "measures=1)--",
                "by=run_id",
                "statistics=sleep(1)",
                "strategy=1%20OR%201",
                "order=1",
                "colour=red",
                "by=year",
                "view=scenarios&measures=indices.a%27")) {
            assertProblem(platform.api("GET", "/api/v1/cube/" + run + "?" + query, token, ""), 400);
        }
    }

    @Test
    void anObjectiveChoosesAsTheReportsOwnFiguresSay() {
        String objective =
                "{minimise: {measure: employer_contribution_rate}, constraints: {measure: excess_return, statistic: p5, atLeast: BOUND}}";
        JsonNode run =
                platform.command.json(Platform.smallRun("--set", "objective=" + objective.replace("BOUND", "-8%")));
        String id = run.required("id").asText();
        JsonNode expected = run.required("strategies")
                .valueStream()
                .filter(one -> one.at("/measures/excessReturn/var95").asDouble() >= -0.08)
                .min(Comparator.comparingDouble(
                        one -> one.at("/measures/employerContributionRate/mean").asDouble()))
                .orElseThrow();
        assertThat(platform.command.json("decide", id).requiredAt("/ranking/0/strategy"))
                .isEqualTo(expected.required("id"));
        assertThat(platform.command
                        .alm("decide", id, "--objective", objective.replace("BOUND", "50%"))
                        .succeeded()
                        .out())
                .startsWith("No strategy meets the constraints. The nearest is");
        assertThat(platform.command.alm("decide", id, "--objective", "{maximise: {measure: cover_ratio}}"))
                .returns(2, Command.Result::status)
                .extracting(Command.Result::err)
                .asString()
                .contains("not every strategy");
    }

    @Test
    void aSubmissionRepeatedWithItsKeyMakesOneRun() {
        String key = UUID.randomUUID().toString();
        List<String> ids = IntStream.range(0, 4)
                .parallel()
                .mapToObj(
                        n -> Command.parse(platform.post("/api/v1/runs", token, Platform.body(), "Idempotency-Key", key)
                                        .body())
                                .required("id")
                                .asText())
                .toList();
        assertThat(Set.copyOf(ids)).hasSize(1);
        assertProblem(platform.post("/api/v1/runs", token, Platform.body("name=Another"), "Idempotency-Key", key), 422);
    }

    @Test
    void foreignHostsAndOriginsAreRefusedAndTooLargeABodyIsNotRead() throws IOException {
        URI server = URI.create(platform.variable("ALM_SERVER"));
        String own = "Host: " + server.getAuthority();
        Map<String, String> answers = Map.of(
                "Host: rebound.example",
                "403",
                own + "\r\nOrigin: http://other.example",
                "403",
                own + "\r\nOrigin: http://127.0.0.1:1",
                "403",
                own + "\r\nOrigin: " + server + "\r\nContent-Length: 0",
                "400",
                own + "\r\nContent-Length: 500000000",
                "413");
        for (Map.Entry<String, String> answer : answers.entrySet()) {
            try (Socket socket = new Socket(server.getHost(), server.getPort())) {
                socket.setSoTimeout(30_000);
                socket.getOutputStream()
                        .write(("POST /api/v1/runs HTTP/1.1\r\nContent-Type: application/json\r\nAuthorization: Bearer "
                                        + token + "\r\n" + answer.getKey() + "\r\n\r\n")
                                .getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .as(answer.getKey())
                        .endsWith(answer.getValue());
            }
        }
        assertThat(platform.api("GET", "/", "none", "")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'self'");
        assertThat(platform.api("GET", "/sign-in?pass=99999999999.00", "none", "")
                        .headers()
                        .firstValue("Set-Cookie"))
                .isEmpty();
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
