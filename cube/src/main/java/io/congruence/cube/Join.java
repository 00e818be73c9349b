package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.clickhouse.data.ClickHouseFormat;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** The durable state of the join: halves that wait for their other half, and batches that are done. */
@Singleton
public class Join {
    /** The two halves of a batch. */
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

    private final Cube cube;

    @Inject
    Join(Cube cube) {
        this.cube = cube;
    }

    /** The other half, if it has come. If not, this one is parked until it does. */
    public Optional<byte[]> meet(UUID run, int batch, Side side, byte[] message) {
        return otherHalf(run, batch, side).or(() -> {
            cube.insert(
                    "alm_work.halves",
                    new NativeBlock(run, 1)
                            .integers("batch", row -> batch)
                            .strings("side", row -> side.name().getBytes(UTF_8))
                            .strings("message", row -> message));
            // Two replicas can park the two halves at once. Looking again, at least one of them finds the other's.
            return otherHalf(run, batch, side);
        });
    }

    /** Records that a batch's rows are in the cube, and returns how many of the run's batches now are. */
    public int finish(UUID run, int batch) {
        cube.insert("alm_work.batches", new NativeBlock(run, 1).integers("batch", row -> batch));
        return cube.query("SELECT uniqExact(batch) FROM alm_work.batches WHERE run_id = ?", run, row -> row.getInt(1))
                .get(0);
    }

    /** Forgets a run that has completed. */
    public void clear(UUID run) {
        TABLES.forEach(table -> cube.dropRun(table, run));
    }

    private Optional<byte[]> otherHalf(UUID run, int batch, Side side) {
        byte[] message = cube.download(
                OTHER_HALF,
                Map.of("run", run.toString(), "batch", batch, "side", side.name()),
                ClickHouseFormat.RawBLOB,
                InputStream::readAllBytes);
        return message.length == 0 ? Optional.empty() : Optional.of(message);
    }
}
