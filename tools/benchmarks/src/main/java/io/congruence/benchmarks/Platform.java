package io.congruence.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Times whole runs, from acceptance to completion, and the dashboard's queries, on a stack of their own. */
public final class Platform {
    private static final String REFERENCE = "quebec-final-salary";
    private static final String FAN = "&statistics=p5,p10,p25,p50,p75,p90,p95";

    /** The requests that the dashboard's pages make for a run. */
    private static final List<String> QUERIES = List.of(
            "/runs/ID",
            "/runs/ID/decision",
            "/runs/ID/errors?strategy=71&measure=funding_ratio",
            "/cube/ID?view=averages&measures=excess_return&statistics=p5",
            "/cube/ID?measures=funding_ratio&strategy=71" + FAN,
            "/cube/ID?measures=funding_ratio&year=10" + FAN,
            "/cube/ID?view=liabilities&measures=actives,pensioners,deferred_members,disabled_members,survivors,orphans",
            "/cube/ID?view=outcomes&by=scenario&strategy=71&measures=funding_ratio&statistics=minimum&order=minimum&limit=8",
            "/cube/ID?view=outcomes&by=scenario,year&strategy=71&scenario=1,200,400,600,800&measures=funding_ratio",
            "/cube/ID?view=scenarios&scenario=5&measures=short_rate,price_index");

    private final Stack stack;
    private String lastRun = "";
    private int weight;

    private Platform(Stack stack) {
        this.stack = stack;
    }

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        Platform platform = new Platform(new Stack(root));
        platform.measure();
        Timing.of(1, 5, run -> Programs.alm(root, "runs", "--limit", "1")).print("The command's own time: alm runs");
        Timing.of(
                        1,
                        5,
                        run -> Programs.alm(
                                root,
                                "check",
                                root.resolve("examples/" + REFERENCE + "/study.yaml")
                                        .toString()))
                .print("The command's own time: alm check, 10,000 members");
        platform.replicas();
    }

    private Timing time(String example, int scenarios, int warmUps, int runs) {
        return Timing.reported(warmUps, runs, unused -> {
            JsonNode run = stack.run(example, scenarios);
            lastRun = run.required("id").asText();
            return run.required("seconds").asDouble();
        });
    }

    private void measure() throws IOException {
        time(REFERENCE, 1000, 0, 1).print("First run of the reference study");
        Timing reference = time(REFERENCE, 1000, 8, 7).print("The reference study, 2,079,000 rows");
        reference.printRatio(CubeBaseline.time(stack, lastRun).print("    ClickHouse alone"), "at most 2.5");
        System.out.println("Bytes on disk for each row: "
                + stack.sql(
                        "SELECT round(sum(bytes_on_disk) / 2079000) FROM system.parts WHERE active AND database = 'alm_store' AND position(partition, '"
                                + lastRun + "') > 0"));
        queries(1000);
        Stream.of("french-savings", "swiss-cash-balance", "conditional-indexation")
                .forEach(example -> time(example, 1000, 2, 3).print(example));
        time(REFERENCE, 10_000, 0, 3)
                .print("The reference study at 10,000 scenarios")
                .printRatio(reference, "at most 11");
        queries(10_000);
        for (Map.Entry<String, Long> part : stack.pids().entrySet()) {
            Files.readAllLines(Path.of("/proc/" + part.getValue() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .forEach(line -> System.out.printf(
                            Locale.ROOT,
                            "Peak memory of %-20s %5d MB%n",
                            part.getKey(),
                            Long.parseLong(line.replaceAll("\\D", "")) / 1024));
        }
    }

    private void queries(int scenarios) {
        QUERIES.forEach(query -> Timing.of(4, 7, run -> stack.get(query.replace("ID", lastRun)))
                .print("  " + scenarios + ": " + query.substring(0, Math.min(48, query.length()))));
        // The gateway remembers a verdict. Another weight makes it work the same one out again.
        Timing.of(
                        4,
                        7,
                        run -> stack.get("/runs/" + lastRun + "/decision?objective="
                                + URLEncoder.encode(
                                        "{maximise: {measure: excess_return, statistic: p5, weight: " + (2 + weight++)
                                                + "}}",
                                        StandardCharsets.UTF_8)))
                .print("  " + scenarios + ": a verdict under a new objective");
    }

    private void replicas() throws IOException {
        Map<String, Long> pids = stack.pids();
        List<Process> replicas = new ArrayList<>();
        try {
            for (String worker : List.of("scenario-generator", "liability-service", "asset-service", "aggregator")) {
                replicas.add(Stack.replicaOf(Objects.requireNonNull(pids.get(worker))));
            }
            time(REFERENCE, 1000, 7, 5).print("The reference study with two replicas of each worker");
        } finally {
            replicas.forEach(replica -> replica.destroyForcibly().onExit().join());
        }
    }
}
