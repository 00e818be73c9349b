package io.congruence.testsupport;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The only way to what a test has declared with {@link Needs}. Asking for anything else fails the test, even on a
 * machine that has it and even if the test catches the error. Call it on the test's own thread.
 */
public final class Needed {
    private Needed() {}

    /** A shared file that is declared, or that lies in a declared folder. */
    public static Path file(String name) {
        Path file = Machine.sharedFile(name);
        NeedsExtension.declaration(
                "the shared file " + name,
                needs -> Stream.of(needs.files()).map(Machine::sharedFile).anyMatch(file::startsWith));
        return file;
    }

    /** The program's absolute path. */
    public static String program(Program program) {
        NeedsExtension.declaration(
                "the program " + program, needs -> List.of(needs.programs()).contains(program));
        return Machine.program(program).orElseThrow().toString();
    }

    /** The absolute path of the interpreter that has the declared modules. */
    public static String python() {
        Needs declared = NeedsExtension.declaration("Python", needs -> needs.python().length > 0);
        return Machine.python(List.of(declared.python())).orElseThrow().toString();
    }

    /** Runs a script of the module's src/test/python, which must answer each line with one line. */
    public static List<String> askPython(String script, List<String> lines) throws IOException, InterruptedException {
        Path input = Files.write(Files.createTempFile("python", ""), lines);
        try {
            Process process = new ProcessBuilder(python(), "src/test/python/" + script)
                    .redirectInput(input.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0 || output.lines().count() != lines.size()) {
                throw new AssertionError(script + " did not answer each of " + lines.size() + " lines:\n" + output);
            }
            return output.lines().toList();
        } finally {
            Files.delete(input);
        }
    }
}
