package io.congruence.studytests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Published tables and a real census, which may not be kept in the repository. */
public final class SharedData {
    private SharedData() {}

    /** Skips the calling test if the file is missing, unless the build requires the data. */
    public static Path file(String name) {
        Path file = Path.of(System.getProperty("alm.shared"))
                .resolve(name)
                .toAbsolutePath()
                .normalize();
        if (Boolean.getBoolean("alm.requireShared")) {
            assertThat(file).exists();
        }
        assumeTrue(Files.exists(file), () -> "needs " + file);
        return file;
    }
}
