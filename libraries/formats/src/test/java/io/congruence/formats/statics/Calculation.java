package io.congruence.formats.statics;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.yaml.Setting;
import java.util.List;

/** Poses a calculation as the commands and routes do, on files held in memory. */
final class Calculation {
    private Calculation() {}

    /** Takes options as YAML, then each file's name and text. Studies are those of the examples. */
    static Request of(String options, String... files) {
        Problems problems = new Problems();
        return new Request(
                Setting.document("options", "{" + options + "}", List.of(), problems),
                key -> key,
                name -> new InputFile(name, files[List.of(files).indexOf(name) + 1].getBytes(UTF_8)),
                (path, set) -> Examples.read(path.replace(".yaml", ""), set.toArray(String[]::new)),
                problems);
    }
}
