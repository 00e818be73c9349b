package io.congruence.localstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a part is started. A part whose launch has changed since it started is started again.
 *
 * @param command may hold {@link #MARK}
 * @param environment where credentials go, because any user can read a command line
 * @param files configuration to write first, by path
 * @param code the files whose rebuilding calls for a restart
 */
record Launch(List<String> command, Map<String, String> environment, Map<Path, String> files, List<Path> code) {
    /**
     * A placeholder in the command, to which each start appends a new UUID. It tells the part's process from an
     * unrelated one that is later given the same pid.
     */
    static final String MARK = "alm.start=";

    /** A JVM with a bounded heap and IPv4 sockets. */
    static List<String> java(int heapMegabytes, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-D" + MARK,
                "-Xmx" + heapMegabytes + "m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.net.preferIPv4Stack=true"));
        command.addAll(List.of(arguments));
        return command;
    }

    String fingerprint() throws IOException {
        StringBuilder text =
                new StringBuilder(command + "\n" + new TreeMap<>(environment) + "\n" + new TreeMap<>(files));
        for (Path path : code) {
            text.append('\n').append(Files.exists(path) ? Files.getLastModifiedTime(path) : "missing");
        }
        return HexFormat.of().formatHex(digest("SHA-256").digest(text.toString().getBytes(UTF_8)));
    }

    static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
