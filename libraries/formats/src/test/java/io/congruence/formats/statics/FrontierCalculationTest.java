package io.congruence.formats.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.optimisation.NoSolution;
import io.congruence.engine.study.Study;
import io.congruence.formats.fixtures.Examples;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Frontiers of a file of classes, and of a study. */
class FrontierCalculationTest {
    private static final String PAIR =
            "name,mean,volatility,a,b,liability\na,3%,5%,1,,\nb,7%,20%,0,1,\nliability,4%,10%,";

    private static double safestShare(String correlations, String options) {
        return FrontierCalculation.of(Calculation.of("classes: c, " + options, "c", PAIR + correlations + ",1"))
                .portfolios()
                .get(0)
                .weights()
                .get("b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void sharpeTintIsMarkowitzUnlessTheLiabilityIsCorrelated(String shortSales) {
        double markowitz = 0.0025 / 0.0425;
        assertThat(safestShare("0,0.5", "assetsOnly: true, shortSales: " + shortSales))
                .isCloseTo(markowitz, within(1e-8));
        assertThat(safestShare("0,0", "fundingRatio: 80%, shortSales: " + shortSales))
                .isCloseTo(markowitz, within(1e-8));
        assertThat(safestShare("0,0.5", "fundingRatio: 80%, shortSales: " + shortSales))
                .isCloseTo(markowitz + 0.5 * 0.2 * 0.1 / 0.8 / 0.0425, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"0.9,-0.9,0.9,indefinite: c", "1,0.5,0.5,singular: b"})
    void anUnusableMatrixIsNamed(String ab, String ac, String bc, String cause) {
        String file =
                "name,mean,volatility,a,b,c\na,3%,5%,1,,\nb,5%,9%," + ab + ",1,\nc,7%,20%," + ac + "," + bc + ",1";
        assertThatThrownBy(() -> FrontierCalculation.of(Calculation.of("classes: c", "c", file)))
                .isInstanceOf(NoSolution.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aStudyCanAskForMixesOnItsOwnFrontierWithinItsLimits() {
        FrontierCalculation.Result frontier = FrontierCalculation.of(
                Calculation.of("classes: swiss-cash-balance.yaml, points: 5, set: [simulation.scenarios=200]"));
        Study study = Examples.read(
                        "swiss-cash-balance",
                        "simulation.scenarios=200",
                        "strategies={frontier: {mixes: 5}, contributionRates: [14%]}")
                .study();
        assertThat(study.strategies()).hasSize(5);
        for (int n = 0; n < 5; n++) {
            Map<String, Double> mix = study.strategies().get(n).weights();
            frontier.portfolios()
                    .get(n)
                    .weights()
                    .forEach((name, weight) -> assertThat(mix.get(name)).isCloseTo(weight, within(1e-9)));
            assertThat(study.assets().limits())
                    .isNotEmpty()
                    .allSatisfy(limit -> assertThat(limit.counted().entrySet().stream()
                                    .mapToDouble(share -> share.getValue() * mix.get(share.getKey()))
                                    .sum())
                            .isLessThanOrEqualTo(limit.most() + 1e-11));
        }
    }
}
