package io.congruence.cli;

import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A study file and the changes made to it on the command line. */
public final class StudyArgument {
    @Parameters(index = "0", paramLabel = "STUDY.yaml", description = "The study file.")
    Path file;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key: a dotted path and a YAML value. null removes the key.")
    List<String> overrides = new ArrayList<>();

    public StudySource source() {
        return StudySource.of(file, overrides);
    }

    /** Checks the study whole, and prints its warnings. */
    public CheckedStudy read() {
        CheckedStudy checked = StudyReader.read(source());
        Terminal.warn(checked.warnings());
        return checked;
    }
}
