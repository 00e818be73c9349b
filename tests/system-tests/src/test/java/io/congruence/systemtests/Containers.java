package io.congruence.systemtests;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.utility.MountableFile;

/** The stores as Compose describes them: its images, settings and files. The ports are fixed, so that they outlast a kill. */
final class Containers implements Stores {
    private static final Map<String, Integer> PORTS = Map.of("kafka", 9094, "postgres", 5432, "clickhouse", 8123);

    private final Map<String, GenericContainer<?>> containers = new LinkedHashMap<>();
    private final Properties settings = new Properties();
    private final Compose compose;

    Containers(Path home) {
        Stream.of("postgres", "alm_writer", "alm_reader")
                .forEach(name ->
                        settings.setProperty("secret." + name, UUID.randomUUID().toString()));
        NAMES.forEach(name -> settings.setProperty("port." + name, Integer.toString(Jar.freePort())));
        settings.setProperty("stores", "external");
        compose = new Compose(Map.of(
                "POSTGRES_PASSWORD",
                settings.getProperty("secret.postgres"),
                "CUBE_WRITER_PASSWORD",
                settings.getProperty("secret.alm_writer"),
                "CUBE_READER_PASSWORD",
                settings.getProperty("secret.alm_reader"),
                "KAFKA_PORT",
                settings.getProperty("port.kafka")));
        try (Writer out = Files.newBufferedWriter(Files.createDirectories(home).resolve("stack.properties"))) {
            settings.store(out, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private GenericContainer<?> create(String name) {
        JsonNode service = compose.service(name);
        GenericContainer<?> container =
                new GenericContainer<>(service.required("image").asText()).withEnv(compose.environment(name));
        container.withCreateContainerCmdModifier(command -> command.withHostName(name)
                .withExposedPorts(ExposedPort.tcp(PORTS.get(name)))
                .getHostConfig()
                .withPortBindings(new PortBinding(
                        Ports.Binding.bindIpAndPort(
                                "127.0.0.1", Integer.parseInt(settings.getProperty("port." + name))),
                        ExposedPort.tcp(PORTS.get(name)))));
        service.path("volumes")
                .valueStream()
                .map(volume -> volume.asText().split(":", -1))
                .filter(volume -> volume[0].startsWith("./") && Files.isRegularFile(Command.ROOT.resolve(volume[0])))
                .forEach(volume -> container.withCopyFileToContainer(
                        MountableFile.forHostPath(Command.ROOT.resolve(volume[0]), 0755), volume[1]));
        container.start();
        return container;
    }

    @Override
    public void start() {
        for (String name : NAMES) {
            boolean isNew = !containers.containsKey(name);
            GenericContainer<?> container = containers.computeIfAbsent(name, this::create);
            if (!container.isRunning()) {
                container
                        .getDockerClient()
                        .startContainerCmd(container.getContainerId())
                        .exec();
            }
            String[] check = compose.service(name)
                    .requiredAt("/healthcheck/test")
                    .valueStream()
                    .skip(1)
                    .map(JsonNode::asText)
                    .toArray(String[]::new);
            await().atMost(Duration.ofMinutes(3))
                    .ignoreExceptions()
                    .until(() -> container.execInContainer(check).getExitCode() == 0);
            if (isNew && name.equals("kafka")) {
                container.copyFileToContainer(
                        MountableFile.forHostPath(Command.ROOT.resolve("deploy/topics")), "/tmp/topics");
                await().atMost(Duration.ofMinutes(3))
                        .until(() ->
                                container.execInContainer("bash", "/tmp/topics").getExitCode() == 0);
            }
        }
    }

    @Override
    public void kill(String store) {
        GenericContainer<?> container = containers.get(store);
        container.getDockerClient().killContainerCmd(container.getContainerId()).exec();
        await().atMost(Duration.ofSeconds(30)).until(() -> !container.isRunning());
    }

    @Override
    public void close() {
        containers.values().forEach(GenericContainer::stop);
    }
}
