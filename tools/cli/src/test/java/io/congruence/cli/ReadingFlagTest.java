package io.congruence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.testsupport.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingFlagTest {
    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void theReadingOfEveryFileJoinsTheJson() throws IOException {
        String table = file("t.csv", "Synthetic\n\nAge,Men,,Age,Women\n59,0.1,,60,0.25\n60,0.5,,61,1\n61,1,,,\n");
        JsonNode result = new Command(folder.resolve("home"))
                .json(
                        "annuities",
                        file("m.csv", "name,sex,age,pension\nX,F,60,100\n"),
                        "--male",
                        table,
                        "--female",
                        table,
                        "--male-table",
                        "men",
                        "--female-table",
                        "women",
                        "--date",
                        "2025-12-31",
                        "--interest",
                        "0%",
                        "--show-reading");
        assertThat(result.path("total").asDouble()).isEqualTo(175);
        assertThat(result.at("/reading/1/lines").asText()).isEqualTo("4-5");
        assertThat(result.at("/reading/1/columns").findValuesAsText("column")).containsExactly("D", "E");
        assertThat(result.at("/reading/2/leftOut/0").asText()).isEqualTo("column A \"name\"");
    }

    @Test
    void aRefusalStillShowsWhatWasRead() throws IOException {
        Subprocess ended = new Command(folder.resolve("home"))
                .alm(
                        "members",
                        file("m.csv", "Census\nsex,age,pension\nF,sixty,100\n"),
                        "--date",
                        "2025-12-31",
                        "--show-reading");
        assertThat(ended.err()).contains("text above the table, on line 1", "\"sixty\" is not a number");
    }
}
