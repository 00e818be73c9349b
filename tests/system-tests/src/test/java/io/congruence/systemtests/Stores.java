package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.testcontainers.DockerClientFactory;

/** Where the tests' Kafka, PostgreSQL and ClickHouse come from. Either way they are at the home's ports, with its credentials. */
interface Stores {
    List<String> NAMES = List.of("kafka", "postgres", "clickhouse");

    /** Starts those that are not running, unless alm up will. */
    void start();

    /** With SIGKILL. The data stay. */
    void kill(String store);

    void close();

    /** Containers where Docker answers, unless -Dalm.stores says containers or processes. */
    static boolean areContainers() {
        String wanted = System.getProperty("alm.stores", "");
        assertThat(wanted).as("alm.stores").isIn("", "containers", "processes");
        return wanted.isEmpty() ? DockerClientFactory.instance().isDockerAvailable() : wanted.equals("containers");
    }

    static Stores choose(Command command) {
        boolean containers = areContainers();
        System.out.println(
                "The stores are " + (containers ? "containers, from Testcontainers" : "the local stack's processes"));
        return containers ? new Containers(command.home()) : new Processes(command);
    }

    record Processes(Command command) implements Stores {
        @Override
        public void start() {}

        @Override
        public void kill(String store) {
            kill(command, store);
        }

        @Override
        public void close() {}

        /** By the pid in the home's own record, which is quicker than asking alm. */
        static void kill(Command command, String part) {
            Properties record = Platform.properties(command.home().resolve("processes/" + part + ".properties"));
            ProcessHandle process =
                    ProcessHandle.of(Long.parseLong(record.getProperty("pid"))).orElseThrow();
            assertThat(process.info().commandLine().orElse("")).contains(record.getProperty("mark"));
            process.destroyForcibly();
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> process.info().commandLine().isEmpty());
        }
    }
}
