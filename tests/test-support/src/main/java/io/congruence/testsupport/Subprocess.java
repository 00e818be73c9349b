package io.congruence.testsupport;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** A program that has ended: its exit status, and what it printed. */
public record Subprocess(int status, String out, String err) {
    public Subprocess succeeded() {
        if (status != 0) {
            throw new AssertionError("exit status " + status + ": " + err);
        }
        return this;
    }

    /** Runs in the folder above {@code home}, which is its ALM_HOME. The developer's own ALM_ variables are hidden. */
    public static Subprocess run(List<String> command, Path home, Map<String, String> environment) {
        Path folder = Objects.requireNonNull(home.getParent());
        try {
            Path out = Files.createTempFile(folder, "out", "");
            Path err = Files.createTempFile(folder, "err", "");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("ALM_"));
            builder.environment().putAll(Map.of("ALM_HOME", home.toString(), "ALM_NO_BUILD", "1"));
            builder.environment().putAll(environment);
            Process process = builder.start();
            if (!process.waitFor(8, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(command + " hangs: " + Files.readString(err));
            }
            return new Subprocess(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
