package io.congruence.cli.calculations;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.congruence.cli.Output;
import io.congruence.cli.StudyArgument;
import io.congruence.cli.TextTable;
import io.congruence.cli.runs.Server;
import io.congruence.engine.model.Model;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.study.Convention;
import io.congruence.formats.study.Law;
import io.congruence.formats.study.Outline;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code alm check}. */
@Command(name = "check", description = "Check a study and its files, listing every problem at once.")
public final class CheckCommand implements Callable<Integer> {
    @Mixin
    StudyArgument study;

    @Mixin
    Output output;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record StudySize(
            String name,
            String kind,
            @Nullable Double members,
            @Nullable Integer generations,
            int strategies,
            int scenarios,
            int years,
            long rows,
            List<Law> laws,
            List<Convention> conventions,
            List<String> warnings) {}

    @Override
    public Integer call() throws IOException {
        Checked checked = study.read();
        Model model = checked.model();
        Simulation simulation = model.simulation();
        int strategies = model.strategies().size();
        Double members = checked instanceof CheckedStudy plan
                ? plan.members().stream().mapToDouble(Member::count).sum()
                : null;
        StudySize size = new StudySize(
                model.name(),
                model.kind(),
                members,
                members == null ? model.generations().size() : null,
                strategies,
                simulation.scenarios(),
                simulation.years(),
                (long) strategies * simulation.scenarios() * (simulation.years() + 1),
                checked.laws(),
                new Outline(study.source(new Server())).conventions(model),
                checked.warnings().stream().map(Problem::toString).toList());
        output.print(
                size,
                () -> String.format(
                                Locale.ROOT,
                                "%s: no problems.\n%s; %s make %,d rows.",
                                size.name(),
                                members == null
                                        ? Words.counted(
                                                Objects.requireNonNull(size.generations()), "generation", "generations")
                                        : TextTable.count(members) + (members == 1 ? " member" : " members"),
                                Words.runSize(strategies, size.scenarios(), size.years(), " x "),
                                size.rows())
                        + size.laws().stream()
                                .map(law -> "\nLegal figures: " + law.name() + ", as of " + law.asOf() + " ("
                                        + law.source() + ").")
                                .collect(Collectors.joining())
                        + conventions(size.conventions()));
        return 0;
    }

    private static String conventions(List<Convention> touching) {
        return touching.isEmpty()
                ? ""
                : touching.stream()
                        .map(one -> "\n  " + one.key() + ": " + one.versionOne() + ". In version 2 " + one.versionTwo()
                                + ".")
                        .collect(Collectors.joining(
                                "",
                                "\nThese conventions of version 1 touch the study. Write version: 2 to change them all, or set each key:",
                                ""));
    }
}
