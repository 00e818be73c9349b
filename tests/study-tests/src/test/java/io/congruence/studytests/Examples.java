package io.congruence.studytests;

import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.nio.file.Path;
import java.util.List;

/** The studies that come with the product. */
final class Examples {
    static final Path FOLDER = Path.of(System.getProperty("alm.root"), "examples");

    private Examples() {}

    static CheckedStudy read(String name, String... overrides) {
        return StudyReader.read(StudySource.of(FOLDER.resolve(name).resolve("study.yaml"), List.of(overrides)));
    }
}
