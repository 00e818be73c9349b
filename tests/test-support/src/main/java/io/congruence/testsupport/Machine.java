package io.congruence.testsupport;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds shared files, programs and Python modules on this machine. Programs are sought on the PATH alone. */
final class Machine {
    private static final Map<List<String>, Optional<Path>> PYTHONS = new ConcurrentHashMap<>();

    private Machine() {}

    static Path sharedFile(String name) {
        return Path.of(System.getProperty("alm.shared"), name).toAbsolutePath().normalize();
    }

    static Optional<Path> program(Program program) {
        return program.names().stream()
                .flatMap(Machine::onPath)
                // macOS has another program of the same name, with other flags.
                .filter(found -> program != Program.SCRIPT || succeeds(found.toString(), "--version"))
                .findFirst();
    }

    /** The first interpreter that imports them all. */
    static Optional<Path> python(List<String> modules) {
        return PYTHONS.computeIfAbsent(
                modules,
                key -> onPath("python3")
                        .filter(found -> succeeds(found.toString(), "-c", "import " + String.join(", ", key)))
                        .findFirst());
    }

    static List<String> missing(Needs needs) {
        List<String> missing = new ArrayList<>();
        Stream.of(needs.files())
                .map(Machine::sharedFile)
                .filter(file -> !Files.exists(file))
                .forEach(file -> missing.add(file.toString()));
        Stream.of(needs.programs())
                .filter(program -> program(program).isEmpty())
                .forEach(program -> missing.add("the program " + program.names().get(0)));
        if (needs.python().length > 0 && python(List.of(needs.python())).isEmpty()) {
            missing.add("Python with " + String.join(" and ", needs.python()));
        }
        return missing;
    }

    private static Stream<Path> onPath(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file));
    }

    private static boolean succeeds(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return process.onExit().join().exitValue() == 0;
        } catch (IOException cannotStart) {
            return false;
        }
    }
}
