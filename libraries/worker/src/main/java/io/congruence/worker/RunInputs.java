package io.congruence.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.congruence.engine.model.Model;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import io.congruence.retry.Outage;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Asks the gateway whether a run is still wanted, and fetches its input. Throws {@link Outage} if it cannot. */
@Singleton
public class RunInputs {
    /** Whether a run's batches are still to be worked on. */
    public enum State {
        LIVE,
        /** A scenario set that is being published, with no study to project. */
        PUBLISHING,
        COMPLETED,
        /** Failed, cancelled, deleted or never known. */
        DISCARDED
    }

    private final ObjectMapper json = new ObjectMapper();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();
    private final Cache<UUID, Model> studies = cache();
    private final URI gateway;
    private final String token;

    @Inject
    RunInputs(
            @ConfigProperty(name = "alm.gateway.url") URI gateway,
            @ConfigProperty(name = "alm.service.token") String token) {
        this.gateway = gateway;
        this.token = token;
    }

    /** A bounded cache for what is derived from a run's input, which never changes. */
    public static <T> Cache<UUID, T> cache() {
        return Caffeine.newBuilder()
                .maximumSize(16)
                .expireAfterAccess(Duration.ofMinutes(10))
                .build();
    }

    /** Never cached: a cancellation takes effect at the next batch. */
    public State state(UUID run) {
        return switch (get(run + "/status").map(body -> new String(body, UTF_8)).orElse("")) {
            case "QUEUED", "RUNNING" -> State.LIVE;
            case "PUBLISHING" -> State.PUBLISHING;
            case "COMPLETED" -> State.COMPLETED;
            default -> State.DISCARDED;
        };
    }

    /** The study of a run that is still live. Its members are not fetched. */
    public Optional<Model> liveStudy(UUID run) {
        if (state(run) != State.LIVE) {
            return Optional.empty();
        }
        return Optional.ofNullable(studies.get(
                run, id -> input(id, false).map(StudyReader::readWithoutMembers).orElse(null)));
    }

    /** The study with its members; empty if the run has been deleted. Not cached, because members are large. */
    public Optional<Checked> withMembers(UUID run) {
        return input(run, true).map(StudyReader::readAny);
    }

    /** Empty if the run or set has been deleted. Imported paths are fetched a part at a time, when they are read. */
    public Optional<StudySource> input(UUID run, boolean members) {
        return get(run + "/input?members=" + members).map(body -> {
            try {
                return json.readValue(body, StudyPackage.class)
                        .source()
                        .withStoredParts(name -> get(run + "/file?name=" + URLEncoder.encode(name, UTF_8)));
            } catch (IOException e) {
                // The parser's message can quote the input, and member data must not reach a log.
                throw new IllegalStateException("the gateway sent an input that cannot be read: "
                        + e.getClass().getSimpleName());
            }
        });
    }

    private Optional<byte[]> get(String path) {
        HttpRequest request = HttpRequest.newBuilder(gateway.resolve("/internal/v1/runs/" + path))
                .header("Authorization", "Bearer " + token)
                .timeout(Duration.ofMinutes(2))
                .build();
        try {
            HttpResponse<byte[]> response = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
            // A deleted run is 410. A 404 means a wrong address, and must not make a worker drop its records.
            if (response.statusCode() == 410) {
                return Optional.empty();
            }
            if (response.statusCode() != 200) {
                throw new Outage("The gateway", "it answered " + response.statusCode());
            }
            return Optional.of(response.body());
        } catch (IOException e) {
            throw new Outage("The gateway", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Outage("The gateway", e);
        }
    }
}
