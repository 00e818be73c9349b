package io.congruence.cube;

import com.clickhouse.data.ClickHouseFormat;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The rows behind {@code alm.outcomes} and {@code alm.liabilities}. */
@Singleton
public class OutcomeTable {
    private static final String SLICE = "SELECT strategy, year, scenario, "
            + Arrays.stream(Measure.values()).map(Measure::column).collect(Collectors.joining(", "))
            + """
             FROM alm_store.outcomes
            WHERE run_id = {run:UUID}
              AND strategy BETWEEN {firstStrategy:UInt32} AND {lastStrategy:UInt32}
              AND year BETWEEN {firstYear:UInt32} AND {lastYear:UInt32}
            """;

    private static final Set<Series> FLOWS = EnumSet.of(Series.BENEFITS, Series.LIABILITY_RETURN);

    private final Cube cube;

    @Inject
    OutcomeTable(Cube cube) {
        this.cube = cube;
    }

    public void insertLiabilities(UUID run, int firstScenario, LiabilityStates liabilities) {
        int scenarios = liabilities.scenarios();
        int dates = liabilities.years() + 1;
        NativeBlock states = new NativeBlock(run, dates * scenarios)
                .integers("year", row -> row / scenarios)
                .integers("scenario", row -> firstScenario + row % scenarios);
        for (Series series : Series.values()) {
            states.runs(
                    series.name().toLowerCase(Locale.ROOT),
                    scenarios,
                    year -> year > 0 || !FLOWS.contains(series),
                    year -> liabilities.at(series, year));
        }
        cube.insert("alm_store.liabilities", states);
    }

    /** Writes consecutive strategies in the table's own order, which saves the server a sort. */
    public void insert(UUID run, int firstStrategy, int firstScenario, List<Outcomes> byStrategy) {
        int scenarios = byStrategy.get(0).scenarios();
        int dates = byStrategy.get(0).years() + 1;

        NativeBlock block = new NativeBlock(run, byStrategy.size() * dates * scenarios)
                .integers("strategy", row -> firstStrategy + row / scenarios / dates)
                .integers("year", row -> row / scenarios % dates)
                .integers("scenario", row -> firstScenario + row % scenarios);
        for (Measure measure : Measure.values()) {
            block.runs(
                    measure.column(),
                    scenarios,
                    group -> byStrategy.get(group / dates).has(measure, group % dates),
                    group -> byStrategy.get(group / dates).at(measure, group % dates));
        }
        cube.insert("alm_store.outcomes", block);
    }

    /** Fills a slice. It needs neither FINAL nor an order, since each row has its own place. */
    public void read(UUID run, OutcomeSlice slice) {
        cube.download(SLICE, slice.bounds(run), ClickHouseFormat.Native, stream -> {
            NativeInput in = new NativeInput(stream);
            while (in.nextBlock()) {
                slice.add(in);
            }
            return slice;
        });
    }
}
