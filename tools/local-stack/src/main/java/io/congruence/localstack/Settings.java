package io.congruence.localstack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Properties;
import java.util.function.Supplier;

/** A home's ports and credentials: chosen once, then kept, so that addresses given to users stay valid. */
final class Settings {
    static final String HOST = "127.0.0.1";

    /** Below the range from which the system picks the ports of outgoing connections. */
    private static final int FIRST_PORT = 20_000;

    private static final int PORTS = 12_000;

    private final SecureRandom random = new SecureRandom();
    private final Path file;
    private final Properties values;

    Settings(Home home) throws IOException {
        file = home.root().resolve("stack.properties");
        values = Home.read(file);
    }

    boolean exists() {
        return Files.exists(file);
    }

    String secret(String name) {
        return remembered("secret." + name, Settings::newSecret);
    }

    static String newSecret() {
        byte[] bytes = new byte[24];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** With {@code stores=external}, somebody else runs the three stores, on this home's ports and with its credentials. */
    boolean hasOwnStores() {
        return !"external".equals(values.getProperty("stores"));
    }

    int port(String name) {
        return Integer.parseInt(remembered("port." + name, this::freePort));
    }

    String address(String name) {
        return HOST + ":" + port(name);
    }

    /** Gives a part another port for good, and returns it. {@link Ports} decides when. */
    int movePort(String name) {
        return Integer.parseInt(store("port." + name, freePort()));
    }

    private String remembered(String key, Supplier<String> choice) {
        return values.containsKey(key) ? values.getProperty(key) : store(key, choice.get());
    }

    private String store(String key, String value) {
        values.setProperty(key, value);
        try {
            Home.write(file, values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return value;
    }

    private String freePort() {
        return random.ints(1000, FIRST_PORT, FIRST_PORT + PORTS)
                .filter(port -> !values.containsValue(Integer.toString(port)) && isFree(port))
                .mapToObj(Integer::toString)
                .findFirst()
                .orElseThrow(() -> new StackFailure("no free port was found on " + HOST));
    }

    static InetSocketAddress loopback(int port) throws IOException {
        return new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    }

    /** Binds as the parts do, with SO_REUSEADDR, so that connections left in TIME_WAIT do not count as a holder. */
    static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.setReuseAddress(true);
            socket.bind(loopback(port));
            return true;
        } catch (IOException taken) {
            return false;
        }
    }
}
