package io.congruence.formats.study;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A study with the files that it names: what is sent to the gateway, stored there, and fetched by workers.
 *
 * @param study the YAML text
 * @param set KEY=VALUE overrides, applied in order
 * @param files by their paths as written in the study
 */
public record StudyPackage(String study, List<String> set, Map<String, byte[]> files) {

    static StudyPackage of(
            StudySource source, ScenarioInput scenarios, Map<String, InputFile> tables, Map<String, byte[]> members) {
        Map<String, byte[]> needed = new LinkedHashMap<>(scenarios.files().get());
        tables.forEach((path, file) -> needed.put(path, file.bytes()));
        needed.putAll(members);
        return new StudyPackage(source.text(), source.overrides(), needed);
    }

    /** Paths are only ever looked up in the package: reading it touches no disk and no network. */
    public StudySource source() {
        return new StudySource("study", study, set, path -> {
            byte[] bytes = files.get(path);
            if (bytes == null) {
                throw new BadInput(path, 0, "there is no such file among those sent with the study");
            }
            return new InputFile(path, bytes);
        });
    }
}
