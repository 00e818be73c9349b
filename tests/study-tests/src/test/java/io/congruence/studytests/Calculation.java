package io.congruence.studytests;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.engine.bonds.Bond;
import io.congruence.engine.bonds.Flow;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.statics.Request;
import io.congruence.formats.yaml.Setting;
import java.util.List;
import java.util.stream.IntStream;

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

    static Bond bond(double coupon, double years, double price) {
        return new Bond.Terms(coupon + "% " + years, coupon, 1, price, Double.POSITIVE_INFINITY).dueIn(years);
    }

    /** At the ends of years 1, 2 and so on. */
    static List<Flow> yearly(double... amounts) {
        return IntStream.range(0, amounts.length)
                .mapToObj(k -> new Flow(k + 1, amounts[k]))
                .toList();
    }
}
