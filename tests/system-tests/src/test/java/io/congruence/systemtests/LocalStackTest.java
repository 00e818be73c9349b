package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Platform.Shared.class)
class LocalStackTest {
    private final Platform platform;

    LocalStackTest(Platform platform) {
        this.platform = platform;
        platform.assumeLocalStores();
    }

    @Test
    void upAgainLeavesTheEightPartsAsTheyAre() {
        Map<String, Long> pids = platform.pids();
        assertThat(pids)
                .containsOnlyKeys(
                        "kafka",
                        "postgres",
                        "clickhouse",
                        "scenario-generator",
                        "liability-service",
                        "asset-service",
                        "aggregator",
                        "gateway");
        platform.up();
        assertThat(platform.pids()).isEqualTo(pids);
        assertThat(platform.command.alm("env").out())
                .contains("export ALM_TOKEN=" + platform.variable("ALM_TOKEN") + "\n");
        assertThat(platform.command
                        .json("logs", "kafka", "--lines", "100000")
                        .get("kafka")
                        .asText())
                .contains("Kafka Server started");
    }

    @Test
    void aRebuiltServiceIsRestartedAndNoOther() throws IOException {
        Map<String, Long> before = platform.pids();
        Files.setLastModifiedTime(
                Command.ROOT.resolve("asset-service/target/quarkus-app/quarkus-run.jar"), FileTime.from(Instant.now()));
        platform.up();
        Map<String, Long> after = platform.pids();
        assertThat(after.remove("asset-service")).isNotNull().isNotEqualTo(before.remove("asset-service"));
        assertThat(after).isEqualTo(before);
    }

    @Test
    void aPartThatCannotStartIsNamedWithTheEndOfItsLog() throws IOException {
        Path config = platform.command.home().resolve("postgres/data/postgresql.auto.conf");
        String sound = Files.readString(config);
        platform.kill("postgres");
        try {
            Files.writeString(config, "no_such_setting = 1\n");
            Command.Result result = platform.command.alm("up");
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err()).contains("postgres stopped while starting", "no_such_setting");
        } finally {
            Files.writeString(config, sound);
        }
        assertThat(platform.command.json(Platform.smallRun()).get("status").asText())
                .isEqualTo("COMPLETED");
    }

    @Test
    void addingACubeUserRestartsClickHouseAloneAndOnItsPort() {
        Map<String, String> addresses = addresses();
        // Six times, because a restart that races the dying process loses only most of the time.
        for (int user = 0; user < 6; user++) {
            Map<String, Long> before = platform.pids();
            platform.command.json("cube-user", "restart-" + user);
            assertThat(addresses()).isEqualTo(addresses);
            Map<String, Long> after = platform.pids();
            assertThat(after.remove("clickhouse")).isNotNull().isNotEqualTo(before.remove("clickhouse"));
            assertThat(after).isEqualTo(before);
        }
    }

    @Test
    void everyPartKeepsItsPortThroughAKillAndThroughDown() {
        Map<String, String> addresses = addresses();
        platform.kill(platform.pids().keySet().toArray(String[]::new));
        platform.up();
        assertThat(addresses()).isEqualTo(addresses);

        platform.command.json("down");
        platform.up();
        assertThat(addresses()).isEqualTo(addresses);
    }

    @Test
    void aPartWhosePortHasBeenTakenMovesAndTheUserIsTold() throws IOException {
        int port = URI.create(platform.variable("ALM_SERVER")).getPort();
        platform.kill("gateway");
        // A killed process keeps its socket for a moment.
        try (ServerSocket taken = await().ignoreExceptions()
                .until(() -> new ServerSocket(port, 1, InetAddress.getLoopbackAddress()), ServerSocket::isBound)) {
            Command.Result run = platform.command.alm(Platform.smallRun("--json"));
            run.succeeded();
            assertThat(Command.parse(run.out()).get("status").asText()).isEqualTo("COMPLETED");
            int moved = URI.create(
                            platform.command.json("env").get("ALM_SERVER").asText())
                    .getPort();
            assertThat(moved).isNotEqualTo(taken.getLocalPort());
            assertThat(run.err()).contains("taken port " + port, "gateway moves to port " + moved, "ALM_SERVER");
        }
    }

    private Map<String, String> addresses() {
        return Stream.concat(platform.pids().keySet().stream(), Stream.of("kafka-controller"))
                .collect(Collectors.toMap(part -> part, platform::address));
    }

    @Test
    void aBackupCarriesAHomeToAnotherFolder(@TempDir Path folder) throws IOException {
        String run = platform.completedSmallRun();
        JsonNode report = platform.report(run);
        Path file = folder.resolve("home.tar.gz");
        platform.command.json("backup", file.toString());
        assertThat(platform.command.alm("restore", file.toString()).err()).contains("already holds a stack");
        Command other = new Command(folder.resolve("another home"));
        try (InputStream in = Files.newInputStream(file)) {
            assertThat(other.alm(
                                    "restore",
                                    Files.write(folder.resolve("cut.tar.gz"), in.readNBytes(100_000))
                                            .toString())
                            .err())
                    .contains("cannot be restored");
        }
        other.json("restore", file.toString());
        try {
            assertThat(other.json("report", run)).isEqualTo(report);
            assertThat(other.json(Platform.smallRun()).required("strategies")).isEqualTo(report.required("strategies"));
        } finally {
            other.alm("down").succeeded();
        }
    }

    @Test
    void theHomeIsPrivateAndNoCommandLineHoldsASecret() throws IOException {
        try (Stream<Path> entries = Files.list(platform.command.home())) {
            for (Path entry : entries.toList()) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(entry)))
                        .as(entry.toString())
                        .endsWith("------");
            }
        }
        assertThat(platform.pids().values().stream()
                        .map(pid -> ProcessHandle.of(pid)
                                .orElseThrow()
                                .info()
                                .commandLine()
                                .orElseThrow()))
                .noneMatch(line -> line.matches(".*[0-9a-f]{48}.*"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void everyPartListensOnLoopbackOnly() throws IOException {
        Map<String, String> listening = new HashMap<>();
        for (Path table : Stream.of("/proc/net/tcp", "/proc/net/tcp6")
                .map(Path::of)
                .filter(Files::exists)
                .toList()) {
            Files.readAllLines(table).stream()
                    .map(line -> line.strip().split("\\s+", -1))
                    .filter(socket -> socket[3].equals("0A"))
                    .forEach(socket -> listening.put("socket:[" + socket[9] + "]", socket[1]));
        }
        for (long pid : platform.pids().values()) {
            List<String> addresses = platform.command
                    .program(List.of("ls", "-l", "/proc/" + pid + "/fd"))
                    .out()
                    .lines()
                    .map(line -> listening.get(line.substring(line.lastIndexOf(' ') + 1)))
                    .filter(Objects::nonNull)
                    .toList();
            assertThat(addresses).isNotEmpty().allMatch(address -> address.startsWith("0100007F:"));
        }
    }
}
