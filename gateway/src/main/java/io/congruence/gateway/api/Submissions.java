package io.congruence.gateway.api;

import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Run;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns a request's body into a study. A set that it reuses comes from the catalogue, whatever the body says of it. */
@Singleton
class Submissions {
    private final Catalogue catalogue;

    Submissions(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    StudySource source(@Nullable StudyPackage body) {
        if (body == null
                || body.study() == null
                || (body.set() != null && body.set().stream().anyMatch(Objects::isNull))) {
            throw ProblemDetails.of(400, RunsResource.BODY).toException();
        }
        return new StudyPackage(
                        body.study(),
                        Objects.requireNonNullElse(body.set(), List.of()),
                        Objects.requireNonNullElse(body.files(), Map.of()))
                .source()
                .withPublishedSets(this::headOf);
    }

    Optional<byte[]> headOf(UUID set) {
        return catalogue
                .find(Run.Kind.SCENARIO_SET, set)
                .flatMap(found -> catalogue.input(set, false))
                .map(input -> StudyReader.readScenarios(
                                input.source().withStoredParts(name -> catalogue.file(set, name)))
                        .scenarios()
                        .head()
                        .toBytes());
    }
}
