package io.congruence.localstack;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** Keeps each part on its port, because users have given its address to Grafana and to their own programs. */
final class Ports {
    private Ports() {}

    /**
     * Checks the ports of parts that are about to start. A part moves only if its port is still busy after the grace
     * period, and the user is told. The parts that call it follow by themselves: its address is in their {@link Launch}.
     *
     * @param grace how long to wait, for all the ports together, for a socket that is being closed
     */
    static void keepOrMove(Settings settings, List<Part> stopped, Duration grace, Consumer<String> progress)
            throws InterruptedException {
        long deadline = System.nanoTime() + grace.toNanos();
        for (Part part : stopped) {
            for (String name : part.ports()) {
                int port = settings.port(name);
                if (!becomesFree(port, deadline)) {
                    progress.accept("warning: another program has taken port " + port + ", so " + name
                            + " moves to port " + settings.movePort(name) + ". " + whatToUpdate(name));
                }
            }
        }
    }

    private static boolean becomesFree(int port, long deadlineNanos) throws InterruptedException {
        while (!Settings.isFree(port)) {
            if (System.nanoTime() - deadlineNanos >= 0) {
                return false;
            }
            Thread.sleep(50);
        }
        return true;
    }

    /** Only three addresses are given to users, by {@link LocalStack#environment}. */
    private static String whatToUpdate(String name) {
        String where = " wherever you have set it; alm env prints the address.";
        return switch (name) {
            case Service.GATEWAY -> "Update your bookmarks of the dashboard, and ALM_SERVER" + where;
            case "clickhouse" -> "Update Grafana's data source, and ALM_CLICKHOUSE_URL" + where;
            case "kafka" -> "Update your Kafka subscribers, and ALM_KAFKA" + where;
            default -> "Only the stack uses this port, so you have nothing to update.";
        };
    }
}
