package io.congruence.studytests.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.ByYear;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Correlations;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.fixtures.SmallPlan;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Simulated equities against published percentiles. */
class WealthPercentilesTest {
    /**
     * The share of simulated wealth below each published percentile must be that percentile, within four standard errors
     * and the figures' own accuracy (three decimals, and 0.06%). Over the 66, a false alarm for under one seed in 200.
     */
    @Test
    @Needs(files = {"data/market/aaa_c3p2_rsln2_params.csv", "data/market/aaa_c3p2_wealth_ratios.csv"})
    void regimeSwitchingEquitiesGiveTheAcademysWealthPercentiles() throws IOException {
        List<String[]> sets = rows("data/market/aaa_c3p2_rsln2_params.csv");
        List<String[]> points = rows("data/market/aaa_c3p2_wealth_ratios.csv");
        assertThat(sets.size() * points.size()).isEqualTo(66);
        int count = 40_000;
        for (int set = 0; set < sets.size(); set++) {
            Object[] parameters = sets.get(set);
            Economy full = (Economy) SmallPlan.read(String.format(
                            "economy.equities.world={mu1: %2$s, sigma1: %3$s, p12: %4$s, mu2: %5$s, sigma2: %6$s, p21: %7$s}",
                            parameters))
                    .study()
                    .economy();
            Economy economy = new Economy(
                    full.rates(),
                    List.of(),
                    full.inflation(),
                    full.wages(),
                    full.equities(),
                    List.of(),
                    Correlations.NONE);
            Simulation simulation =
                    new Simulation(count, 20, 2005, OptionalInt.empty(), Simulation.Mode.EVERY_YEAR, List.of());
            ByYear wealth =
                    new ScenarioModel(economy, simulation).generate(0, count).equity("world");
            for (String[] point : points) {
                double share = Double.parseDouble(point[1]) / 100;
                double error = 4 * Math.sqrt(share * (1 - share) / count);
                double[] sorted = Arrays.stream(wealth.year(Integer.parseInt(point[0])))
                        .sorted()
                        .toArray();
                assertThat(Double.parseDouble(point[3 + set]))
                        .isBetween(
                                sorted[(int) (count * (share - error))] * 0.9994 - 0.0005,
                                sorted[(int) (count * (share + error))] * 1.0006 + 0.0005);
            }
        }
    }

    private static List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(Needed.file(name)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }
}
