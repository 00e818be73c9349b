package io.congruence.localstack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A PostgreSQL server that takes passwords on loopback and has no Unix socket. */
record Postgres(Home home, Settings settings) implements Part {
    static final String USER = "alm";

    @Override
    public String name() {
        return "postgres";
    }

    @Override
    public Launch launch() {
        List<String> command =
                program("postgres", "-c", Launch.MARK, "-D", "data", "-p", Integer.toString(settings.port(name())));
        for (String setting :
                List.of("listen_addresses=" + Settings.HOST, "unix_socket_directories=", "shared_buffers=64MB")) {
            command.addAll(List.of("-c", setting));
        }
        return new Launch(command, Map.of(), Map.of(), List.of());
    }

    @Override
    public void prepare(Consumer<String> progress) throws IOException, InterruptedException {
        Binaries.installPostgres();
        Path folder = home.folder(name());
        if (!Files.exists(folder.resolve("data"))) {
            // Built under another name, so that an interrupted start leaves no half-made data folder.
            Home.deleteTree(folder.resolve("draft"));
            Home.write(folder.resolve("password"), settings.secret(name()));
            List<String> initialise = program(
                    "initdb",
                    "-D",
                    "draft",
                    "-U",
                    USER,
                    "--pwfile=password",
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--no-locale");
            Programs.run("Creating the data folder of postgres", Programs.builder(initialise, folder));
            Files.delete(folder.resolve("password"));
            Files.move(folder.resolve("draft"), folder.resolve("data"));
        }
        // Left by a kill or a reboot. PostgreSQL would refuse to start if another program had since been given the pid.
        Files.deleteIfExists(pidFile());
    }

    /** The server writes its state on the last line of its pid file, which is also what pg_ctl reads. */
    @Override
    public boolean isReady() throws IOException {
        try {
            return Files.readAllLines(pidFile()).stream()
                    .anyMatch(line -> line.strip().equals("ready"));
        } catch (NoSuchFileException notYet) {
            return false;
        }
    }

    /** TERM would wait for every client to leave. */
    @Override
    public String stopSignal() {
        return "INT";
    }

    private Path pidFile() {
        return home.root().resolve("postgres/data/postmaster.pid");
    }

    /** PostgreSQL does not run as root. In a user namespace of its own it has neither root's id nor its privileges. */
    private static List<String> program(String name, String... arguments) {
        List<String> command = new ArrayList<>();
        if (!Home.MAC && System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("unshare", "--user"));
        }
        command.add(Binaries.postgres().resolve("bin").resolve(name).toString());
        command.addAll(List.of(arguments));
        return command;
    }
}
