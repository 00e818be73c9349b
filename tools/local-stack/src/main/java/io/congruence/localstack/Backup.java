package io.congruence.localstack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** A stopped home as one tar.gz file, with its members and credentials. */
final class Backup {
    private static final String MARK = "congruence-backup-1";

    /** What a backup holds. Logs and the records of running processes are left out. */
    private static final List<String> KEPT = List.of("kafka", "postgres", "clickhouse", "stack.properties");

    private Backup() {}

    /** The file appears whole or not at all, readable by its user alone. */
    static void write(Home home, Path file) throws IOException {
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".backup", "");
        try {
            try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new FastGzip(Files.newOutputStream(draft)));
                    Stream<Path> paths = Files.walk(home.root().toRealPath())) {
                tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
                tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
                tar.putArchiveEntry(new TarArchiveEntry(MARK));
                tar.closeArchiveEntry();
                Path root = home.root().toRealPath();
                for (Path path : paths.filter(one ->
                                KEPT.contains(root.relativize(one).getName(0).toString()))
                        .toList()) {
                    add(tar, root, path);
                }
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void add(TarArchiveOutputStream tar, Path root, Path path) throws IOException {
        String name = root.relativize(path).toString();
        if (Files.isSymbolicLink(path)) {
            // ClickHouse's links to its own folders, which it makes again.
            return;
        }
        tar.putArchiveEntry(new TarArchiveEntry(path, name, LinkOption.NOFOLLOW_LINKS));
        if (Files.isRegularFile(path)) {
            Files.copy(path, tar);
        }
        tar.closeArchiveEntry();
    }

    /** Nothing reaches the home until the whole file has been read and its checksum has held. */
    static void read(Path file, Home home) throws IOException {
        if (KEPT.stream().anyMatch(name -> Files.exists(home.root().resolve(name)))) {
            throw new StackFailure(home.root() + " already holds a stack; set ALM_HOME to a new folder");
        }
        Path draft = home.folder("restoring");
        try {
            unpack(file, draft);
            for (String name : KEPT) {
                Files.move(draft.resolve(name), home.root().resolve(name));
            }
        } finally {
            Home.deleteTree(draft);
        }
    }

    private static void unpack(Path file, Path folder) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file), 1 << 16)) {
            TarArchiveInputStream tar = new TarArchiveInputStream(in);
            TarArchiveEntry first = tar.getNextEntry();
            if (first == null || !first.getName().equals(MARK)) {
                throw new IOException("it was not made by alm backup, or by a later release");
            }
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path path = entry.resolveIn(folder);
                if (entry.isDirectory()) {
                    Files.createDirectories(path);
                } else {
                    Files.copy(tar, path);
                }
                Files.setPosixFilePermissions(
                        path, PosixFilePermissions.fromString(entry.isDirectory() ? "rwx------" : "rw-------"));
            }
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new StackFailure(
                    file + " cannot be restored: " + Objects.requireNonNullElse(e.getMessage(), "it ends too soon"));
        }
    }

    /** Gzip at its fastest level, because the stores' files are mostly compressed already. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
