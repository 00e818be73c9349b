package io.congruence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTableTest {
    @Test
    void textIsAlignedLeftAndFiguresRightAndARowMayBeShort() {
        assertThat(new TextTable(1).row("Status", "Count").row("active", 1200).row("all"))
                .hasToString("Status  Count\nactive   1200\nall");
    }

    @Test
    void figuresAreRoundedHalfUpAndZeroHasNoSign() {
        assertThat(TextTable.money(1234567.125)).isEqualTo("1,234,567.13");
        assertThat(TextTable.money(-0.004)).isEqualTo("0.00");
        assertThat(TextTable.percent(-0.00001, 1)).isEqualTo("0.0%");
        assertThat(TextTable.percent(0.125, 0)).isEqualTo("13%");
        assertThat(TextTable.significant(0.000012345, 3)).isEqualTo("0.0000123");
    }

    @Test
    void aHeadCountShowsDecimalsOnlyIfItHasThem() {
        assertThat(TextTable.count(1000)).isEqualTo("1,000");
        assertThat(TextTable.count(3.5)).isEqualTo("3.50");
    }
}
