package io.congruence.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.yaml.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads flags about a file as the study's keys of the same meaning, so that one reader checks both. */
public final class FileFlags {
    private static final String DOCUMENT = "the command line";

    private final Map<String, Object> keys = new LinkedHashMap<>();
    private final UnaryOperator<String> names;

    /** Takes the function that gives the flag for each key, for use in messages. */
    public FileFlags(UnaryOperator<String> names) {
        this.names = names;
    }

    /** Leaves out a flag that was not given. */
    public FileFlags with(String key, @Nullable Object value) {
        if (value != null) {
            keys.put(key, value);
        }
        return this;
    }

    /** The flag for a key: --day-count for dayCount. */
    public static String flagOf(String key) {
        return "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    public UnaryOperator<String> names() {
        return names;
    }

    public <T> T read(BiFunction<Setting, UnaryOperator<String>, T> reader) {
        return run((document, problems) -> reader.apply(document, names));
    }

    /**
     * Runs the work on the flags as a study section. Prints its warnings, and reports each problem under the flag that
     * the user typed instead of the study key.
     */
    public <T> T run(BiFunction<Setting, Problems, T> work) {
        Problems problems = new Problems();
        try {
            // JSON is YAML.
            Setting document = Setting.document(
                    DOCUMENT, new ObjectMapper().valueToTree(keys).toString(), List.of(), problems);
            T result = work.apply(document, problems);
            document.reportUnknownKeys();
            problems.refuseIfAny();
            return result;
        } catch (BadInput refusal) {
            throw new BadInput(refusal.problems().stream().map(this::ofFlag).toList());
        } finally {
            Terminal.warn(problems.warnings());
        }
    }

    private Problem ofFlag(Problem problem) {
        String[] path = problem.key().replaceFirst("\\.\\d+$", "").split("\\.", 2);
        return problem.file().equals(DOCUMENT)
                ? new Problem(
                        names.apply(path[0]),
                        0,
                        path.length > 1 ? path[1] : "",
                        problem.message().replace("this key is missing", "this is needed"))
                : problem;
    }
}
