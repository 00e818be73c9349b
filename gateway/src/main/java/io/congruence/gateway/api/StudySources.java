package io.congruence.gateway.api;

import io.congruence.formats.scenarios.StoredSet;
import io.congruence.formats.study.Outline;
import io.congruence.formats.study.ScenarioInput;
import io.congruence.formats.study.StudyPackage;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import io.congruence.gateway.catalogue.Catalogue;
import io.congruence.gateway.catalogue.Inputs;
import io.congruence.gateway.catalogue.Run;
import io.congruence.gateway.problems.ProblemDetails;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds a study's source from a request's body or from a stored run. A published scenario set that the study reuses is
 * always read from the catalogue, never from the body.
 */
@Singleton
class StudySources {
    static final String BODY = "send JSON: {\"study\": YAML text, \"set\": [\"KEY=VALUE\"], \"files\": {PATH: base64}}";

    private final Catalogue catalogue;
    private final Inputs inputs;
    private final ApiRequest apiRequest;

    StudySources(Catalogue catalogue, Inputs inputs, ApiRequest apiRequest) {
        this.catalogue = catalogue;
        this.inputs = inputs;
        this.apiRequest = apiRequest;
    }

    static StudyPackage requireValid(@Nullable StudyPackage body) {
        if (body == null
                || body.study() == null
                || (body.set() != null && body.set().stream().anyMatch(Objects::isNull))
                || (body.files() != null && body.files().values().stream().anyMatch(Objects::isNull))) {
            throw ProblemDetails.of(400, BODY).toException();
        }
        return new StudyPackage(
                body.study(),
                Objects.requireNonNullElse(body.set(), List.of()),
                Objects.requireNonNullElse(body.files(), Map.of()));
    }

    /** The study may reuse a published scenario set only from a workspace that {@code allowed} accepts. */
    StudySource of(StudyPackage body, Predicate<String> allowed) {
        return body.source()
                .withPublishedSets(set -> catalogue
                        .find(set)
                        .filter(found -> found.kind == Run.Kind.SCENARIO_SET && allowed.test(found.workspace))
                        .map(found -> scenarios(set).head().toBytes()));
    }

    ScenarioInput scenarios(UUID set) {
        return StudyReader.readScenarios(stored(set, false).source().withStoredParts(name -> inputs.paths(set, name)))
                .scenarios();
    }

    StudyPackage stored(UUID id, boolean withMembers) {
        return inputs.of(id, withMembers)
                .orElseThrow(
                        () -> ProblemDetails.of(404, id + " has been deleted").toException());
    }

    /** Adds the files of an earlier run of the same workspace, where the body has none of that path. */
    StudyPackage withFilesOf(UUID earlier, StudyPackage body, String workspace) {
        if (!catalogue
                .require(apiRequest.caller(), Run.Kind.STUDY, earlier)
                .workspace
                .equals(workspace)) {
            throw ProblemDetails.of(403, "a run's files stay in its own workspace")
                    .toException();
        }
        StudyPackage before = stored(earlier, true);
        Map<String, byte[]> files = new HashMap<>(before.files());
        // Strategies and scenarios that were derived from the earlier study must be derived again for this one.
        files.keySet().removeIf(path -> path.startsWith("strategies:") || path.startsWith("scenarios:"));
        if (before.files().containsKey(StoredSet.HEAD) && scenarioKeys(before).equals(scenarioKeys(body))) {
            files.put(StoredSet.HEAD, Objects.requireNonNull(before.files().get(StoredSet.HEAD)));
            inputs.digests(earlier).keySet().stream()
                    .filter(path -> path.startsWith(StoredSet.PART))
                    .forEach(path -> files.put(path, inputs.paths(earlier, path).orElseThrow()));
        }
        files.putAll(body.files());
        return new StudyPackage(body.study(), body.set(), files);
    }

    private static Map<String, String> scenarioKeys(StudyPackage study) {
        Map<String, String> values = new Outline(study.source()).values();
        values.keySet().removeIf(key -> !key.startsWith("economy.") && !key.startsWith("simulation."));
        return values;
    }
}
