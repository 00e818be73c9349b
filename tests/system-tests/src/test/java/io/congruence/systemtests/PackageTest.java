package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive and the libraries, away from the checkout. */
class PackageTest {
    private static final String VERSION = "0.2.0";

    @TempDir
    Path folder;

    private Command.Result shell(String script, Map<String, String> environment) {
        return new Command(folder.resolve("a home"), environment).program(List.of("bash", "-ec", script));
    }

    /** Root would pass over the permissions, so it hands the work to nobody. */
    @Test
    void theArchiveFollowsTheReadmeAndTheTutorialFromAReadOnlyFolderWithSpaces() throws IOException {
        Map<String, String> places = Map.of(
                "ARCHIVE",
                Command.ROOT
                        .resolve("tools/distribution/target/congruence-" + VERSION + ".tar")
                        .toString(),
                "INSTALLED",
                folder.resolve("Program Files").toString());
        boolean root = System.getProperty("user.name").equals("root");
        shell("""
                mkdir -p "$INSTALLED" work cache "a home"
                tar -xf "$ARCHIVE" -C "$INSTALLED" --strip-components 1
                chmod -R a-w "$INSTALLED"
                chmod a+rx .
                """, places).succeeded();
        Map<String, String> user = new HashMap<>(places);
        user.put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        // A download that an earlier test has made is used again.
        shell(
                        "cp -r \"${XDG_CACHE_HOME:-$HOME/.cache}/congruence\" cache || true"
                                + (root ? "; chown -R nobody work cache 'a home'" : ""),
                        places)
                .succeeded();
        Function<String, Command.Result> typed = commands -> {
            user.put("COMMANDS", "PATH=$INSTALLED/bin:$PATH; HOME=$PWD/work; cd work; " + commands);
            return shell(
                    (root ? "setpriv --reuid=nobody --regid=nogroup --clear-groups " : "") + "bash -ec \"$COMMANDS\"",
                    user);
        };
        try {
            String mainJob = blocks("README.md").get(0).lines().findFirst().orElseThrow();
            String report = typed.apply("cd \"$INSTALLED\"; " + mainJob.replace("./alm", "alm"))
                    .succeeded()
                    .out();
            assertThat(report)
                    .contains(Files.readAllLines(Command.ROOT.resolve("README.md")).stream()
                            .filter(line -> line.startsWith("Recommended:"))
                            .findFirst()
                            .orElseThrow());
            try (InputStream page = URI.create(
                            report.replaceFirst("(?s).*Dashboard: (http://[^/]+).*", "$1/assets/app.js"))
                    .toURL()
                    .openStream()) {
                assertThat(page.readAllBytes()).asString().contains("Reward against risk");
            }
            assertThat(typed.apply(blocks("README.md").get(1).replace("./alm", "alm"))
                            .succeeded()
                            .out())
                    .contains("no problems", "Recommended");
            assertThat(typed.apply(String.join("", blocks("docs/tutorial.md")))
                            .succeeded()
                            .out())
                    .contains("Recommended", "Wrote board.xlsx");
            assertThat(typed.apply(
                                    "alm --version; source \"$INSTALLED/share/completions/alm.bash\"; complete -p alm; cat \"$INSTALLED\"/share/notices/*.*")
                            .succeeded()
                            .out())
                    .contains(
                            "Congruence " + VERSION,
                            "_complete_alm",
                            "org.apache.kafka:kafka_2.13",
                            "pkg:maven/org.ojalgo",
                            "pkg:npm/echarts");
        } finally {
            typed.apply("alm down; chmod -R u+w ../cache").succeeded();
            shell("chmod -R u+w \"$INSTALLED\"", places);
        }
    }

    private static List<String> blocks(String page) throws IOException {
        return Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Command.ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void aMissingJdkAFailedDownloadAndAnUnsupportedPlatformEachGetOneSentence() throws IOException {
        Path npm = Files.writeString(folder.resolve("npm"), "#!/bin/sh\necho 'npm error network is down'; exit 1\n");
        assertThat(npm.toFile().setExecutable(true)).isTrue();
        Map<Map<String, String>, String> causes = Map.of(
                Map.of("JAVA_HOME", folder.toString()),
                "a JDK of version 17 or later is needed",
                Map.of("JDK_JAVA_OPTIONS", "-Dos.arch=riscv64"),
                "this is Linux on riscv64",
                Map.of(
                        "XDG_CACHE_HOME",
                        folder.resolve("empty").toString(),
                        "PATH",
                        folder + ":" + System.getenv("PATH")),
                "ClickHouse could not be downloaded");
        causes.forEach((environment, cause) -> {
            Command.Result result = new Command(folder.resolve("home"), environment).alm("up");
            new Command(folder.resolve("home")).alm("down").succeeded();
            assertThat(result.status()).isEqualTo(1);
            assertThat(result.err().lines().reduce((before, last) -> last).orElseThrow())
                    .startsWith("alm: ")
                    .contains(cause);
        });
    }

    /** 13.5498 is the Society of Actuaries' figure for that model. The user's own repository is read, and not written. */
    @Test
    void aProjectOutsideCompilesAgainstTheEngineAndValuesAnAnnuity() throws IOException {
        String known = Path.of(System.getProperty("localRepository")).toUri().toString();
        Files.writeString(
                folder.resolve("settings.xml"),
                "<settings><mirrors><mirror><id>known</id><mirrorOf>*</mirrorOf><url>" + known
                        + "</url></mirror></mirrors></settings>");
        String value = shell(
                        """
                mkdir -p repository/io/congruence/{congruence,engine}/$VERSION
                cp "$ROOT/pom.xml" repository/io/congruence/congruence/$VERSION/congruence-$VERSION.pom
                cp "$ROOT/libraries/engine/pom.xml" repository/io/congruence/engine/$VERSION/engine-$VERSION.pom
                cp "$ROOT"/libraries/engine/target/engine-$VERSION.jar repository/io/congruence/engine/$VERSION/
                cp -r "$ROOT/examples/annuity" .
                "$MAVEN/bin/mvn" --quiet --batch-mode --settings settings.xml -Dmaven.repo.local=repository --file annuity compile exec:java
                """,
                        Map.of(
                                "ROOT",
                                Command.ROOT.toString(),
                                "VERSION",
                                VERSION,
                                "MAVEN",
                                System.getProperty("alm.maven")))
                .succeeded()
                .out();
        assertThat(Double.parseDouble(value.replaceFirst("(?s).*?(13\\.\\d+).*", "$1")))
                .isCloseTo(13.5498, within(5e-5));
        Stream.of("engine", "formats", "contracts")
                .forEach(module -> Stream.of("sources", "javadoc")
                        .forEach(kind -> assertThat(Command.ROOT.resolve("libraries/" + module + "/target/" + module
                                        + "-" + VERSION + "-" + kind + ".jar"))
                                .isNotEmptyFile()));
    }
}
