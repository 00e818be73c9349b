package io.congruence.cli.runs;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.cli.Failure;
import io.congruence.cli.ServerUnavailable;
import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.study.StudyPackage;
import io.congruence.localstack.LocalStack;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A client of the REST API. HttpURLConnection starts some tenths of a second sooner than HttpClient. */
final class Gateway {
    private final ObjectMapper json = new ObjectMapper();
    private final String address;
    private final String token;
    private final Optional<LocalStack> local;

    /** The path that every call starts with, such as /api/v1/runs. */
    private final String route;

    Gateway(String address, String token, Optional<LocalStack> local) {
        this(address, token, local, "/api/v1/runs");
    }

    private Gateway(String address, String token, Optional<LocalStack> local, String route) {
        this.route = route;
        this.address = address;
        this.token = token;
        this.local = local;
    }

    /** The stack behind this gateway, if it is the local one. */
    Optional<LocalStack> local() {
        return local;
    }

    /** The same calls on published sets of scenarios. */
    Gateway sets() {
        return at("/api/v1/scenario-sets");
    }

    boolean isForSets() {
        return route.endsWith("sets");
    }

    Gateway at(String other) {
        return new Gateway(address, token, local, other);
    }

    /** The local gateway's is read for each call, because alm up may move it while a command waits for a run. */
    private String currentAddress() throws IOException {
        return local.isPresent() ? local.get().environment().getOrDefault("ALM_SERVER", address) : address;
    }

    /** The address of a dashboard page, by way of the sign-in route. */
    String dashboard(String page) throws IOException {
        return currentAddress() + at("/api/v1").list("/session").path("signIn").asText() + "#/" + page;
    }

    JsonNode submit(String query, String key, StudyPackage input) throws IOException {
        return call("POST", query, Map.of("Idempotency-Key", key), json.writeValueAsBytes(input), null);
    }

    void download(String path, Path file) throws IOException {
        call("GET", path, Map.of(), new byte[0], file);
    }

    JsonNode list(String query) throws IOException {
        return call("GET", query);
    }

    JsonNode report(String run) throws IOException {
        return call("GET", "/" + run);
    }

    JsonNode cancel(String run) throws IOException {
        return call("POST", "/" + run + "/cancel");
    }

    void delete(String run) throws IOException {
        call("DELETE", "/" + run);
    }

    private JsonNode call(String method, String path) throws IOException {
        return call(method, path, Map.of(), new byte[0], null);
    }

    /** Makes a request. If a file is given, a successful response is saved there instead of being parsed as JSON. */
    private JsonNode call(String method, String path, Map<String, String> headers, byte[] body, @Nullable Path file)
            throws IOException {
        String server = currentAddress();
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(server + route + path).toURL().openConnection();
        connection.setRequestMethod(method);
        connection.setRequestProperty("Authorization", "Bearer " + token);
        connection.setRequestProperty("Accept", "*/*");
        headers.forEach(connection::setRequestProperty);
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(10_000);
        connection.setReadTimeout(300_000);
        int status;
        byte[] answer;
        try {
            if (method.equals("POST")) {
                connection.setRequestProperty("Content-Type", "application/json");
                connection.setDoOutput(true);

                connection.setFixedLengthStreamingMode(body.length);
                try (OutputStream out = connection.getOutputStream()) {
                    out.write(body);
                }
            }
            status = connection.getResponseCode();
            try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
                if (file != null && in != null && status == 200) {
                    Files.copy(in, file);
                    return json.nullNode();
                }
                answer = in == null ? new byte[0] : in.readAllBytes();
            }
        } catch (IOException e) {
            throw new ServerUnavailable("the gateway at " + server + " cannot be reached: " + e.getMessage());
        }
        return interpret(server, status, answer);
    }

    private JsonNode interpret(String server, int status, byte[] answer) throws IOException {
        if (status == 401) {
            throw Failure.other("the gateway at " + server + " refused the token; check ALM_TOKEN");
        }
        if (status == 413) {
            throw Failure.badInput("the study and its files are larger than the gateway accepts");
        }
        if (status >= 502 && status <= 504) {
            throw new ServerUnavailable("the gateway at " + server + " cannot answer just now (" + status + ")");
        }
        JsonNode document;
        try {
            document = json.readTree(answer);
        } catch (JacksonException e) {
            throw Failure.other(server + " answered " + status + " and no JSON; is it a Congruence gateway?");
        }
        if (status < 300) {
            return document;
        }
        if (document.has("problems")) {
            throw new BadInput(List.of(json.treeToValue(document.get("problems"), Problem[].class)));
        }
        String detail = document.path("detail").asText("the gateway answered " + status);
        throw Set.of(400, 404, 409, 422).contains(status) ? Failure.badInput(detail) : Failure.other(detail);
    }
}
