package io.congruence.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times the reference study and the plans with feedback on a warm stack, with a new seed each time. Takes the path of the checkout. */
public final class ReferenceStudy {
    private static final int WARM_UPS = 5;
    private static final int TIMED = 9;

    private final ObjectMapper json = new ObjectMapper();
    private final Path root;

    /** Seconds, in ascending order. */
    private record Timing(List<Double> first, List<Double> platform, List<Double> command, long rows) {
        double perRow() {
            return platform.get(TIMED / 2) / rows;
        }
    }

    private ReferenceStudy(Path root) {
        this.root = root;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        new ReferenceStudy(Path.of(arguments[0])).measure();
    }

    private void measure() throws IOException, InterruptedException {
        long start = System.nanoTime();
        alm("up");
        report("Start of a new stack", List.of(secondsSince(start)));
        Timing reference = time("quebec-final-salary");
        report("First run, acceptance to completion", reference.first());
        report("Warm run, acceptance to completion", reference.platform());
        report("Warm run, the whole command", reference.command());
        for (String example : List.of("swiss-cash-balance", "conditional-indexation", "french-savings")) {
            Timing other = time(example);
            report(example, other.platform());
            System.out.printf(
                    Locale.ROOT,
                    "  %.2f times the reference study's time for a row%n",
                    other.perRow() / reference.perRow());
        }
    }

    private Timing time(String example) throws IOException, InterruptedException {
        List<Double> platform = new ArrayList<>();
        List<Double> command = new ArrayList<>();
        long rows = 0;
        for (int i = 0; i < WARM_UPS + TIMED; i++) {
            long start = System.nanoTime();
            JsonNode run = alm(
                    "run",
                    root.resolve("examples")
                            .resolve(example)
                            .resolve("study.yaml")
                            .toString(),
                    "--set",
                    "simulation.seed=" + (100 + i));
            command.add(secondsSince(start));
            platform.add(run.required("seconds").asDouble());
            rows = run.required("strategies").size()
                    * run.required("scenarios").asLong()
                    * (run.required("years").asLong() + 1);
        }
        return new Timing(List.of(platform.get(0)), warm(platform), warm(command), rows);
    }

    private static List<Double> warm(List<Double> seconds) {
        return seconds.stream().skip(WARM_UPS).sorted().toList();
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

    private static void report(String work, List<Double> seconds) {
        System.out.printf(
                Locale.ROOT,
                "%-38s median %5.1f s, from %.1f to %.1f, n = %d%n",
                work,
                seconds.get(seconds.size() / 2),
                seconds.get(0),
                seconds.get(seconds.size() - 1),
                seconds.size());
    }
}
