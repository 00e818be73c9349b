package io.congruence.formats.statics;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.yaml.Setting;
import io.congruence.testsupport.Needed;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Poses a calculation as the commands and routes do, on files held in memory. */
final class Calculation {
    private Calculation() {}

    /** Takes options as YAML, then each file's name and text. Studies are those of the examples. */
    static Request of(String options, String... files) {
        return of(options, name -> new InputFile(name, files[List.of(files).indexOf(name) + 1].getBytes(UTF_8)));
    }

    /** With the files of a shared folder that the test has declared. */
    static Request inShared(String folder, String options) {
        return of(options, name -> InputFile.read(Needed.file(folder + "/" + name)));
    }

    static Request of(String options, Function<String, InputFile> files) {
        Problems problems = new Problems();
        return new Request(
                Setting.document("options", "{" + options + "}", List.of(), problems),
                key -> key,
                files,
                (path, set) -> Examples.read(path.replace(".yaml", ""), set.toArray(String[]::new)),
                problems);
    }

    /** The request's warnings so far, one to a line. */
    static String warnings(Request request) {
        return request.problems().warnings().stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }
}
