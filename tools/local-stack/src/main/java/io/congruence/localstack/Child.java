package io.congruence.localstack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.function.Consumer;

/** The process of a part, which outlives the command that started it and is known by a record in the home. */
final class Child {
    /** Job control gives the process a group of its own, so that Ctrl-C in the terminal does not reach it. */
    private static final String DETACH = "set -m; log=$1; shift; nohup \"$@\" </dev/null >\"$log\" 2>&1 & echo $!";

    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(15);
    private static final Duration EXIT_TIMEOUT = Duration.ofMinutes(1);

    private final Home home;
    private final Part part;
    private final Path recordFile;

    Child(Home home, Part part) {
        this.home = home;
        this.part = part;
        recordFile = home.root().resolve("processes").resolve(part.name() + ".properties");
    }

    Part part() {
        return part;
    }

    /** The running process; empty if it is exiting or dead, even if its pid has since gone to another program. */
    Optional<ProcessHandle> process() throws IOException {
        Properties record = Home.read(recordFile);
        String mark = record.getProperty("mark");
        return Optional.ofNullable(record.getProperty("pid"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> process.info().commandLine().orElse("").contains(mark));
    }

    boolean isCurrent() throws IOException {
        return part.launch().fingerprint().equals(Home.read(recordFile).getProperty("fingerprint"));
    }

    void start(Consumer<String> progress) throws IOException, InterruptedException {
        Launch launch = part.launch();
        Path folder = home.folder(part.name());
        for (Map.Entry<Path, String> file : launch.files().entrySet()) {
            Files.createDirectories(file.getKey().getParent());
            Home.write(file.getKey(), file.getValue());
        }
        part.prepare(progress);

        home.folder("processes");
        Path log = home.log(part.name());
        Path previous = home.folder("logs").resolve(part.name() + ".previous.log");
        if (Files.exists(log)) {
            Files.move(log, previous, StandardCopyOption.REPLACE_EXISTING);
        }
        String mark = Launch.MARK + UUID.randomUUID();
        List<String> command = new ArrayList<>(List.of("bash", "-c", DETACH, "bash", log.toString()));
        launch.command().forEach(argument -> command.add(argument.replace(Launch.MARK, mark)));
        ProcessBuilder builder = Programs.builder(command, folder)
                .redirectErrorStream(false)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(launch.environment());

        Properties record = new Properties();
        record.setProperty(
                "pid", Programs.run("Starting " + part.name(), builder).strip());
        record.setProperty("mark", mark);
        record.setProperty("fingerprint", launch.fingerprint());
        Home.write(recordFile, record);
    }

    /** Returns at once if this process has been ready before. */
    void awaitReady(Duration timeout) throws IOException, InterruptedException {
        Properties record = Home.read(recordFile);
        if (record.containsKey("ready")) {
            return;
        }
        Instant deadline = Instant.now().plus(timeout);
        // A process shows no command line for an instant while it replaces its program, so one miss is not a death.
        for (int misses = 0; !part.isReady(); Thread.sleep(200)) {
            misses = process().isPresent() ? 0 : misses + 1;
            if (misses > 2) {
                throw failure("stopped while starting");
            }
            if (Instant.now().isAfter(deadline)) {
                signal(part.stopSignal());
                awaitStop();
                throw failure("was not ready after " + timeout.toSeconds() + " s");
            }
        }
        record.setProperty("ready", "true");
        Home.write(recordFile, record);
    }

    private StackFailure failure(String what) throws IOException {
        Path log = home.log(part.name());
        return new StackFailure(part.name() + " " + what + ". The end of " + log + ":\n"
                + Logs.lastLines(Logs.tail(log, 2000).replaceAll("(?m)^\\s+at .*\n?", ""), 25));
    }

    void signal(String signal) throws IOException, InterruptedException {
        Optional<ProcessHandle> process = process();
        if (process.isPresent()) {
            // It may end by itself in between, which is no failure.
            List<String> command = List.of(
                    "bash",
                    "-c",
                    "kill -s \"$0\" \"$1\" || true",
                    signal,
                    Long.toString(process.get().pid()));
            Programs.run("Stopping " + part.name(), Programs.builder(command, home.root()));
        }
    }

    /**
     * Returns once the process has released its ports and file locks, whoever stopped it. One that does not stop in
     * time is killed, which every part is built to survive.
     */
    void awaitStop() throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(STOP_TIMEOUT);
        for (Optional<ProcessHandle> process = process(); process.isPresent(); process = process()) {
            if (Instant.now().isAfter(deadline)) {
                process.get().destroyForcibly();
            }
            Thread.sleep(50);
        }
        // By its pid, because a process that is exiting has no command line to be recognised by.
        String pid = Home.read(recordFile).getProperty("pid");
        Instant exitDeadline = Instant.now().plus(EXIT_TIMEOUT);
        while (pid != null && ProcessExit.isUnderWay(Long.parseLong(pid))) {
            if (Instant.now().isAfter(exitDeadline)) {
                throw new StackFailure(part.name() + " (pid " + pid + ") is still exiting after "
                        + EXIT_TIMEOUT.toSeconds() + " s, and may hold its port and files; try again once it has gone");
            }
            Thread.sleep(10);
        }
        Files.deleteIfExists(recordFile);
    }
}
