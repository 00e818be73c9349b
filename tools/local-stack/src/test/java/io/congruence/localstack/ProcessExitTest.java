package io.congruence.localstack;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessExitTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "running, S, 0x400000, 40, false",
        "a kernel thread that has been given the pid, I, 0x200040, 1, false",
        "freeing its memory, R, 0x40040C, 1, true",
        "a zombie whose other threads hold the sockets, Z, 0x40840C, 2, true",
        "a zombie that only waits to be reaped, Z, 0x40840C, 1, false"
    })
    void anExitLastsUntilTheLastThreadHasEnded(String what, String state, long flags, int threads, boolean underWay) {
        String stat = "71 (a) Z (name) " + state + " 1 71 71 0 -1 " + flags + " 9 0 0 0 5 2 0 0 20 0 " + threads
                + " 0 8000 0 0\n";
        assertThat(ProcessExit.isUnderWay(stat)).as(what).isEqualTo(underWay);
    }

    @Test
    void neitherThisProcessNorAnUnknownOneIsExiting() {
        assertThat(ProcessExit.isUnderWay(ProcessHandle.current().pid())).isFalse();
        assertThat(ProcessExit.isUnderWay(Integer.MAX_VALUE)).isFalse();
    }
}
