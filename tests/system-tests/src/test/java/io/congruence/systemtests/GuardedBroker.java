package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.contracts.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** A real broker with TLS, SCRAM and ACLs, set up from the manifests as Strimzi's operators would. */
final class GuardedBroker implements AutoCloseable {
    private static final String PASSWORD = "of-every-user";

    final String address = "127.0.0.1:" + Jar.freePort();

    private final Certificate certificate;
    private final Process process;

    GuardedBroker(Path folder, Certificate certificate, Manifests manifests) throws IOException {
        this.certificate = certificate;
        String inside = "127.0.0.1:" + Jar.freePort();
        Path config = Files.writeString(folder.resolve("server.properties"), """
                process.roles=broker,controller
                node.id=1
                controller.quorum.voters=1@%3$s
                controller.listener.names=CONTROLLER
                listeners=SASL_SSL://%1$s,PLAINTEXT://%2$s,CONTROLLER://%3$s
                listener.security.protocol.map=SASL_SSL:SASL_SSL,PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
                log.dirs=kafka
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                group.initial.rebalance.delay.ms=0
                auto.create.topics.enable=false
                sasl.enabled.mechanisms=SCRAM-SHA-512
                listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
                ssl.keystore.location=%4$s
                ssl.keystore.password=%5$s
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                super.users=User:ANONYMOUS
                """.replace("%1$s", address)
                .replace("%2$s", inside)
                .replace("%3$s", "127.0.0.1:" + Jar.freePort())
                .replace("%4$s", certificate.store().toString())
                .replace("%5$s", Certificate.PASSWORD));
        List<String> java = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                Command.ROOT.resolve("tools/local-stack/target/lib") + "/*");
        new Command(folder.resolve("home"))
                .program(Stream.of(
                                java.stream(),
                                Stream.of(
                                        "kafka.tools.StorageTool",
                                        "format",
                                        "--cluster-id=AAAAAAAAAAAAAAAAAAAAAQ",
                                        "--config=" + config),
                                manifests.of("KafkaUser").stream()
                                        .map(user -> "--add-scram=SCRAM-SHA-512=[name=" + Manifests.name(user)
                                                + ",password=" + PASSWORD + "]"))
                        .flatMap(words -> words)
                        .toList())
                .succeeded();
        process = new ProcessBuilder(Stream.concat(java.stream(), Stream.of("kafka.Kafka", config.toString()))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("kafka.log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", inside))) {
            assertThat(admin.createTopics(manifests.of("KafkaTopic").stream()
                                    .map(topic -> new NewTopic(Manifests.name(topic), 6, (short) 1)
                                            .configs(Topics.settings(Manifests.name(topic))))
                                    .toList())
                            .all())
                    .succeedsWithin(Duration.ofMinutes(1));
            assertThat(admin.createAcls(manifests.of("KafkaUser").stream()
                                    .flatMap(GuardedBroker::rights)
                                    .toList())
                            .all())
                    .succeedsWithin(Duration.ofMinutes(1));
        }
    }

    private static Stream<AclBinding> rights(JsonNode user) {
        return user.requiredAt("/spec/authorization/acls")
                .valueStream()
                .flatMap(acl -> acl.required("operations")
                        .valueStream()
                        .map(operation -> new AclBinding(
                                new ResourcePattern(
                                        ResourceType.fromString(
                                                acl.requiredAt("/resource/type").asText()),
                                        acl.requiredAt("/resource/name").asText(),
                                        acl.at("/resource/patternType").asText().equals("prefix")
                                                ? PatternType.PREFIXED
                                                : PatternType.LITERAL),
                                new AccessControlEntry(
                                        "User:" + Manifests.name(user),
                                        "*",
                                        AclOperation.fromString(operation.asText()),
                                        AclPermissionType.ALLOW))));
    }

    static String login(String user) {
        return "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"" + user + "\" password=\""
                + PASSWORD + "\";";
    }

    Map<String, Object> client(String user) {
        return Map.of(
                "bootstrap.servers",
                address,
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                login(user),
                "ssl.truststore.type",
                "PEM",
                "ssl.truststore.location",
                certificate.pem().toString(),
                "group.id",
                "subscriber-test",
                "auto.offset.reset",
                "earliest");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
