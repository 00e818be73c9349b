package io.congruence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The schedule of a savings book, from the command. */
class ScheduleCommandTest {
    private static final Path STUDY = Command.ROOT.resolve("examples/french-savings/study.yaml");

    @Test
    void theScheduleIsLamsAsJsonAndAsTables(@TempDir Path folder) {
        Command command = new Command(folder.resolve("home"));
        String file = Command.ROOT.resolve("examples/lam/schedule.yaml").toString();
        assertThat(command.json("savings", "schedule", file)
                        .requiredAt("/surrenders/2/amount")
                        .asDouble())
                .isCloseTo(1110.22, within(0.02));
        assertThat(command.alm("savings", "schedule", file).succeeded().out()).contains("838.00", "1,923.36", "562.00");
        assertThat(command.alm("value", STUDY.toString()).err()).contains("needs a pension study");
    }
}
