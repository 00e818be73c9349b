package io.congruence.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.opentelemetry.context.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class TracesTest {
    @Test
    void aResumedTraceIsPassedOnUntilItsScopeEnds() {
        String parent = "00-" + "12".repeat(16) + "-" + "34".repeat(8) + "-01";
        try (Scope unused = Traces.resume(parent)) {
            assertThat(Traces.current()).isEqualTo(parent);
        }
        assertThat(Traces.current()).isNull();
    }

    @ParameterizedTest
    @NullSource
    @ValueSource(strings = {"", "not a header"})
    void aMissingOrDamagedHeaderStartsNoTrace(String parent) {
        try (Scope unused = Traces.resume(parent)) {
            assertThat(Traces.current()).isNull();
        }
    }
}
