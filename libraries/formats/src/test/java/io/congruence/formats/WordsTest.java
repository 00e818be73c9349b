package io.congruence.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void aCountOfOneIsSingular() {
        assertThat(Words.runSize(1, 1, 1, " x ")).isEqualTo("1 strategy x 1 scenario x 1 year");
        assertThat(Words.runSize(2, 1500, 20, ", ")).isEqualTo("2 strategies, 1,500 scenarios, 20 years");
    }
}
