package io.congruence.cli;

import io.congruence.cli.runs.Server;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.CheckedSet;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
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

    @Mixin
    ReadingFlag showReading;

    /**
     * Checks the study and its files, and prints its warnings. A published scenario set that it reuses is looked up on
     * ALM_SERVER, or else on the local stack.
     */
    public Checked read() {
        return read(new Server());
    }

    public Checked read(Server server) {
        Checked checked = StudyReader.readAny(source(server));
        Terminal.warn(checked.warnings());
        return checked;
    }

    /** Checks a file that need hold only scenarios, with no plan or book, and prints its warnings. */
    public CheckedSet readScenarios() {
        CheckedSet checked = StudyReader.readScenarios(source(new Server()));
        Terminal.warn(checked.warnings());
        return checked;
    }

    public StudySource source(Server server) {
        return StudySource.of(file, overrides).withPublishedSets(server::headOf);
    }
}
