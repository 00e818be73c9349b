package io.congruence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class HelpTest {
    private static String printedBy(String... arguments) {
        StringWriter out = new StringWriter();
        assertThat(new CommandLine(new Alm())
                        .setOut(new PrintWriter(out))
                        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                        .execute(arguments))
                .isZero();
        return out.toString();
    }

    @Test
    void everyCommandHasHelp() {
        List<String> names = Pattern.compile("(?m)^  ([a-z][a-z-]+) ")
                .matcher(printedBy("--help"))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(names)
                .contains("run", "scenarios", "env")
                .allSatisfy(name -> assertThat(printedBy(name, "--help")).startsWith("Usage: alm " + name));
    }
}
