package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.clickhouse.data.ClickHouseFormat;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.model.Model;
import io.congruence.engine.study.Strategy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** The rows behind {@code alm.outcomes} and {@code alm.liabilities}. */
@Singleton
public class OutcomeTable {
    private static final String STRATEGIES =
            " WHERE run_id = {run:UUID} AND strategy BETWEEN {firstStrategy:UInt32} AND {lastStrategy:UInt32}";
    private static final String SLICE = STRATEGIES + " AND year BETWEEN {firstYear:UInt32} AND {lastYear:UInt32}";

    private final Cube cube;

    @Inject
    OutcomeTable(Cube cube) {
        this.cube = cube;
    }

    public void insertLiabilities(UUID run, Model study, int firstScenario, LiabilityStates liabilities) {
        int scenarios = liabilities.scenarios();
        int dates = liabilities.years() + 1;
        NativeBlock states = new NativeBlock(run, dates * scenarios)
                .integers("year", row -> row / scenarios)
                .integers("scenario", row -> firstScenario + row % scenarios);
        for (Series series : liabilities.series()) {
            states.runs(
                    series.name().toLowerCase(Locale.ROOT),
                    scenarios,
                    year -> year > 0 || !series.isFlow(),
                    year -> liabilities.at(series, year));
        }
        study.sharedLiabilities(liabilities)
                .forEach((owed, values) -> states.runs(
                        owed.name().toLowerCase(Locale.ROOT),
                        scenarios,
                        year -> year > 0 || !owed.isFlow(),
                        values::year));
        cube.insert("alm_store.liabilities", states);
    }

    /**
     * Writes consecutive strategies in the table's own order, which saves the server a sort.
     *
     * @return the measures that any of them has. The server fills the other columns with nulls
     */
    public Set<Measure> insert(UUID run, Model study, int firstStrategy, int firstScenario, List<Outcomes> byStrategy) {
        int scenarios = byStrategy.get(0).scenarios();
        int dates = byStrategy.get(0).years() + 1;

        NativeBlock block = new NativeBlock(run, byStrategy.size() * dates * scenarios)
                .integers("strategy", row -> firstStrategy + row / scenarios / dates)
                .integers("year", row -> row / scenarios % dates)
                .integers("scenario", row -> firstScenario + row % scenarios);
        Set<Measure> measures = EnumSet.noneOf(Measure.class);
        byStrategy.forEach(outcomes -> measures.addAll(outcomes.measures()));
        for (Measure measure : measures) {
            block.runsWithGaps(
                    measure.column(),
                    scenarios,
                    group -> byStrategy.get(group / dates).isComplete(measure, group % dates),
                    group -> byStrategy.get(group / dates).reported(measure, group % dates));
        }
        cube.insert(of(study.kind()), block);
        return measures;
    }

    /** The table of a kind of study. */
    static String of(String kind) {
        return "alm_store." + kind + "_outcomes";
    }

    /**
     * Throws unless the cube holds every row of these consecutive strategies. A bitmap counts the distinct rows, which
     * is quicker than removing duplicates with FINAL.
     */
    public void requireEveryRow(UUID run, Model study, List<Strategy> strategies) {
        int first = strategies.get(0).id();
        int years = study.simulation().years();
        int scenarios = study.simulation().scenarios();
        String found = cube.download(
                "SELECT groupBitmap(toUInt32(((strategy - {firstStrategy:UInt32}) * {dates:UInt32} + year) * {scenarios:UInt32} + scenario)) FROM "
                        + of(study.kind()) + STRATEGIES,
                Map.of(
                        "run",
                        run.toString(),
                        "firstStrategy",
                        first,
                        "lastStrategy",
                        first + strategies.size() - 1,
                        "dates",
                        years + 1,
                        "scenarios",
                        scenarios),
                ClickHouseFormat.TabSeparated,
                in -> new String(in.readAllBytes(), UTF_8).strip());
        OutcomeSlice.requireRows(Long.parseLong(found), strategies.size() * (years + 1L) * scenarios, first);
    }

    /**
     * Reads a slice's outcomes. The query needs neither FINAL nor ORDER BY, since the slice places each row by its key.
     */
    public void read(UUID run, Model study, OutcomeSlice slice) {
        String columns = slice.measures().stream()
                .map(measure -> ", " + measure.column())
                .collect(Collectors.joining());
        cube.download(
                "SELECT strategy, year, scenario" + columns + " FROM " + of(study.kind()) + SLICE,
                slice.bounds(run),
                ClickHouseFormat.Native,
                stream -> {
                    NativeInput in = new NativeInput(stream);
                    while (in.nextBlock()) {
                        slice.add(in);
                    }
                    return slice;
                });
    }
}
