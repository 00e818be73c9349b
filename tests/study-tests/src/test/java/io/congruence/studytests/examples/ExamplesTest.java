package io.congruence.studytests.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.BalanceSheet;
import io.congruence.engine.liability.OpeningValuation;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Strategy;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.study.CheckedStudy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    @Test
    void theReferenceStudyOpensAsGagnesPlanDoes() {
        CheckedStudy input = Examples.read("quebec-final-salary");
        assertThat(input.members()).hasSize(10_000);
        OpeningValuation all = OpeningValuation.of(input.study(), input.members());
        OpeningValuation inactive = OpeningValuation.of(
                input.study(),
                input.members().stream()
                        .filter(member -> member.status() != Status.ACTIVE)
                        .toList());
        double assets = input.study().assets().opening().value(all.fundingLiability());
        assertThat(assets / all.fundingLiability()).isCloseTo(1.05, within(1e-12));
        assertThat(BalanceSheet.solvencyRatio(input.study(), assets, all.solvencyLiability()))
                .isCloseTo(0.89, within(0.01));
        assertThat(all.solvencyDuration()).isCloseTo(14, within(0.5));
        assertThat(inactive.fundingLiability() / all.fundingLiability()).isCloseTo(0.465, within(0.01));
        assertThat(Examples.read("quebec-unindexed").study().assets().opening().value(0))
                .isCloseTo(assets, within(1.0));
    }

    @Test
    void theReferenceGridIsThatOfHerAnnexA() {
        List<Strategy> strategies = Examples.read("quebec-final-salary").study().strategies();
        assertThat(strategies).hasSize(189);
        // Her portfolio 96.
        assertThat(strategies.get(95))
                .isEqualTo(new Strategy(
                        95, Map.of("bonds", 0.55, "equities", 0.45), 0.5, OptionalDouble.empty(), Optional.empty()));
    }
}
