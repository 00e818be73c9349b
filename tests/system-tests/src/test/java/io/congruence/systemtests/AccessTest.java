package io.congruence.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.contracts.Topics;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Two clients, north and south, on a gateway that uses OIDC. */
@ExtendWith(Platform.Shared.class)
class AccessTest {
    private static final String MARKER = "Marker7Q4Z";

    private static Platform platform;
    private static Issuer issuer;
    private static Jar gateway;
    private static String run;
    private static String set;

    @BeforeAll
    static void startAndSubmit(Platform shared) throws IOException, GeneralSecurityException {
        platform = shared;
        issuer = new Issuer();
        gateway = Jar.beside(
                        platform,
                        "gateway",
                        Map.of(
                                "ALM_ACCESS_TOKEN",
                                "",
                                "ALM_ACCESS_OIDC_URL",
                                issuer.address(),
                                "ALM_ACCESS_OIDC_CLIENT",
                                Issuer.CLIENT,
                                "ALM_ACCESS_OIDC_SECRET",
                                Issuer.SECRET))
                .ready(platform);
        run = as("analyst", "north").json(Platform.smallRun()).required("id").asText();
        set = as("analyst", "north")
                .json("scenarios", "publish", Command.REFERENCE, "--set", "simulation.scenarios=100")
                .required("id")
                .asText();
    }

    @AfterAll
    static void stop() {
        gateway.close();
        issuer.close();
    }

    private static Command as(String role, String workspace) {
        return new Command(
                platform.command.home(),
                Map.of("ALM_SERVER", gateway.address(), "ALM_TOKEN", issuer.token(role, workspace)));
    }

    private static HttpResponse<String> call(String method, String path, String token, String body) {
        return platform.api(method, gateway.address() + path, token, body);
    }

    @Test
    void everyRouteRefusesNoTokenABadOneTooWeakARoleAndAnotherWorkspace() {
        JsonNode paths = Command.parse(
                        call("GET", "/api/v1/openapi?format=json", "", "").body())
                .required("paths");
        assertThat(paths).hasSizeGreaterThan(20);
        String admin = issuer.token("admin", "north");
        List<String> invalid = List.of(
                "",
                issuer.token("admin", "north", Map.of("exp", Instant.now().getEpochSecond() - 60)),
                issuer.token("admin", "north", Map.of("aud", "another")),
                issuer.token("admin", "north", Map.of("iss", "http://127.0.0.1:1")),
                admin.substring(0, admin.lastIndexOf('.') + 1) + "AAAA",
                platform.secret("service"),
                platform.variable("ALM_TOKEN"));
        paths.forEachEntry((route, methods) -> methods.fieldNames().forEachRemaining(name -> {
            String method = name.toUpperCase(Locale.ROOT);
            String path = route.replace("{id}", route.contains("scenario-sets") ? set : run);
            invalid.forEach(token -> assertThat(call(method, path, token, "").statusCode())
                    .as("%s %s with token %d", method, route, invalid.indexOf(token))
                    .isEqualTo(401));
            String weak = method.equals("DELETE") || route.endsWith("audit")
                    ? "analyst"
                    : method.equals("POST") ? "viewer" : "guest";
            assertThat(call(method, path, issuer.token(weak, "north"), "").statusCode())
                    .as("%s %s as %s", method, route, weak)
                    .isEqualTo(403);
            HttpResponse<String> foreign = call(method, path, issuer.token("admin", "south"), "");
            if (route.contains("{id}")) {
                assertThat(foreign.statusCode())
                        .as("%s %s from another workspace", method, route)
                        .isEqualTo(404);
            } else {
                assertThat(foreign.body()).as(route).doesNotContain(run, set, "north");
            }
            if (method.equals("GET")) {
                assertThat(call(
                                        method,
                                        path + (route.endsWith("errors") ? "?strategy=0&measure=assets" : ""),
                                        admin,
                                        "")
                                .statusCode())
                        .as(route)
                        .isEqualTo(200);
            }
        }));
        Stream.of("", admin)
                .forEach(token -> assertThat(call("GET", "/internal/v1/runs/" + run + "/input?members=true", token, "")
                                .statusCode())
                        .isEqualTo(401));
    }

    @Test
    void aStudyCannotReachAnotherWorkspacesRunsOrSets() {
        String south = issuer.token("analyst", "south");
        assertThat(call("POST", "/api/v1/runs?workspace=north", south, Platform.body())
                        .statusCode())
                .isEqualTo(403);
        assertThat(call("POST", "/api/v1/runs?from=" + run, south, Platform.body())
                        .statusCode())
                .isEqualTo(404);
        String reuse = Platform.body("economy={set: " + set + "}", "simulation={scenarios: 100, years: 4}");
        assertThat(call("POST", "/api/v1/runs/check", south, reuse).body()).contains("there is no such set");
        assertThat(call("POST", "/api/v1/runs/check", issuer.token("analyst", "north"), reuse)
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aBrowserSignsInThroughTheProvider() throws IOException, InterruptedException {
        HttpClient browser = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        assertThat(browser.send(
                                HttpRequest.newBuilder(URI.create(gateway.address() + "/sign-in"))
                                        .build(),
                                HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("<title>Congruence");
        assertThat(browser.send(
                                HttpRequest.newBuilder(URI.create(gateway.address() + "/api/v1/session"))
                                        .build(),
                                HttpResponse.BodyHandlers.ofString())
                        .body())
                .contains("analyst@north");
    }

    @Test
    @OnLocalStores
    void aClientsCubeUserSeesItsOwnWorkspaceInEveryView() {
        String savings = as("analyst", "west")
                .json(
                        "run",
                        Command.ROOT
                                .resolve("examples/french-savings/study.yaml")
                                .toString(),
                        "--set",
                        "simulation={years: 2, mode: deterministic}")
                .required("id")
                .asText();
        await().until(() -> platform.query("SELECT count() FROM alm.runs WHERE run_id = {run:UUID}", savings)
                .equals("1"));
        String password =
                platform.command.json("cube-user", "west").required("password").asText();
        for (String view : platform.write("SHOW TABLES FROM alm").lines().toList()) {
            HttpResponse<String> seen = platform.queryAs(
                    "alm_client_west",
                    password,
                    "SELECT DISTINCT " + (view.equals("scenarios") ? "set_id" : "run_id") + " FROM alm." + view
                            + " SETTINGS max_execution_time = 30");
            assertThat(seen.body().strip()).as(view).isEqualTo(savings);
        }
        assertThat(platform.queryAs("alm_client_west", password, "SELECT count() FROM alm_store.pension_outcomes")
                        .body()
                        .strip())
                .isEqualTo("0");
        for (String sql : List.of(
                "SELECT * FROM alm_work.halves",
                "TRUNCATE TABLE alm_store.runs",
                "SELECT query FROM system.processes",
                "SELECT 1 SETTINGS readonly = 0")) {
            assertThat(platform.queryAs("alm_client_west", password, sql).body())
                    .as(sql)
                    .containsAnyOf("ACCESS_DENIED", "READONLY");
        }
    }

    @Test
    void aMemberReachesNoTopicCubeOrLogAndGoesWithTheRunOnTheRecord(@TempDir Path folder) throws IOException {
        Path members = Files.writeString(
                folder.resolve("m.csv"),
                "id,status,sex,age,service,salary,pension\n" + MARKER
                        + ",active,F,40,10,50000,\n2,retired,M,70,,,9000\n");
        String own = as("analyst", "east")
                .json(Platform.smallRun(
                        "--set",
                        "members=" + members,
                        "--out",
                        folder.resolve("r.xlsx").toString()))
                .required("id")
                .asText();
        String stored = "SELECT count(*) FROM input_parts WHERE position('" + MARKER + "'::bytea IN content) > 0";
        assertThat(platform.postgres(stored)).containsExactly("1");
        assertThat(call("GET", "/api/v1/runs/" + own + "/input", issuer.token("admin", "east"), "")
                        .body())
                .contains("m.csv")
                .doesNotContain(MARKER);
        assertThat(Topics.ALL.stream().flatMap(topic -> new Broker(platform).records(topic, own).stream()))
                .isNotEmpty()
                .noneMatch(record -> new String(record.value(), UTF_8).contains(MARKER));
        for (String table : platform.write(
                        "SELECT concat(database, '.', table) FROM system.columns WHERE database LIKE 'alm\\_%' AND name = 'run_id'")
                .lines()
                .toList()) {
            assertThat(platform.write("SELECT countIf(position(toString(tuple(*)), '" + MARKER + "') > 0) FROM " + table
                            + " WHERE run_id = '" + own + "'"))
                    .as(table)
                    .isEqualTo("0");
        }
        assertThat(platform.command.alm("logs", "--lines", "100000").succeeded().out() + gateway.output())
                .contains(own)
                .doesNotContain(MARKER);
        as("admin", "east").json("delete", own);
        assertThat(platform.postgres(stored)).containsExactly("0");
        assertThat(as("admin", "east")
                        .json("audit")
                        .valueStream()
                        .map(entry -> entry.required("who").asText() + " "
                                + entry.required("action").asText()))
                .containsExactly("admin@east deleted", "analyst@east exported xlsx", "analyst@east submitted");
    }
}
