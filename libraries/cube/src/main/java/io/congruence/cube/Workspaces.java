package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.UUID;
import java.util.regex.Pattern;

/** Records the workspace of each completed run in {@code alm.runs}, which the row policies of cube users read. */
@Singleton
public class Workspaces {
    /** A workspace's name, limited to characters that are safe in the name of a ClickHouse user or row policy. */
    public static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,39}");

    private final Cube cube;

    /** A row of {@code alm.runs}. */
    public record RunRow(
            UUID run, String workspace, String name, String kind, Instant acceptedAt, int scenarios, int years) {}

    @Inject
    Workspaces(Cube cube) {
        this.cube = cube;
    }

    public void register(RunRow run) {
        cube.insert(
                "alm_store.runs",
                new NativeBlock(run.run(), 1)
                        .strings("workspace", row -> run.workspace().getBytes(UTF_8))
                        .strings("name", row -> run.name().getBytes(UTF_8))
                        .strings("kind", row -> run.kind().getBytes(UTF_8))
                        .integers("accepted_at", row -> (int) run.acceptedAt().getEpochSecond())
                        .integers("scenarios", row -> run.scenarios())
                        .integers("years", row -> run.years()));
    }
}
