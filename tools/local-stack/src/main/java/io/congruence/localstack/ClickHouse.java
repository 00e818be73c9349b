package io.congruence.localstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** ClickHouse's own engine and HTTP server, hosted by a JVM, with a user that writes and one that only reads. */
record ClickHouse(Home home, Settings settings, Layout layout) implements Part {
    static final String WRITER = "alm_writer";
    static final String READER = "alm_reader";

    private static final String CONFIG = """
            <clickhouse>
              <users_config>users.xml</users_config>

              <max_server_memory_usage>4294967296</max_server_memory_usage>
              <mark_cache_size>134217728</mark_cache_size>
              <logger><console>1</console></logger>

            </clickhouse>
            """;

    /**
     * The engine starts as the default user, who must have no password. That user is therefore granted only what the
     * start needs.
     */
    private static final String USERS = """
            <clickhouse>
              <profiles><default/></profiles>
              <users>
                <default>
                  <password></password>
                  <networks><ip>::/0</ip></networks>
                  <profile>default</profile>
                  <grants>
                    <query>GRANT SYSTEM LISTEN ON *.*</query>
                    <query>GRANT SELECT ON system.numbers</query>
                  </grants>
                </default>
              </users>
            </clickhouse>
            """;

    @Override
    public String name() {
        return "clickhouse";
    }

    @Override
    public Launch launch() {
        Path folder = home.root().resolve(name());
        Path target = layout.stores();
        List<String> command = Launch.java(
                32,
                "-Xss16m",
                "-cp",
                target.resolve("local-stack.jar") + File.pathSeparator + target.resolve("lib/net.java.dev.jna.jna.jar"),
                "io.congruence.localstack.ClickHouseHost",
                Binaries.clickHouse().toString(),
                "--path=data",
                "--config-file=config.xml",
                "--log-level=error",
                "--listen_host=" + Settings.HOST,
                "--http_port=" + settings.port(name()),
                "--query=SYSTEM START LISTEN HTTP; SELECT sleep(3) FROM system.numbers SETTINGS max_block_size=1 FORMAT Null");
        return new Launch(
                command,
                Map.of(
                        "CUBE_WRITER_PASSWORD",
                        settings.secret(WRITER),
                        "CUBE_READER_PASSWORD",
                        settings.secret(READER)),
                Map.of(
                        folder.resolve("config.xml"),
                        CONFIG,
                        folder.resolve("users.xml"),
                        USERS,
                        folder.resolve("config.d/alm.xml"),
                        shared("config.xml"),
                        folder.resolve("users.d/alm.xml"),
                        shared("users.xml")),
                List.of());
    }

    /** A configuration file from deploy/clickhouse, which every kind of deployment shares. */
    private static String shared(String name) {
        try (InputStream in = Objects.requireNonNull(ClickHouse.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a client's user file. ClickHouse reads its users only when it starts, so a restart must follow. */
    static void add(Home home, CubeClient client) throws IOException {
        Home.write(home.folder("clickhouse/users.d").resolve(client.user() + ".xml"), client.usersFile());
    }

    @Override
    public void prepare(Consumer<String> progress) throws IOException, InterruptedException {
        Binaries.installClickHouse(progress);
    }

    @Override
    public boolean isReady() {
        return Part.answers("http://" + settings.address(name()) + "/ping");
    }

    /** The embedded engine has no orderly stop. It acknowledges an insert only once the insert is in its files. */
    @Override
    public String stopSignal() {
        return "KILL";
    }
}
