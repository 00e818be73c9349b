package io.congruence.retry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RetryTest {
    private final AtomicInteger attempts = new AtomicInteger();

    private void failTwice(RuntimeException failure) {
        if (attempts.incrementAndGet() < 3) {
            throw failure;
        }
    }

    @Test
    void anOutageIsWaitedOut() {
        Retry.throughOutages("Work", () -> false, () -> failTwice(new Outage("A store", "it is down")));
        assertThat(attempts).hasValue(3);
    }

    @Test
    void aFaultIsNotTriedAgain() {
        assertThatThrownBy(() ->
                        Retry.throughOutages("Work", () -> false, () -> failTwice(new ArithmeticException("NaN"))))
                .hasMessage("NaN");
        assertThat(attempts).hasValue(1);
    }

    @Test
    void aServiceThatIsStoppingGivesUp() {
        assertThatThrownBy(() ->
                        Retry.throughOutages("Work", () -> true, () -> failTwice(new Outage("A store", "it is down"))))
                .isInstanceOf(Outage.class);
    }
}
