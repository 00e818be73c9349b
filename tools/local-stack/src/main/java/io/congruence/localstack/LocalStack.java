package io.congruence.localstack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stack of one home. Commands that change it take a lock, so two at once do not start a part twice. */
public final class LocalStack {
    private static final Duration START_TIMEOUT = Duration.ofMinutes(3);
    private static final Duration PORT_GRACE = Duration.ofSeconds(5);

    private final Home home;
    private final Layout layout;

    /** One part. The pid is that of a running process, and absent otherwise. */
    public record State(String name, @Nullable Long pid, boolean up) {}

    private record Parts(Settings settings, List<Child> stores, List<Child> services) {
        List<Child> all() {
            return Stream.concat(stores.stream(), services.stream()).toList();
        }
    }

    /** Takes the built checkout or the unpacked archive whose jars are to run. */
    public LocalStack(Home home, Path installation) {
        this.home = home;
        layout = new Layout(installation.toAbsolutePath().normalize());
    }

    public Home home() {
        return home;
    }

    /** Starts what is not running, and restarts what was rebuilt or has to move. Returns the names of those parts. */
    public List<String> up(Consumer<String> progress) throws IOException, InterruptedException {
        Binaries.requireSupportedPlatform();
        try (FileChannel lock = lockFile()) {
            lock.lock();
            Parts parts = parts();
            List<Part> stopped = new ArrayList<>();
            for (Child child : parts.all()) {
                if (child.process().isEmpty()) {
                    // If it has only just been killed, it still holds its own port.
                    child.awaitStop();
                    stopped.add(child.part());
                }
            }
            Ports.keepOrMove(parts.settings(), stopped, PORT_GRACE, progress);
            List<String> started = new ArrayList<>(start(parts.stores(), progress));
            started.addAll(start(parts.services(), progress));
            return started;
        }
    }

    /** Stops every part and keeps the data. Returns the names of those that were running. */
    public List<String> down() throws IOException, InterruptedException {
        if (!new Settings(home).exists()) {
            return List.of();
        }
        try (FileChannel lock = lockFile()) {
            lock.lock();
            List<String> running =
                    status().stream().filter(State::up).map(State::name).toList();
            Parts parts = parts();
            stop(parts.services());
            stop(parts.stores());
            return running;
        }
    }

    /** Leaves the stack stopped: its stores can be copied consistently only at rest. */
    public void backUp(Path file) throws IOException, InterruptedException {
        if (!Files.exists(home.root().resolve("clickhouse"))) {
            throw new StackFailure("there is no stack in " + home.root() + " to back up");
        }
        try (FileChannel lock = lockFile()) {
            lock.lock();
            stop(parts().services());
            stop(parts().stores());
            Backup.write(home, file);
        }
    }

    public void restore(Path file) throws IOException {
        try (FileChannel lock = lockFile()) {
            lock.lock();
            Backup.read(file, home);
        }
    }

    /** Adds a client's user and restarts ClickHouse on the same port. Live runs pause, and go on once it is back. */
    public void add(CubeClient client, Consumer<String> progress) throws IOException, InterruptedException {
        ClickHouse.add(home, client);
        try (FileChannel lock = lockFile()) {
            lock.lock();
            stop(parts().stores().stream()
                    .filter(child -> child.part() instanceof ClickHouse)
                    .toList());
        }
        up(progress);
    }

    public List<State> status() throws IOException {
        List<State> states = new ArrayList<>();
        for (Child child : parts().all()) {
            Optional<ProcessHandle> process = child.process();
            states.add(new State(
                    child.part().name(), process.map(ProcessHandle::pid).orElse(null), process.isPresent()));
        }
        return states;
    }

    /** The addresses and credentials that a user's own programs need. */
    public Map<String, String> environment() throws IOException {
        Settings settings = new Settings(home);
        if (!settings.exists()) {
            throw new StackFailure("no stack has been started in " + home.root() + "; start one with alm up");
        }
        Map<String, String> environment = new LinkedHashMap<>();
        environment.put("ALM_SERVER", "http://" + settings.address(Service.GATEWAY));
        environment.put("ALM_TOKEN", settings.secret("api"));
        environment.put("ALM_KAFKA", settings.address("kafka"));
        environment.put("ALM_CLICKHOUSE_URL", "http://" + settings.address("clickhouse"));
        environment.put("ALM_CLICKHOUSE_USER", ClickHouse.READER);
        environment.put("ALM_CLICKHOUSE_PASSWORD", settings.secret(ClickHouse.READER));
        return environment;
    }

    private static List<String> start(List<Child> children, Consumer<String> progress)
            throws IOException, InterruptedException {
        List<Child> due = new ArrayList<>();
        for (Child child : children) {
            if (child.process().isEmpty() || !child.isCurrent()) {
                due.add(child);
            }
        }
        List<String> names = due.stream().map(child -> child.part().name()).toList();
        if (!due.isEmpty()) {
            progress.accept("Starting " + String.join(", ", names) + ".");
        }
        stop(due);
        for (Child child : due) {
            child.start(progress);
        }
        for (Child child : children) {
            child.awaitReady(START_TIMEOUT);
        }
        return names;
    }

    private static void stop(List<Child> children) throws IOException, InterruptedException {
        for (Child child : children) {
            child.signal(child.part().stopSignal());
        }
        for (Child child : children) {
            child.awaitStop();
        }
    }

    private FileChannel lockFile() throws IOException {
        return FileChannel.open(
                home.folder("processes").resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private Parts parts() throws IOException {
        Settings settings = new Settings(home);
        Stream<Part> stores = Stream.of(
                new Kafka(home, settings, layout),
                new Postgres(home, settings),
                new ClickHouse(home, settings, layout));
        // The gateway and the liability service hold a whole member file while they read it.
        Stream<Part> services = Stream.of(
                new Service("scenario-generator", 256, settings, layout),
                new Service("liability-service", 2048, settings, layout),
                new Service("asset-service", 256, settings, layout),
                new Service(Service.AGGREGATOR, 1536, settings, layout),
                new Service(Service.GATEWAY, 2048, settings, layout));
        return new Parts(
                settings,
                stores.filter(part -> settings.hasOwnStores())
                        .map(part -> new Child(home, part))
                        .toList(),
                services.map(part -> new Child(home, part)).toList());
    }
}
