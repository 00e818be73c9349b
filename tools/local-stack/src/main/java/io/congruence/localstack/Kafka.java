package io.congruence.localstack;

import io.congruence.contracts.Topics;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.Uuid;

/** One KRaft node, with the platform's topics. */
record Kafka(Home home, Settings settings, Layout layout) implements Part {
    private static final int PARTITIONS = 6;

    @Override
    public String name() {
        return "kafka";
    }

    @Override
    public List<String> ports() {
        return List.of("kafka", "kafka-controller");
    }

    @Override
    public Launch launch() {
        String controller = settings.address("kafka-controller");
        // Relative paths, because Kafka would split the home's own path at a comma.
        String config = """
                process.roles=broker,controller
                node.id=1
                controller.quorum.voters=1@%2$s
                controller.listener.names=CONTROLLER
                listeners=PLAINTEXT://%1$s,CONTROLLER://%2$s
                advertised.listeners=PLAINTEXT://%1$s
                log.dirs=data
                auto.create.topics.enable=false
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                transaction.state.log.replication.factor=1
                transaction.state.log.min.isr=1
                share.coordinator.state.topic.replication.factor=1
                share.coordinator.state.topic.min.isr=1
                group.initial.rebalance.delay.ms=0
                log.cleaner.dedupe.buffer.size=8388608
                log.roll.hours=24
                log.segment.bytes=67108864
                # With no replica, only the disk can keep a record through a power cut.
                log.flush.interval.messages=1
                """.formatted(settings.address("kafka"), controller);
        return new Launch(
                java("kafka.Kafka", "server.properties"),
                Map.of(),
                Map.of(folder().resolve("server.properties"), config),
                List.of());
    }

    @Override
    public void prepare(Consumer<String> progress) throws IOException, InterruptedException {
        if (!Files.exists(folder().resolve("data/meta.properties"))) {
            List<String> format = java(
                    "kafka.tools.StorageTool",
                    "format",
                    "--cluster-id=" + Uuid.randomUuid(),
                    "--config=server.properties");
            Programs.run("Formatting the data folder of kafka", Programs.builder(format, folder()));
        }
    }

    /** Ready once the topics exist. */
    @Override
    public boolean isReady() throws InterruptedException {
        try (Socket socket = new Socket()) {
            socket.connect(Settings.loopback(settings.port("kafka")), 2_000);
        } catch (IOException notYet) {
            return false;
        }
        Map<String, Object> config = Map.of(
                AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, settings.address("kafka"),
                AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 5_000,
                AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 5_000);
        try (Admin admin = Admin.create(config)) {
            Set<String> existing = admin.listTopics().names().get();
            admin.createTopics(Topics.ALL.stream()
                            .filter(topic -> !existing.contains(topic))
                            .map(topic -> new NewTopic(topic, PARTITIONS, (short) 1).configs(Topics.settings(topic)))
                            .toList())
                    .all()
                    .get();
            return true;
        } catch (ExecutionException notYet) {
            return false;
        }
    }

    private Path folder() {
        return home.root().resolve(name());
    }

    private List<String> java(String... mainAndArguments) {
        List<String> command = Launch.java(
                512,
                "-XX:TieredStopAtLevel=1",
                "-Dorg.slf4j.simpleLogger.showDateTime=true",
                "-Dorg.slf4j.simpleLogger.dateTimeFormat=yyyy-MM-dd HH:mm:ss",
                "-cp",
                layout.stores().resolve("lib") + "/*");
        command.addAll(List.of(mainAndArguments));
        return command;
    }
}
