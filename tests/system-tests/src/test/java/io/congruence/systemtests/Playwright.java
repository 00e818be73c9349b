package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs the tests that are written in TypeScript, with the packages that the build of the dashboard installs. */
final class Playwright {
    private Playwright() {}

    /** Runs the tests of one file of dashboard/src/test. */
    static void run(Path home, String file, Map<String, String> environment) {
        Command.Result result = new Command(home, environment)
                .program(List.of(
                        "bash",
                        "-c",
                        "cd \"$0\" && npx --no-install playwright test \"$1\"",
                        Command.ROOT.resolve("libraries/dashboard").toString(),
                        file));
        assertThat(result.status()).as(result.out() + result.err()).isZero();
    }
}
