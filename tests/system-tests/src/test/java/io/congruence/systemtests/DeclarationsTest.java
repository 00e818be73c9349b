package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.testsupport.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No test finds its own way to the shared folder or an optional program: only {@code Needed} checks declarations. */
class DeclarationsTest {
    private static final String PROGRAMS = Stream.of(Program.values())
            .flatMap(program -> program.names().stream())
            .collect(Collectors.joining("|"));
    private static final Pattern DIRECT =
            Pattern.compile("alm\\.shared|\\.\\./shared|\\bassume(True|False|That)\\w*\\(|\"(/[\\w/]+/)?(python3?|"
                    + PROGRAMS + ")(\"| -)");

    /** This class, the tests of the rule itself, and the stack, which skips from a constructor on containers. */
    private static final List<String> EXEMPT = List.of("DeclarationsTest.java", "NeedsTest.java", "Platform.java");

    @Test
    void noTestReachesPastItsDeclaration() throws IOException {
        List<String> modules = Pattern.compile("<module>(.*)</module>")
                .matcher(Files.readString(Command.ROOT.resolve("pom.xml")))
                .results()
                .map(module -> module.group(1))
                .toList();
        List<Path> sources = new ArrayList<>();
        for (String module : modules) {
            Path tests = Command.ROOT.resolve(module).resolve("src/test/java");
            if (Files.isDirectory(tests)) {
                try (Stream<Path> files = Files.walk(tests)) {
                    files.filter(Files::isRegularFile)
                            .filter(file -> !EXEMPT.contains(file.getFileName().toString()))
                            .forEach(sources::add);
                }
            }
        }
        assertThat(sources)
                .hasSizeGreaterThan(50)
                .allSatisfy(file -> assertThat(Files.readAllLines(file))
                        .filteredOn(DIRECT.asPredicate())
                        .as("%s should use @Needs and Needed", file)
                        .isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Path.of(System.getProperty(\"alm.shared\"))",
                "ROOT.resolve(\"../shared/data\")",
                "new ProcessBuilder(\"curl\", address)",
                "List.of(\"sh\", \"-c\", \"/usr/bin/python3 -c pass\")",
                "assumeTrue(available);"
            })
    void theRuleRecognisesEachWayPast(String line) {
        assertThat(line).containsPattern(DIRECT);
    }
}
