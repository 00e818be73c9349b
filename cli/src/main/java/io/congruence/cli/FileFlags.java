package io.congruence.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.yaml.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads flags about a file as the study's keys of the same meaning, so that one reader checks both. */
public final class FileFlags {
    private final Map<String, Object> keys = new LinkedHashMap<>();
    private final UnaryOperator<String> names;

    /** Takes the flag for each key. */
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

    public <T> T read(BiFunction<Setting, UnaryOperator<String>, T> reader) {
        Problems problems = new Problems();
        // JSON is YAML.
        Setting document =
                Setting.document("flags", new ObjectMapper().valueToTree(keys).toString(), List.of(), problems);
        T result = reader.apply(document, names);
        document.reportUnknownKeys();
        try {
            problems.refuseIfAny();
        } catch (BadInput refusal) {
            throw new BadInput(refusal.problems().stream()
                    .map(problem -> {
                        String[] path = problem.key().split("\\.", 2);
                        return new Problem(names.apply(path[0]), 0, path.length > 1 ? path[1] : "", problem.message());
                    })
                    .toList());
        }
        return result;
    }
}
