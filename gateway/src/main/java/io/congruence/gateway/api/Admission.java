package io.congruence.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.formats.Problem;
import io.congruence.formats.study.Convention;
import io.congruence.formats.study.Outline;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudySource;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Inputs;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.dispatch.OutboxRelay;
import io.congruence.gateway.problems.ProblemDetails;
import io.congruence.messaging.Traces;
import io.congruence.retry.Outage;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Checks and stores what is submitted: once for each idempotency key, and within the limit on live runs. */
@Singleton
class Admission {
    private static final Logger LOG = Logger.getLogger(Admission.class);

    /** At most two studies are checked at once, because each check holds a whole member file in memory. */
    private final Semaphore checks = new Semaphore(2, true);

    private final Catalogue catalogue;
    private final StudySources sources;
    private final OutboxRelay outbox;
    private final ApiRequest apiRequest;
    private final int mostLive;
    private final String release;

    /** A run that is ready to be stored. */
    record Prepared(
            Run run, StudyPackage input, String membersPath, List<Problem> warnings, List<Convention> conventions) {
        /** Of a scenario set, which no convention touches. */
        Prepared(Run run, StudyPackage input, String membersPath, List<Problem> warnings) {
            this(run, input, membersPath, warnings, List.of());
        }
    }

    /** A stored run. The warnings are empty when a request is repeated with the same idempotency key. */
    record Accepted(Run run, List<Problem> warnings) {}

    Admission(
            Catalogue catalogue,
            StudySources sources,
            OutboxRelay outbox,
            ApiRequest apiRequest,
            @ConfigProperty(name = "alm.most.live.runs") int mostLive,
            @ConfigProperty(name = "quarkus.application.version") String release) {
        this.catalogue = catalogue;
        this.sources = sources;
        this.outbox = outbox;
        this.apiRequest = apiRequest;
        this.mostLive = mostLive;
        this.release = release;
    }

    Prepared check(Submission submission, @Nullable StudyPackage body, Function<StudySource, Prepared> reader) {
        apiRequest.allowParameters("workspace", "from");
        String workspace = apiRequest.caller().workspace(submission.workspace);
        StudyPackage sent = StudySources.requireValid(body);
        checks.acquireUninterruptibly();
        try {
            UUID from = submission.from;
            Prepared prepared = reader.apply(
                    sources.of(from == null ? sent : sources.withFilesOf(from, sent, workspace), workspace::equals));
            prepared.run().workspace = workspace;
            if (from == null
                    || prepared.membersPath().isEmpty()
                    || sent.files().containsKey(prepared.membersPath())
                    || planKeys(sent).equals(planKeys(sources.stored(from, false)))) {
                return prepared;
            }
            Problem caution = new Problem(
                    prepared.membersPath(),
                    0,
                    "",
                    "the stored file has only the columns that the earlier plan used; if this plan needs others, send the file again");
            return new Prepared(
                    prepared.run(),
                    prepared.input(),
                    prepared.membersPath(),
                    Stream.concat(prepared.warnings().stream(), Stream.of(caution))
                            .toList(),
                    prepared.conventions());
        } finally {
            checks.release();
        }
    }

    private static Set<String> planKeys(StudyPackage study) {
        return new Outline(study.source())
                .values().entrySet().stream()
                        .filter(entry -> entry.getKey().matches("(plan|assumptions)\\..*"))
                        .map(entry -> entry.getKey() + (entry.getKey().endsWith(".formula") ? entry.getValue() : ""))
                        .collect(Collectors.toSet());
    }

    Accepted accept(
            Run.Kind kind, Submission submission, @Nullable StudyPackage body, Function<StudySource, Prepared> reader) {
        String workspace = apiRequest.caller().workspace(submission.workspace);
        String key = submission.key;
        if (key != null && !key.matches("\\p{Print}{1,200}")) {
            throw ProblemDetails.of(400, "an Idempotency-Key has 1 to 200 printable characters")
                    .toException();
        }
        String digest = key == null ? "" : digest(kind + " " + submission.from, StudySources.requireValid(body));
        Supplier<Optional<Accepted>> earlier = () -> Optional.ofNullable(key)
                .flatMap(given -> catalogue.withKey(workspace, given))
                .map(run -> {
                    if (!digest.equals(run.requestDigest)) {
                        throw ProblemDetails.of(422, "this Idempotency-Key was used for another request")
                                .toException();
                    }
                    return new Accepted(run, List.of());
                });
        return earlier.get().orElseGet(() -> {
            if (catalogue.live().stream()
                            .filter(run -> run.workspace.equals(workspace))
                            .count()
                    >= mostLive) {
                throw new WebApplicationException(Response.fromResponse(ProblemDetails.of(
                                        429,
                                        "the workspace has " + mostLive
                                                + " runs queued or running, which is the limit; wait, or cancel some")
                                .toResponse())
                        .header("Retry-After", 30)
                        .build());
            }
            Prepared prepared = check(submission, body, reader);
            Run run = prepared.run();
            run.release = release;
            run.trace = Traces.current();
            run.idempotencyKey = key;
            run.requestDigest = digest;
            try {
                catalogue.accept(
                        run,
                        prepared.input(),
                        prepared.membersPath(),
                        apiRequest.caller().name());
            } catch (Outage failure) {
                // If two requests with one idempotency key race, the second breaks the unique constraint: answer it
                // with the first one's run.
                return earlier.get().orElseThrow(() -> failure);
            }
            LOG.infof("Run %s was accepted", run.id);
            outbox.wake();
            return new Accepted(run, prepared.warnings());
        });
    }

    private static String digest(String route, StudyPackage body) {
        Stream<String> files = new TreeMap<>(body.files())
                .entrySet().stream().map(file -> file.getKey() + " " + Inputs.digest(Stream.of(file.getValue())));
        return Inputs.digest(Stream.of(Stream.of(route, body.study()), body.set().stream(), files)
                .flatMap(texts -> texts)
                .map(text -> (text.length() + " " + text).getBytes(UTF_8)));
    }
}
