package io.congruence.benchmarks;

import io.congruence.engine.liability.LiabilityProjection;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times the engine on every core: against NumPy, and with a million members against 100,000 to show how it scales. */
public final class Engine {
    private Engine() {}

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        Path reference = root.resolve("examples/quebec-final-salary/study.yaml");
        MonthlyPaths.measure(root, reference);
        RollForward.measure(root, reference);
        Timing tenth = members(reference, 100_000);
        members(reference, 1_000_000).printRatio(tenth, "at most 11, and under 10 s");
    }

    /** Reading the file is left out; MemberReading times that. */
    private static Timing members(Path reference, int count) throws IOException {
        Path file = Files.createTempFile("members", ".csv");
        try {
            Files.writeString(file, SyntheticMembers.quebecTimes(count / 10_000));
            CheckedStudy input = StudyReader.read(StudySource.of(reference, List.of("members=" + file)));
            Paths paths = input.scenarios().paths().generate(0, 1000);
            return Timing.of(2, 5, run -> new LiabilityProjection(input.study(), input.members()).value(paths))
                    .print(String.format(Locale.ROOT, "%,d members, projected and valued in 1,000 scenarios", count));
        } finally {
            Files.delete(file);
        }
    }
}
