package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.TextTable;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alm runs}. */
@Command(name = "runs", description = "List past and current runs, the newest first.")
public final class RunsCommand implements Callable<Integer> {
    @Option(names = "--limit", paramLabel = "N", description = "List the newest N only.")
    @Nullable
    Integer limit;

    @Mixin
    Server server;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (limit != null && limit < 1) {
            throw Failure.badInput("--limit must be 1 or more");
        }
        JsonNode runs = server.forReading().list(limit == null ? "" : "?limit=" + limit);
        output.print(
                runs, () -> runs.isEmpty() ? "There are no runs yet. Start one with alm run STUDY.yaml." : table(runs));
        return 0;
    }

    private static String table(JsonNode runs) {
        DateTimeFormatter local =
                DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());
        TextTable table = new TextTable(4).row("Run", "Accepted", "Status", "Study", "Batches", "Seconds");
        for (JsonNode run : runs) {
            table.row(
                    run.path("id").asText(),
                    local.format(Instant.parse(run.path("acceptedAt").asText())),
                    run.path("status").asText(),
                    run.path("name").asText(),
                    run.path("batchesDone") + "/" + run.path("batches"),
                    run.has("seconds") ? TextTable.decimal(run.path("seconds").asDouble(), 1) : "");
        }
        return table.toString();
    }
}
