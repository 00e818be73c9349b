package io.congruence.formats.members;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlausibilityTest {
    @Test
    void theMedianIsThatOfTheSortedAmounts() {
        Random random = new Random(1);
        for (int size = 1; size < 200; size++) {
            double[] amounts =
                    random.doubles(size).map(u -> Math.ceil(Math.exp(12 * u))).toArray();
            assertThat(Plausibility.lowerMedian(amounts))
                    .isEqualTo(Arrays.stream(amounts).sorted().toArray()[(size - 1) / 2]);
        }
    }
}
