package io.congruence.cli.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.ServerUnavailable;
import io.congruence.cli.Terminal;
import io.congruence.localstack.LocalStack;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Follows a run to its end, with a progress bar on a terminal. */
final class RunFollower {
    /** How long the platform may be out of order before the command gives up. The run itself is not lost. */
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(3);

    private static final int BAR_WIDTH = 30;

    private final Gateway gateway;
    private final String id;
    private final Instant start = Instant.now();
    private Instant lastHealthy = start;
    private String lastTrouble = "";

    RunFollower(Gateway gateway, String id) {
        this.gateway = gateway;
        this.id = id;
    }

    /** Prints the run's report once it has ended, and fails unless it has completed. */
    void report(Output output) throws IOException, InterruptedException {
        JsonNode run = untilEnded();
        ReportText.print(run, gateway, output);
        if (!run.path("status").asText().equals("COMPLETED")) {
            throw Failure.other("run " + id + " "
                    + (run.has("cause") ? "failed in " + run.path("cause").asText() : "was cancelled"));
        }
    }

    JsonNode untilEnded() throws IOException, InterruptedException {
        try {
            return follow();
        } finally {
            clearBar();
        }
    }

    private JsonNode follow() throws IOException, InterruptedException {
        for (int poll = 1; ; poll++) {
            String trouble = "";
            try {
                JsonNode run = gateway.report(id);
                if (!Set.of("QUEUED", "RUNNING").contains(run.path("status").asText())) {
                    return run;
                }
                draw(run);
            } catch (ServerUnavailable e) {
                trouble = Objects.toString(e.getMessage());
            }
            // Polls are frequent while a run can still be a short one.
            if (poll > 50 || !trouble.isEmpty()) {
                warnOrGiveUp(deadParts().orElse(trouble));
            }
            Thread.sleep(poll > 50 ? 500 : 100);
        }
    }

    private Optional<String> deadParts() throws IOException {
        if (gateway.local().isEmpty()) {
            return Optional.empty();
        }
        List<LocalStack.State> parts = gateway.local().get().status();
        List<String> dead = parts.stream()
                .filter(part -> !part.up())
                .map(LocalStack.State::name)
                .toList();
        if (dead.size() == parts.size()) {
            throw givenUp("the local stack has stopped; alm up starts it");
        }
        return dead.isEmpty()
                ? Optional.empty()
                : Optional.of("not running: " + String.join(", ", dead) + "; alm logs says why, and alm up restarts");
    }

    private void warnOrGiveUp(String trouble) {
        if (trouble.isEmpty()) {
            lastHealthy = Instant.now();
        } else if (Instant.now().isAfter(lastHealthy.plus(LONGEST_OUTAGE))) {
            throw givenUp(trouble);
        } else if (!trouble.equals(lastTrouble)) {
            clearBar();
            Terminal.note("warning: " + trouble);
        }
        lastTrouble = trouble;
    }

    private Failure givenUp(String trouble) {
        return Failure.other(trouble + ". "
                + (gateway.isForSets()
                        ? "The set is not lost: alm scenarios list"
                        : "The run is not lost: alm report " + id + " --wait"));
    }

    private void draw(JsonNode run) {
        if (Terminal.isInteractive()) {
            int done = run.path("batchesDone").asInt();
            int batches = Math.max(1, run.path("batches").asInt());
            int filled = BAR_WIDTH * done / batches;
            String stage = done == batches
                    ? "summarising"
                    : run.path("status").asText().toLowerCase(Locale.ROOT);
            Terminal.redraw("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + done + "/" + batches
                    + " batches, " + stage + ", "
                    + Duration.between(start, Instant.now()).toSeconds() + " s");
        }
    }

    private static void clearBar() {
        if (Terminal.isInteractive()) {
            Terminal.redraw("");
        }
    }
}
