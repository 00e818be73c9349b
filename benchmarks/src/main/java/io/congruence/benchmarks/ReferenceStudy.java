package io.congruence.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times the reference study on a warm stack, with a new seed each time. Takes the path of the checkout. */
public final class ReferenceStudy {
    private static final int WARM_UPS = 5;
    private static final int TIMED = 9;

    private final ObjectMapper json = new ObjectMapper();
    private final Path root;

    private ReferenceStudy(Path root) {
        this.root = root;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        new ReferenceStudy(Path.of(arguments[0])).measure();
    }

    private void measure() throws IOException, InterruptedException {
        long start = System.nanoTime();
        alm("up");
        report("Start of a new stack", secondsSince(start));
        double[] platform = new double[WARM_UPS + TIMED];
        double[] command = new double[platform.length];
        for (int i = 0; i < platform.length; i++) {
            start = System.nanoTime();
            JsonNode run = alm(
                    "run",
                    root.resolve("examples/quebec-final-salary/study.yaml").toString(),
                    "--set",
                    "simulation.seed=" + (100 + i));
            command[i] = secondsSince(start);
            platform[i] = run.required("seconds").asDouble();
        }
        report("First run, acceptance to completion", platform[0]);
        report("Warm run, acceptance to completion", Arrays.copyOfRange(platform, WARM_UPS, platform.length));
        report("Warm run, the whole command", Arrays.copyOfRange(command, WARM_UPS, command.length));
    }

    private JsonNode alm(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(root.resolve("alm").toString()));
        command.addAll(List.of(arguments));
        command.add("--json");
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        JsonNode output = json.readTree(process.getInputStream().readAllBytes());
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return output;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static void report(String work, double... seconds) {
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%-38s median %5.1f s, from %.1f to %.1f, n = %d%n",
                work,
                seconds[seconds.length / 2],
                seconds[0],
                seconds[seconds.length - 1],
                seconds.length);
    }
}
