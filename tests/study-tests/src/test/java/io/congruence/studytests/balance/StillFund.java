package io.congruence.studytests.balance;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.BalanceSheet;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.liability.Layer;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.liability.Part;
import io.congruence.engine.study.Study;
import io.congruence.formats.fixtures.SmallPlan;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Four years of liabilities that stand still: funding 1,000 with a duration of 12, service cost 30, and payroll 100, of which members pay 5.4. Interest is 7% for funding and 5% for solvency. Assets earn nothing and no benefit is paid, so they grow by the contributions alone. Bonds have a duration of 10, and the swap one of 20.
 */
final class StillFund {
    private static final int YEARS = 4;

    private StillFund() {}

    /** The first strategy, which holds cash unless it is overridden. */
    static Outcomes project(double solvency, Stream<String> overrides) {
        Stream<String> settings = Stream.of(
                "assets.fundingRatio=null",
                "assets.expenses=0",
                "assumptions.funding.interest=7%",
                "strategies={mixes: {cash: 100%}}");
        Study study = SmallPlan.read(Stream.concat(settings, overrides).toArray(String[]::new))
                .study();
        Map<Series, Double> levels = Map.of(
                Series.SERVICE_COST,
                30.0,
                Series.PAYROLL,
                100.0,
                Series.MEMBER_CONTRIBUTIONS,
                5.4,
                Series.SOLVENCY_RATE,
                0.05,
                Series.PRICE_INDEX,
                1.0,
                Series.WAGE_INDEX,
                1.0);
        Map<Part, Double> parts = Map.of(
                Part.FUNDING,
                1000.0,
                Part.FUNDING_TIMED,
                12_000.0,
                Part.SOLVENCY,
                solvency,
                Part.SOLVENCY_TIMED,
                12 * solvency);
        double[][] rows = IntStream.rangeClosed(0, YEARS)
                .boxed()
                .flatMap(date -> Stream.of(Part.values()))
                .map(part -> new double[] {parts.getOrDefault(part, 0.0)})
                .toArray(double[][]::new);
        LiabilityStates liabilities = new LiabilityStates(
                series -> constant(levels.getOrDefault(series, 0.0)),
                List.of(new Layer(new Layer.Key(0, Layer.Key.NONE, Layer.Key.NONE), rows)));
        AssetStates market =
                new AssetStates(Map.of("cash", idle(0), "bonds", idle(10), "equities", idle(0)), Optional.of(idle(20)));
        return BalanceSheet.projection(study, liabilities, market, 0)
                .apply(study.strategies().get(0));
    }

    private static AssetStates.Instrument idle(double duration) {
        return new AssetStates.Instrument(constant(0), constant(0), constant(duration), List.of());
    }

    private static ByYear constant(double value) {
        return ByYear.ofFlat(Vectors.filled(YEARS + 1, value), YEARS, 1);
    }
}
