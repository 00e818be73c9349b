package io.congruence.engine.balance;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.study.Strategy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class RankingTest {
    private static Ranking.Candidate candidate(int id, double bonds, double hedge, double reward, double risk) {
        return new Ranking.Candidate(
                new Strategy(
                        id,
                        Map.of("bonds", bonds, "equities", 1 - bonds),
                        hedge,
                        OptionalDouble.empty(),
                        Optional.empty()),
                reward,
                risk);
    }

    @Test
    void aStrategyIsEfficientIfItRewardsMoreThanEveryLessRiskyOne() {
        // The figures of portfolios 1 and 2 in Gagné's tables 5.3, 5.1 and 5.2.
        Ranking ranking = Ranking.of(List.of(
                candidate(0, 0.70, 0, 0.46, 11.84), candidate(1, 0.65, 0, 0.66, 12.16),
                candidate(2, 0.70, 0.5, 0.41, 11.66), candidate(3, 0.65, 0.5, 0.60, 11.97),
                candidate(4, 0.70, 1, 0.40, 13.60), candidate(5, 0.65, 1, 0.59, 13.86)));
        assertThat(ranking.efficient()).containsExactlyInAnyOrder(0, 1, 2, 3);
        assertThat(ranking.leastRisky()).containsExactlyInAnyOrder(2, 3);
    }

    @Test
    void ofEqualStrategiesTheLeastHedgedIsChosen() {
        Ranking ranking = Ranking.of(List.of(candidate(0, 0.7, 0.1, 1, 5), candidate(1, 0.7, 0, 1, 5)));
        assertThat(ranking.efficient()).containsExactly(1);
        assertThat(ranking.leastRisky()).containsExactly(1);
    }
}
