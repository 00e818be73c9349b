package io.congruence.systemtests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.congruence.contracts.Topics;
import io.congruence.testsupport.Needs;
import io.congruence.testsupport.Program;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The five jars with exactly the variables that Compose and the manifests give them, but for addresses and secrets. */
@ExtendWith(Platform.Shared.class)
class DeploymentTest {
    private final Platform platform;
    private final int gatewayPort = Jar.freePort();
    private final String gateway = "http://127.0.0.1:" + gatewayPort;
    private final JsonNode expected;

    /** What each service has exported, in hexadecimal. */
    private final Collection<String> spans = new ConcurrentLinkedQueue<>();

    DeploymentTest(Platform platform) {
        this.platform = platform;
        expected = platform.report(platform.completedSmallRun()).required("strategies");
    }

    /** In place of the stack's own services. The last check is made while they still run. */
    private void assertRuns(
            Function<String, Map<String, String>> environment,
            Map<String, String> addresses,
            String token,
            Consumer<List<Jar>> then) {
        platform.pids().entrySet().stream()
                .filter(part -> Jar.SERVICES.contains(part.getKey()))
                .forEach(part -> platform.signal("TERM", part.getValue()));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Collections.disjoint(platform.pids().keySet(), Jar.SERVICES));
        List<Jar> jars = Jar.SERVICES.stream()
                .map(service -> {
                    Map<String, String> variables = new HashMap<>(environment.apply(service));
                    variables.replaceAll((name, value) ->
                            name.equals("ALM_GATEWAY_URL") ? gateway : addresses.getOrDefault(name, value));
                    return Jar.start(
                            platform, service, variables, service.equals("gateway") ? gatewayPort : Jar.freePort());
                })
                .toList();
        try {
            jars.forEach(jar -> jar.ready(platform));
            assertThat(new Command(platform.command.home(), Map.of("ALM_SERVER", gateway, "ALM_TOKEN", token))
                            .json(Platform.smallRun())
                            .required("strategies"))
                    .isEqualTo(expected);
            then.accept(jars);
        } finally {
            jars.forEach(jar -> jar.process().destroy());
            jars.forEach(Jar::close);
        }
    }

    @Test
    void theyRunAStudyWithComposesVariables() {
        Compose compose = new Compose(Map.of(
                "ACCESS_TOKEN",
                platform.variable("ALM_TOKEN"),
                "SERVICE_TOKEN",
                platform.secret("service"),
                "POSTGRES_PASSWORD",
                platform.secret("postgres"),
                "CUBE_WRITER_PASSWORD",
                platform.secret("alm_writer")));
        IntFunction<Integer> healthy = port -> platform.command
                .program(List.of(Command.ROOT.resolve("deploy/healthy").toString(), Integer.toString(port)))
                .status();
        assertRuns(
                compose::environment,
                Map.of(
                        "ALM_KAFKA",
                        platform.address("kafka"),
                        "ALM_CUBE_URL",
                        platform.variable("ALM_CLICKHOUSE_URL"),
                        "ALM_POSTGRES_URL",
                        "postgresql://" + platform.address("postgres") + "/postgres"),
                platform.variable("ALM_TOKEN"),
                jars -> assertThat(jars).allMatch(jar -> healthy.apply(jar.port()) == 0));
        assertThat(healthy.apply(gatewayPort)).isNotZero();
    }

    @Test
    @OnLocalStores
    @Needs(programs = Program.KUBECTL)
    void theyRunAStudyWithProductionsVariablesOverSaslAndTlsInOneTrace(@TempDir Path folder)
            throws IOException, GeneralSecurityException {
        assertOverlayRuns("production", folder);
    }

    @Tag("slow")
    @Test
    @OnLocalStores
    @Needs(programs = Program.KUBECTL)
    void theyRunAStudyOnManagedStores(@TempDir Path folder) throws IOException, GeneralSecurityException {
        assertOverlayRuns("managed", folder);
    }

    private void assertOverlayRuns(String overlay, Path folder) throws IOException, GeneralSecurityException {
        Manifests manifests = Manifests.of(overlay, folder.resolve("home"));
        Certificate certificate = Certificate.in(folder);
        HttpServer collector = collectSpans();
        Stream.of(
                        "ALTER SYSTEM SET ssl_cert_file = '" + certificate.pem() + "'",
                        "ALTER SYSTEM SET ssl_key_file = '" + certificate.key() + "'",
                        "ALTER SYSTEM SET ssl = on",
                        "SELECT pg_reload_conf()")
                .forEach(platform::postgres);
        try (Issuer issuer = new Issuer();
                GuardedBroker broker =
                        new GuardedBroker(folder, certificate, Manifests.of("production", folder.resolve("home")));
                ServerSocket cube = certificate.inFrontOf(
                        URI.create(platform.variable("ALM_CLICKHOUSE_URL")).getPort())) {
            Map<String, String> addresses = new HashMap<>(Map.of(
                    "ALM_KAFKA",
                    broker.address,
                    "ALM_POSTGRES_URL",
                    "postgresql://" + platform.address("postgres") + "/postgres",
                    "ALM_ACCESS_HOSTS",
                    "127.0.0.1",
                    "ALM_ACCESS_OIDC_URL",
                    issuer.address(),
                    "ALM_CUBE_URL",
                    overlay.equals("managed")
                            ? "https://127.0.0.1:" + cube.getLocalPort()
                            : platform.variable("ALM_CLICKHOUSE_URL"),
                    "ALM_TRACES_URL",
                    "http://127.0.0.1:" + collector.getAddress().getPort()));
            Stream.of("KAFKA", "POSTGRES", "CUBE")
                    .forEach(store -> addresses.put(
                            "ALM_" + store + "_CA", certificate.pem().toString()));
            Map<String, String> secrets = Map.of(
                    "alm-secrets/SERVICE_TOKEN",
                    platform.secret("service"),
                    "alm-secrets/CUBE_WRITER_PASSWORD",
                    platform.secret("alm_writer"),
                    "alm-postgres-app/password",
                    platform.secret("postgres"),
                    "alm-oidc/secret",
                    Issuer.SECRET);
            assertRuns(
                    service -> manifests.environment(
                            service,
                            secret -> secrets.getOrDefault(
                                    secret, GuardedBroker.login(secret.replace("/sasl.jaas.config", "")))),
                    addresses,
                    issuer.token("analyst", "deployed"),
                    jars -> {
                        assertThat(platform.postgres("SELECT ssl FROM pg_stat_ssl WHERE pid <> pg_backend_pid()"))
                                .isNotEmpty()
                                .containsOnly("t");
                        assertSubscriberReadsTheScenariosAlone(broker);
                        if (overlay.equals("production")) {
                            assertOneTraceCrossesEveryService();
                        }
                    });
        } finally {
            collector.stop(0);
            Stream.of("ALTER SYSTEM RESET ALL", "SELECT pg_reload_conf()").forEach(platform::postgres);
        }
    }

    private HttpServer collectSpans() throws IOException {
        HttpServer collector = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        collector.createContext("/v1/traces", exchange -> {
            spans.add(HexFormat.of().formatHex(exchange.getRequestBody().readAllBytes()));
            exchange.sendResponseHeaders(200, -1);
        });
        collector.start();
        return collector;
    }

    private void assertOneTraceCrossesEveryService() {
        String trace = platform.postgres("SELECT split_part(trace, '-', 2) FROM runs ORDER BY accepted_at DESC LIMIT 1")
                .get(0);
        assertThat(trace).hasSize(32);
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(Jar.SERVICES)
                        .allMatch(service -> spans.stream()
                                .anyMatch(batch -> batch.contains(trace)
                                        && batch.contains(HexFormat.of().formatHex(service.getBytes(UTF_8))))));
    }

    private static void assertSubscriberReadsTheScenariosAlone(GuardedBroker broker) {
        try (KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(
                        broker.client("alm-subscriber"), new StringDeserializer(), new ByteArrayDeserializer());
                KafkaProducer<String, byte[]> producer = new KafkaProducer<>(
                        broker.client("alm-subscriber"), new StringSerializer(), new ByteArraySerializer())) {
            consumer.subscribe(List.of(Topics.SCENARIOS));
            await().pollInSameThread()
                    .atMost(Duration.ofSeconds(30))
                    .until(() -> !consumer.poll(Duration.ofSeconds(1)).isEmpty());
            Topics.ALL.stream()
                    .filter(topic -> !topic.equals(Topics.SCENARIOS))
                    .forEach(topic -> assertThatThrownBy(() -> consumer.partitionsFor(topic))
                            .isInstanceOf(TopicAuthorizationException.class));
            assertThatThrownBy(() -> producer.send(new ProducerRecord<>(Topics.SCENARIOS, new byte[1]))
                            .get())
                    .hasStackTraceContaining("AuthorizationException");
        }
    }
}
