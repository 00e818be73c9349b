package io.congruence.aggregator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.engine.study.Strategy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrategySlicesTest {
    private static List<Strategy> strategies(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> new Strategy(id, Map.of("cash", 1.0), 0, OptionalDouble.empty(), Optional.empty()))
                .toList();
    }

    @Test
    void everyStrategyIsInOneSliceAndTheResultsKeepTheirOrder() {
        List<List<Integer>> ids = StrategySlices.map(
                strategies(7), 3, slice -> slice.stream().map(Strategy::id).toList());

        assertThat(ids).containsExactly(List.of(0, 1, 2), List.of(3, 4, 5), List.of(6));
    }

    @Test
    void aFailureIsThrownAsItIsOnceEveryOtherSliceHasEnded() {
        IllegalStateException failure = new IllegalStateException("the first slice");
        AtomicInteger ended = new AtomicInteger();

        assertThatThrownBy(() -> StrategySlices.map(strategies(500), 1, slice -> {
                    if (slice.get(0).id() == 0) {
                        throw failure;
                    }
                    return ended.incrementAndGet();
                }))
                .isSameAs(failure);
        assertThat(ended).hasValue(499);
    }
}
