package io.congruence.systemtests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.yaml.snakeyaml.Yaml;

/** An overlay of k8s/, as Kustomize renders it. */
record Manifests(List<JsonNode> all) {
    static Manifests of(String overlay, Path home) {
        String yaml = new Command(home)
                .program(List.of(
                        Needed.program(Program.KUBECTL),
                        "kustomize",
                        Command.ROOT.resolve("k8s/overlays/" + overlay).toString()))
                .succeeded()
                .out();
        List<JsonNode> all = new ArrayList<>();
        new Yaml().loadAll(yaml).forEach(document -> all.add(new ObjectMapper().valueToTree(document)));
        return new Manifests(all);
    }

    static String name(JsonNode resource) {
        return resource.requiredAt("/metadata/name").asText();
    }

    List<JsonNode> of(String kind) {
        return all.stream()
                .filter(resource -> resource.required("kind").asText().equals(kind))
                .toList();
    }

    JsonNode get(String kind, String name) {
        return of(kind).stream()
                .filter(resource -> name(resource).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no " + kind + " " + name));
    }

    /** Takes the value of each secret, as NAME/KEY. */
    Map<String, String> environment(String deployment, UnaryOperator<String> secrets) {
        JsonNode container = get("Deployment", deployment).requiredAt("/spec/template/spec/containers/0");
        Map<String, String> environment = new HashMap<>();
        container
                .path("envFrom")
                .forEach(from -> get(
                                "ConfigMap",
                                from.requiredAt("/configMapRef/name").asText())
                        .required("data")
                        .forEachEntry((key, value) -> environment.put(key, value.asText())));
        container
                .path("env")
                .forEach(variable -> environment.put(
                        variable.required("name").asText(),
                        secrets.apply(variable.requiredAt("/valueFrom/secretKeyRef/name")
                                        .asText() + "/"
                                + variable.requiredAt("/valueFrom/secretKeyRef/key")
                                        .asText())));
        return environment;
    }
}
