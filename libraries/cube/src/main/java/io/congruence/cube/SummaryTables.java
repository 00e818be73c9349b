package io.congruence.cube;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.engine.balance.Distribution;
import io.congruence.engine.balance.Ranking;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.balance.Summary;
import io.congruence.engine.model.Model;
import io.congruence.engine.savings.Generation;
import io.congruence.engine.study.GlidePath;
import io.congruence.engine.study.Strategy;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.UUID;

/** The rows behind {@code alm.summaries}, {@code alm.averages}, {@code alm.strategies} and {@code alm.paths}. */
@Singleton
public class SummaryTables {
    private final Cube cube;

    private record Line(Summary.Key key, int year, Distribution statistics) {}

    @Inject
    SummaryTables(Cube cube) {
        this.cube = cube;
    }

    public void insert(UUID run, Summary summary) {
        List<Line> yearly = new ArrayList<>();
        List<Line> averages = new ArrayList<>();
        summary.yearly().forEach((key, years) -> {
            years.forEach((year, statistics) -> yearly.add(new Line(key, year, statistics)));
            summary.average(key).ifPresent(statistics -> averages.add(new Line(key, 0, statistics)));
        });
        cube.insert(
                "alm_store.summaries",
                block(run, yearly).integers("year", row -> yearly.get(row).year()));
        cube.insert("alm_store.averages", block(run, averages));
    }

    private static NativeBlock block(UUID run, List<Line> lines) {
        NativeBlock block = new NativeBlock(run, lines.size())
                .integers("strategy", row -> lines.get(row).key().strategy())
                .strings(
                        "measure",
                        row -> lines.get(row).key().measure().column().getBytes(UTF_8));
        for (Statistic statistic : Statistic.values()) {
            block.numbers(statistic.column(), row -> lines.get(row).statistics().get(statistic));
        }
        return block;
    }

    /** Takes, by strategy id, the share of the liability's rate risk that is offset at the start. */
    public void insertStrategies(UUID run, Model study, Ranking ranking, List<OptionalDouble> rateRiskHedged) {
        List<Generation> generations = study.generations();
        if (!generations.isEmpty()) {
            cube.insert(
                    "alm_store.generations",
                    new NativeBlock(run, generations.size())
                            .integers("generation", row -> row)
                            .integers("opened", row -> generations.get(row).year())
                            .integers("matures", row -> generations.get(row).maturity())
                            .integers("first_year", row -> study.firstYear())
                            .numbers(
                                    "guaranteed_rate",
                                    row -> generations.get(row).guaranteedRate())
                            .numbers("profit_share", row -> generations.get(row).profitShare()));
        }
        List<String> paths = study.simulation().pathNames();
        if (!paths.isEmpty()) {
            cube.insert(
                    "alm_store.paths",
                    new NativeBlock(run, paths.size())
                            .integers("scenario", row -> row)
                            .strings("name", row -> paths.get(row).getBytes(UTF_8)));
        }
        List<Strategy> strategies = study.strategies();
        cube.insert(
                "alm_store.strategies",
                new NativeBlock(run, strategies.size())
                        .integers("strategy", row -> strategies.get(row).id())
                        .maps("weights", row -> strategies.get(row).weights())
                        .maps("limit_breaches", row -> study.breaches(strategies.get(row)))
                        .strings(
                                "glide_path",
                                row -> strategies
                                        .get(row)
                                        .glidePath()
                                        .map(GlidePath::name)
                                        .orElse("")
                                        .getBytes(UTF_8))
                        .numbers("hedge_ratio", row -> strategies.get(row).hedgeRatio())
                        .runs(
                                "contribution_rate",
                                1,
                                row -> strategies.get(row).contributionRate().isPresent(),
                                row -> new double[] {
                                    strategies.get(row).contributionRate().orElse(0)
                                })
                        .flags("current", row -> strategies.get(row).current())
                        .runs(
                                "rate_risk_hedged",
                                1,
                                row -> rateRiskHedged.get(row).isPresent(),
                                row -> new double[] {rateRiskHedged.get(row).orElse(0)})
                        .flags(
                                "efficient",
                                row -> ranking.efficient()
                                        .contains(strategies.get(row).id()))
                        .flags(
                                "least_risky",
                                row -> ranking.leastRisky()
                                        .contains(strategies.get(row).id())));
    }
}
