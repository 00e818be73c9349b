package io.congruence.localstack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** ClickHouse's own engine and HTTP server, hosted by a JVM, with a user that writes and one that only reads. */
record ClickHouse(Home home, Settings settings, Path installation) implements Part {
    static final String WRITER = "alm_writer";
    static final String READER = "alm_reader";

    private static final String CONFIG = """
            <clickhouse>
              <users_config>users.xml</users_config>
              <max_server_memory_usage>4294967296</max_server_memory_usage>
              <mark_cache_size>134217728</mark_cache_size>
              <logger><console>1</console></logger>
              <merge_tree><old_parts_lifetime>30</old_parts_lifetime></merge_tree>
            </clickhouse>
            """;

    /** The engine starts as the default user, who must have no password. So that user can do nothing else. */
    private static final String USERS = """
            <clickhouse>
              <profiles>
                <default/>
                <reader><readonly>2</readonly></reader>
              </profiles>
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
                <alm_writer>
                  <password>%s</password>
                  <networks><ip>127.0.0.1</ip></networks>
                  <profile>default</profile>
                  <grants>
                    <query>GRANT ALL ON alm.*</query>
                    <query>GRANT ALL ON alm_store.*</query>
                    <query>GRANT ALL ON alm_work.*</query>
                    <query>GRANT TABLE ENGINE ON *</query>
                    <query>GRANT SELECT ON system.*</query>
                  </grants>
                </alm_writer>
                <alm_reader>
                  <password>%s</password>
                  <networks><ip>127.0.0.1</ip></networks>
                  <profile>reader</profile>
                  <grants>
                    <query>GRANT SELECT ON alm.*</query>
                    <query>GRANT SELECT ON alm_store.*</query>
                  </grants>
                </alm_reader>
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
        Path target = installation.resolve("local-stack/target");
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
        String users = USERS.formatted(settings.secret(WRITER), settings.secret(READER));
        return new Launch(
                command,
                Map.of(),
                Map.of(folder.resolve("config.xml"), CONFIG, folder.resolve("users.xml"), users),
                List.of());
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
