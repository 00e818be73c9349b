package io.congruence.studytests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Debian's Python, whose packages serve as outside references. */
public final class Python {
    public static final String PROGRAM = "/usr/bin/python3";

    private Python() {}

    /** Skips the calling test if a module is missing, unless the build requires it. */
    public static void assumeHas(String modules) throws IOException, InterruptedException {
        boolean has = Files.isExecutable(Path.of(PROGRAM))
                && new ProcessBuilder(PROGRAM, "-c", "import " + modules)
                                .start()
                                .waitFor()
                        == 0;
        assertThat(has || !Boolean.getBoolean("alm.requireShared"))
                .as("Python has %s", modules)
                .isTrue();
        assumeTrue(has, () -> "needs Python with " + modules);
    }

    /** Runs a script of src/test/python, a line in for each line out. */
    static List<String> ask(String script, List<String> lines) throws IOException, InterruptedException {
        Path input = Files.write(Files.createTempFile("python", ""), lines);
        try {
            Process process = new ProcessBuilder(PROGRAM, "src/test/python/" + script)
                    .redirectInput(input.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
            assertThat(output).hasLineCount(lines.size());
            return output.lines().toList();
        } finally {
            Files.delete(input);
        }
    }
}
