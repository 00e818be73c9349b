package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.clickhouse.data.ClickHouseFormat;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Pairs each batch's liability message with its asset message, which arrive in either order, and counts the finished
 * batches. Both are kept in ClickHouse, so they survive a restart of the aggregator.
 */
@Singleton
public class BatchJoin {
    /** Which of a batch's two messages, or halves, is meant. */
    public enum Side {
        LIABILITIES,
        ASSETS
    }

    static final List<String> TABLES = List.of("alm_work.halves", "alm_work.batches");

    private static final String OTHER_HALF = """
            SELECT message FROM alm_work.halves
            WHERE run_id = {run:UUID} AND batch = {batch:UInt32} AND side != {side:String}
            LIMIT 1
            """;

    private static final String ONE_SIDE = """
            SELECT message FROM alm_work.halves
            WHERE run_id = {run:UUID} AND side = {side:String}
            ORDER BY batch LIMIT 1 BY batch
            """;

    private final Cube cube;

    @Inject
    BatchJoin(Cube cube) {
        this.cube = cube;
    }

    /**
     * Stores one of a batch's two messages until the run ends, then returns the other if it has arrived. The write
     * comes before the read, so if two replicas store the two messages at once, at least one finds the pair.
     */
    public Optional<byte[]> storeAndFindOther(UUID run, int batch, Side side, byte[] message) {
        cube.insert(
                "alm_work.halves",
                new NativeBlock(run, 1)
                        .integers("batch", row -> batch)
                        .strings("side", row -> side.name().getBytes(UTF_8))
                        .strings("message", row -> message));
        return messages(OTHER_HALF, Map.of("run", run.toString(), "batch", batch, "side", side.name())).stream()
                .findFirst();
    }

    /** The stored messages of one side, one for each batch that has arrived, in the order of the batches. */
    public List<byte[]> stored(UUID run, Side side) {
        return messages(ONE_SIDE, Map.of("run", run.toString(), "side", side.name()));
    }

    /** Records that a batch's rows are in the cube, and returns how many of the run's batches now are. */
    public int finish(UUID run, int batch) {
        cube.insert("alm_work.batches", new NativeBlock(run, 1).integers("batch", row -> batch));
        return cube.query("SELECT uniqExact(batch) FROM alm_work.batches WHERE run_id = ?", run, row -> row.getInt(1))
                .get(0);
    }

    /** Removes the stored messages and the batch count of a completed run. */
    public void clear(UUID run) {
        TABLES.forEach(table -> cube.dropRun(table, run));
    }

    private List<byte[]> messages(String query, Map<String, Object> parameters) {
        return cube.download(query, parameters, ClickHouseFormat.Native, stream -> {
            NativeInput in = new NativeInput(stream);
            List<byte[]> messages = new ArrayList<>();
            while (in.nextBlock()) {
                messages.addAll(in.strings("message"));
            }
            return messages;
        });
    }
}
