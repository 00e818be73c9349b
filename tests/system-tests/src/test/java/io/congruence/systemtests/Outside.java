package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that some tests need. */
final class Outside {
    private Outside() {}

    /** The path of the first that is found. Skips the calling test if none is, unless the build requires them. */
    static String program(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(":", -1)).map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assertThat(found.isPresent() || !Boolean.getBoolean("alm.requireShared"))
                .as("%s is installed", names[0])
                .isTrue();
        assumeTrue(found.isPresent(), "needs " + names[0]);
        return found.orElseThrow().toString();
    }

    /** Runs the tests of one file of dashboard/src/test. */
    static void playwright(Path home, String file, Map<String, String> environment) {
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
