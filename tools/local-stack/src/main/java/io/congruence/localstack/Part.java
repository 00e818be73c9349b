package io.congruence.localstack;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;

/** One process of the stack. */
interface Part {
    String name();

    /** The names under which {@link Settings} keeps its ports. */
    default List<String> ports() {
        return List.of(name());
    }

    Launch launch();

    /** Installs and initialises what is missing. The part is not running, and its launch's files are written. */
    default void prepare(Consumer<String> progress) throws IOException, InterruptedException {}

    /** Whether the part can serve requests. It is polled after a start. */
    boolean isReady() throws IOException, InterruptedException;

    /** The signal that stops it promptly and without loss. */
    default String stopSignal() {
        return "TERM";
    }

    static boolean answers(String url) {
        try {
            java.net.HttpURLConnection connection =
                    (java.net.HttpURLConnection) URI.create(url).toURL().openConnection(java.net.Proxy.NO_PROXY);
            connection.setConnectTimeout(2_000);
            connection.setReadTimeout(10_000);
            try {
                return connection.getResponseCode() == 200;
            } finally {
                connection.disconnect();
            }
        } catch (IOException notYet) {
            return false;
        }
    }
}
