package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.StudyArgument;
import io.congruence.cli.TextTable;
import io.congruence.formats.study.StudyPackage;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands on published sets of scenarios. */
public final class SetCommands {
    private SetCommands() {}

    /** {@code alm scenarios publish}. */
    @Command(
            name = "publish",
            description = "Put a study's scenarios on alm.scenarios.v1 as a named set, without a run.")
    public static final class Publish implements Callable<Integer> {
        @Mixin
        StudyArgument study;

        @Option(
                names = "--name",
                paramLabel = "NAME",
                description = "For the catalogue, and not the topic (default: the study's).")
        @Nullable
        String name;

        @Option(names = "--no-wait", description = "Print the set's id once it is accepted, and return.")
        boolean noWait;

        @Mixin
        SubmissionFlags submission;

        @Mixin
        Server server;

        @Mixin
        Output output;

        @Override
        public Integer call() throws IOException, InterruptedException {
            StudyPackage input = study.readScenarios().toPackage();
            List<String> naming = name == null ? List.of() : List.of("name=" + TextNode.valueOf(name));
            Gateway gateway = server.forRunning().sets();
            JsonNode accepted = submission.submit(gateway, new StudyPackage(input.study(), naming, input.files()));
            String id = accepted.path("id").asText();
            JsonNode set = noWait ? accepted : new RunFollower(gateway, id).untilEnded();
            output.print(set, () -> table(List.of(set)) + "\n\nA study reuses it with economy: {set: " + id + "}");
            if (set.has("cause")) {
                throw Failure.other("the set failed in " + set.path("cause").asText());
            }
            return 0;
        }
    }

    /** {@code alm scenarios list}. */
    @Command(name = "list", description = "List published sets, the newest first. --json adds their parameters.")
    public static final class ListSets implements Callable<Integer> {
        @Mixin
        Server server;

        @Mixin
        Output output;

        @Override
        public Integer call() throws IOException, InterruptedException {
            JsonNode sets = server.forReading().sets().list("");
            output.print(
                    sets,
                    () -> sets.isEmpty()
                            ? "No set is published. Publish one with alm scenarios publish STUDY.yaml."
                            : table(sets));
            return 0;
        }
    }

    /** {@code alm scenarios delete}. */
    @Command(name = "delete", description = "Remove a set from the catalogue and the cube.")
    public static final class Delete implements Callable<Integer> {
        @Parameters(paramLabel = "SET", description = "The set's whole id.")
        UUID id;

        @Mixin
        Server server;

        @Mixin
        Output output;

        @Override
        public Integer call() throws IOException, InterruptedException {
            server.forReading().sets().delete(id.toString());
            output.print(Map.of("deleted", id.toString()), () -> "Set " + id + " is deleted.");
            return 0;
        }
    }

    private static String table(Iterable<JsonNode> sets) {
        TextTable table = new TextTable(5)
                .row("Set", "Name", "Status", "Measure", "Step", "Scenarios", "Years", "Seed", "Batches");
        sets.forEach(set -> table.row(
                set.path("id").asText(),
                set.path("name").asText(),
                set.path("status").asText(),
                set.at("/parameters/economy").has("import")
                        ? "imported"
                        : set.at("/parameters/simulation/measure").asText("real-world"),
                set.at("/parameters/simulation/step").asText("year"),
                set.path("scenarios"),
                set.path("years"),
                set.path("seed").asText(),
                set.path("batchesDone") + "/" + set.path("batches")));
        return table.toString();
    }
}
