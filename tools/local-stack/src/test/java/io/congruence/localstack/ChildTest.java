package io.congruence.localstack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class ChildTest {
    /** A server with enough memory in use that the kernel takes a while to end it, as it does ClickHouse. */
    record Listener(int port) implements Part {
        public static void main(String[] arguments) throws IOException {
            int port = Integer.parseInt(arguments[0]);
            try (ServerSocket server =
                    new ServerSocket(port, 1, Settings.loopback(port).getAddress())) {
                while (true) {
                    server.accept().close();
                }
            }
        }

        @Override
        public String name() {
            return "listener";
        }

        @Override
        public Launch launch() {
            List<String> command = Launch.java(
                    384,
                    "-Xms384m",
                    "-XX:+AlwaysPreTouch",
                    "-cp",
                    Path.of("target/test-classes").toAbsolutePath() + ":"
                            + Path.of("target/classes").toAbsolutePath(),
                    Listener.class.getName(),
                    Integer.toString(port));
            return new Launch(command, Map.of(), Map.of(), List.of());
        }

        @Override
        public boolean isReady() {
            try (Socket socket = new Socket()) {
                socket.connect(Settings.loopback(port));
                return true;
            } catch (IOException notYet) {
                return false;
            }
        }
    }

    /** Repeated, because a wait that is too short would lose the race only most of the time. */
    @RepeatedTest(3)
    void aKilledPartHasReleasedItsPortOnceItsStopHasBeenAwaited(@TempDir Path folder)
            throws IOException, InterruptedException {
        Home home = new Home(folder);
        int port = new Settings(home).port("listener");
        Child child = new Child(home, new Listener(port));
        child.start(message -> {});
        try {
            child.awaitReady(Duration.ofMinutes(1));
            assertThat(Settings.isFree(port)).isFalse();
        } finally {
            child.signal("KILL");
        }
        while (child.process().isPresent()) {
            Thread.onSpinWait();
        }

        child.awaitStop();

        assertThat(Settings.isFree(port)).isTrue();
    }
}
