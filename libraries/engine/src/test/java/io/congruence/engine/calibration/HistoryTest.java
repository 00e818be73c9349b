package io.congruence.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Histories that are aligned, and one that no model fits. */
class HistoryTest {
    @Test
    void ratesThatOnlyRiseHaveNoFit() {
        double[] rising = IntStream.range(0, 120)
                .mapToDouble(t -> 0.01 * Math.exp(0.02 * t + 0.002 * Math.sin(t * t)))
                .toArray();
        assertThatThrownBy(() -> CirFit.of(rising, 1.0 / 12, true))
                .isInstanceOf(NoFit.class)
                .hasMessageContaining("does not converge");
    }

    @Test
    void seriesAreAlignedOnThePeriodsThatTheyShare() {
        History monthly = new History(
                YearMonth.of(2001, 2),
                1,
                IntStream.rangeClosed(1, 15).mapToObj(t -> (double) t).toList());
        History yearly = new History(YearMonth.of(2000, 12), 12, List.of(5.0, 7.0));
        assertThat(History.inCommon(List.of(monthly, yearly), 1))
                .extracting(History::values)
                .containsExactly(List.of(90.0), List.of(7.0));
    }
}
