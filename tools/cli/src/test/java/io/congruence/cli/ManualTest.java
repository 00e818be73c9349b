package io.congruence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on bonds, flows and frontiers print what the manual quotes. */
class ManualTest {
    private static final Path EXAMPLES = Command.ROOT.resolve("examples/bonds");

    @Test
    void theManualsCommandsPrintTheFiguresThatItQuotes(@TempDir Path folder) throws IOException {
        Command command = new Command(folder.resolve("home"));
        List<String> blocks = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Command.ROOT.resolve("docs/bonds.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).hasSizeGreaterThanOrEqualTo(6);
        for (String block : blocks) {
            String[] arguments = block.lines()
                    .findFirst()
                    .orElseThrow()
                    .replace("$ alm ", "")
                    .split(" ", -1);
            String out = command.alm(Stream.of(arguments)
                            .map(word -> word.endsWith(".csv")
                                    ? EXAMPLES.resolve(word).toString()
                                    : word)
                            .toArray(String[]::new))
                    .succeeded()
                    .out();
            assertThat(out.replaceAll(" +", " "))
                    .contains(block.lines()
                            .skip(1)
                            .map(line -> line.replaceAll(" +", " "))
                            .toList());
        }
        assertThat(command.home()).doesNotExist();
    }
}
