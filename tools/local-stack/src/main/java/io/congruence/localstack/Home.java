package io.congruence.localstack;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** The folder of one stack. All that the stack creates in it is readable by its user alone. */
public record Home(Path root) {
    static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    public Home {
        root = root.toAbsolutePath().normalize();
    }

    /** ALM_HOME, or the platform's folder for a user's data. */
    public static Home fromEnvironment() {
        return new Home(variable("ALM_HOME")
                .orElseGet(() -> userFolder("XDG_DATA_HOME", ".local/share", "Library/Application Support")));
    }

    /** Where downloads and unpacked programs are kept, for all homes. */
    static Path cache() {
        return userFolder("XDG_CACHE_HOME", ".cache", "Library/Caches");
    }

    private static Path userFolder(String variable, String onLinux, String onMac) {
        Path user = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        return variable(variable).orElse(user.resolve(MAC ? onMac : onLinux)).resolve("congruence");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    public Path log(String part) {
        return root.resolve("logs").resolve(part + ".log");
    }

    /** A private subfolder, created if need be. */
    Path folder(String name) throws IOException {
        return Files.createDirectories(
                root.resolve(name), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** Replaces a file whole, so that a kill cannot leave half of it. Temporary files are created private. */
    static void write(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), "draft", "");
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    static Properties read(Path file) throws IOException {
        Properties properties = new Properties();
        if (Files.exists(file)) {
            properties.load(new StringReader(Files.readString(file)));
        }
        return properties;
    }

    static void write(Path file, Properties properties) throws IOException {
        StringWriter text = new StringWriter();
        properties.store(text, null);
        write(file, text.toString());
    }

    static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
