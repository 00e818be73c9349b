package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.contracts.Topics;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import io.congruence.testsupport.Program;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be checked of Compose and Kubernetes without a container engine. */
class ManifestsTest {
    private static final Map<String, Class<?>> STRIMZI = Map.of(
            "Kafka",
            Kafka.class,
            "KafkaNodePool",
            KafkaNodePool.class,
            "KafkaTopic",
            KafkaTopic.class,
            "KafkaUser",
            KafkaUser.class);

    @TempDir
    Path folder;

    private Manifests rendered(String overlay) {
        return Manifests.of(overlay, folder.resolve("home"));
    }

    /** The models keep the keys that they do not know. */
    private static Stream<Object> unknownKeys(Object model) throws ReflectiveOperationException {
        Stream<Object> found = Stream.of();
        if (model instanceof Collection<?> items) {
            for (Object item : items) {
                found = Stream.concat(found, unknownKeys(item));
            }
        } else if (model != null
                && !(model instanceof Enum)
                && model.getClass().getName().startsWith("io.")) {
            for (Method getter : Stream.of(model.getClass().getMethods())
                    .filter(method -> method.getName().startsWith("get") && method.getParameterCount() == 0)
                    .toList()) {
                Object value = getter.invoke(model);
                found = Stream.concat(
                        found,
                        getter.getName().equals("getAdditionalProperties") && value instanceof Map<?, ?> keys
                                ? keys.keySet().stream()
                                : unknownKeys(value));
            }
        }
        return found;
    }

    private static List<Object> faultsOf(JsonNode resource) throws ReflectiveOperationException {
        Class<?> own = STRIMZI.get(resource.required("kind").asText());
        Object model = own == null
                ? new KubernetesSerialization().unmarshal(resource.toString())
                : new ObjectMapper().convertValue(resource, own);
        return model instanceof GenericKubernetesResource
                ? List.of("no model")
                : unknownKeys(model).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"trial", "production", "managed"})
    @Needs(programs = Program.KUBECTL)
    void everyResourceFitsItsModel(String overlay) throws ReflectiveOperationException {
        Manifests manifests = rendered(overlay);
        for (JsonNode resource : manifests.all().stream()
                .filter(one -> !one.required("apiVersion").asText().matches(".*(keda|cnpg|altinity).*"))
                .toList()) {
            assertThat(faultsOf(resource))
                    .as("%s %s", resource.required("kind"), Manifests.name(resource))
                    .isEmpty();
        }
        JsonNode misspelt = manifests.get("Deployment", "gateway");
        misspelt.withObject("/spec/template/spec/containers/0").put("imgae", "a");
        assertThat(faultsOf(misspelt)).containsExactly("imgae");
    }

    /** As NAME/KEY: those that the manual has the operator create, and those that the operators make. */
    private static Set<String> secrets(Manifests manifests, String overlay) throws IOException {
        Set<String> made = new HashSet<>();
        String manual = Files.readString(Command.ROOT.resolve("docs/deployment.md"));
        Pattern.compile("create secret generic (\\S+) --from-(?:file|literal)=([\\w.]+)=")
                .matcher(
                        overlay.equals("managed")
                                ? manual.replace("alm-NAME", "alm-gateway")
                                : manual.substring(0, manual.indexOf("### Managed")))
                .results()
                .forEach(match -> made.add(match.group(1) + "/" + match.group(2)));
        if (made.contains("alm-gateway/sasl.jaas.config")) {
            Jar.SERVICES.forEach(service -> made.add("alm-" + service + "/sasl.jaas.config"));
        }
        Pattern.compile("[A-Z]+_[A-Z_]+")
                .matcher(Files.readString(Command.ROOT.resolve("deploy/secrets")))
                .results()
                .forEach(match -> made.add("alm-secrets/" + match.group()));
        manifests
                .of("Secret")
                .forEach(secret -> secret.required("stringData")
                        .fieldNames()
                        .forEachRemaining(key -> made.add(Manifests.name(secret) + "/" + key)));
        manifests
                .of("KafkaUser")
                .forEach(user -> made.addAll(
                        List.of(Manifests.name(user) + "/password", Manifests.name(user) + "/sasl.jaas.config")));
        manifests.of("Kafka").forEach(kafka -> made.add(Manifests.name(kafka) + "-cluster-ca-cert/ca.crt"));
        manifests
                .of("Cluster")
                .forEach(cluster -> made.addAll(
                        List.of(Manifests.name(cluster) + "-app/password", Manifests.name(cluster) + "-ca/ca.crt")));
        return made;
    }

    @ParameterizedTest
    @ValueSource(strings = {"trial", "production", "managed"})
    @Needs(programs = Program.KUBECTL)
    void everySecretServiceAndPortThatIsNamedIsDefined(String overlay) throws IOException {
        Manifests manifests = rendered(overlay);
        JsonNode all = new ObjectMapper().valueToTree(manifests.all());
        List<String> used = new ArrayList<>();
        Stream.concat(
                        all.findValues("secretKeyRef").stream(),
                        all.findValues("secretTargetRef").stream().flatMap(JsonNode::valueStream))
                .forEach(ref -> used.add(ref.required("name").asText() + "/"
                        + ref.required("key").asText()));
        all.findValues("secret")
                .forEach(ref -> ref.required("items")
                        .forEach(item -> used.add(ref.required("name").asText() + "/"
                                + item.required("key").asText())));
        assertThat(used).isNotEmpty().isSubsetOf(secrets(manifests, overlay));
        Stream.concat(all.findValues("configMapRef").stream(), all.findValues("configMap").stream())
                .forEach(ref -> manifests.get("ConfigMap", ref.required("name").asText()));
        all.findValues("scaleTargetRef")
                .forEach(ref -> manifests.get("Deployment", ref.required("name").asText()));
        all.findValues("backend")
                .forEach(backend -> assertThat(manifests
                                .get(
                                        "Service",
                                        backend.requiredAt("/service/name").asText())
                                .findValuesAsText("name"))
                        .contains(backend.requiredAt("/service/port/name").asText()));
        manifests
                .of("Service")
                .forEach(service -> assertThat(manifests.of("Deployment").stream()
                                .map(deployment -> deployment.requiredAt("/spec/template"))
                                .filter(pod -> service.requiredAt("/spec/selector")
                                        .propertyStream()
                                        .allMatch(label -> label.getValue()
                                                .equals(pod.requiredAt("/metadata/labels")
                                                        .get(label.getKey())))))
                        .isNotEmpty()
                        .allSatisfy(pod -> assertThat(pod.requiredAt("/spec/containers/0/ports/0/name"))
                                .isEqualTo(service.requiredAt("/spec/ports/0/targetPort"))));
        Set<String> addresses = new HashSet<>();
        manifests
                .of("Service")
                .forEach(service ->
                        addresses.add(Manifests.name(service) + ":" + service.requiredAt("/spec/ports/0/port")));
        manifests
                .of("Kafka")
                .forEach(kafka -> addresses.add(Manifests.name(kafka) + "-kafka-bootstrap:"
                        + kafka.requiredAt("/spec/kafka/listeners/0/port")));
        manifests.of("Cluster").forEach(cluster -> addresses.add(Manifests.name(cluster) + "-rw:5432"));
        manifests
                .of("ClickHouseInstallation")
                .forEach(server -> addresses.add("clickhouse-" + Manifests.name(server) + ":8123"));
        for (String service : Jar.SERVICES) {
            JsonNode pod = manifests.get("Deployment", service).requiredAt("/spec/template/spec");
            assertThat(pod.required("enableServiceLinks").asBoolean()).isFalse();
            manifests.environment(service, secret -> "").forEach((name, value) -> {
                assertThat(Pattern.compile("(?<![\\w.-])[\\w-]+:\\d+")
                                .matcher(value)
                                .results()
                                .map(MatchResult::group))
                        .isSubsetOf(addresses);
                if (name.endsWith("_CA")) {
                    assertThat(pod.required("volumes").findValuesAsText("path")).contains(value.replace("/trust/", ""));
                }
            });
        }
    }

    @Test
    @Needs(programs = Program.KUBECTL)
    void topicsAndClickHousesFilesAreTheSameInEveryTopology() throws IOException {
        Manifests manifests = rendered("production");
        Path recorder = Files.writeString(folder.resolve("kafka-topics.sh"), "#!/bin/sh\necho \"$@ \"\n");
        assertThat(recorder.toFile().setExecutable(true)).isTrue();
        List<String> calls = new Command(folder.resolve("home"), Map.of("PATH", folder + ":" + System.getenv("PATH")))
                .program(List.of(Command.ROOT.resolve("deploy/topics").toString()))
                .succeeded()
                .out()
                .lines()
                .toList();
        for (String topic : Topics.ALL) {
            assertThat(manifests.get("KafkaTopic", topic).requiredAt("/spec/config"))
                    .isEqualTo(new ObjectMapper().valueToTree(Topics.settings(topic)));
            assertThat(calls)
                    .filteredOn(call -> call.contains(topic))
                    .singleElement()
                    .asString()
                    .contains(Topics.settings(topic).entrySet().stream()
                            .map(setting -> setting + " ")
                            .toList());
        }
        JsonNode files = manifests.get("ClickHouseInstallation", "alm").requiredAt("/spec/configuration/files");
        for (String name : List.of("config", "users")) {
            assertThat(files.required(name + ".d/alm.xml").asText())
                    .isEqualTo(Files.readString(Command.ROOT.resolve("deploy/clickhouse/" + name + ".xml")));
        }
    }

    @Test
    @Needs(programs = Program.DOCKER_COMPOSE)
    void composeAcceptsItsFileWithGeneratedSecretsAndNotWithout() throws IOException {
        Command shell = new Command(folder.resolve("home"));
        Path variables = Files.writeString(folder.resolve("env"), "");
        List<String> config = List.of(
                Needed.program(Program.DOCKER_COMPOSE),
                "--file",
                Command.ROOT.resolve("docker-compose.yml").toString(),
                "--env-file",
                variables.toString(),
                "config");
        assertThat(shell.program(config).err()).contains("run deploy/secrets");
        Files.delete(variables);
        shell.program(List.of(Command.ROOT.resolve("deploy/secrets").toString(), variables.toString()))
                .succeeded();
        assertThat(shell.program(config).succeeded().out())
                .contains("ALM_CUBE_URL")
                .doesNotContain("0.0.0.0");
    }
}
