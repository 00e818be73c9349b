package io.congruence.cli.scenarios;

import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.StudyArgument;
import io.congruence.cli.Terminal;
import io.congruence.cli.TextTable;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.engine.validation.Validation;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.market.PointsFile;
import io.congruence.formats.scenarios.OwnLayout;
import io.congruence.formats.study.ScenarioInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alm scenarios validate}. */
@Command(
        name = "validate",
        description =
                "Compare a study's scenarios with theory and with calibration points. Exits with 1 if a test fails.")
final class ValidateCommand implements Callable<Integer> {
    private static final int FEWEST = 100;

    @Mixin
    StudyArgument study;

    @Option(
            names = "--file",
            paramLabel = "FILE.csv",
            description = "Test this set, as generate writes one, against the study's models.")
    @Nullable
    Path file;

    @Option(
            names = "--points",
            paramLabel = "FILE",
            description = "Calibration points: years, percentile, calibration_point.")
    @Nullable
    Path points;

    @Option(
            names = "--index",
            paramLabel = "NAME",
            description = "The index that the points are for, if there are several.")
    @Nullable
    String index;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        ScenarioInput input = study.readScenarios().scenarios();
        Simulation simulation = input.simulation();
        Optional<Economy> economy = input.source().models();
        if (simulation.mode() != Simulation.Mode.EVERY_YEAR || simulation.scenarios() < FEWEST) {
            throw Failure.badInput("only " + FEWEST + " scenarios or more that are drawn every year can be validated");
        }
        if (economy.isEmpty() && (points == null || file != null)) {
            throw Failure.badInput("an imported set has no models to be compared with; give --points alone");
        }
        Problems problems = new Problems();
        List<Validation.Point> wanted = points(input, problems);
        PathSource paths = file == null
                ? input.paths()
                : OwnLayout.like(InputFile.read(file), input.paths().generate(0, 1), simulation.scenarios(), problems);
        Terminal.warn(problems.warnings());
        Validation result = Validation.of(paths, simulation, economy, wanted);
        output.print(result, () -> text(result));
        if (!result.passed()) {
            throw Failure.other(
                    result.tests().stream().filter(test -> !test.passed()).count() + " of "
                            + result.tests().size() + " tests failed");
        }
        return 0;
    }

    private List<Validation.Point> points(ScenarioInput input, Problems problems) {
        if (points == null) {
            if (index != null) {
                throw Failure.badInput("--index has no effect without --points");
            }
            return List.of();
        }
        if (input.simulation().sampling().riskNeutral()) {
            throw Failure.badInput("--points is for real-world sets, and this one is risk-neutral");
        }
        List<String> equities = input.source().equityNames();
        List<String> names = Stream.concat(equities.stream(), input.source().factorNames().stream())
                .toList();
        String chosen = index == null && equities.size() == 1 ? equities.get(0) : Objects.requireNonNullElse(index, "");
        if (!names.contains(chosen)) {
            throw Failure.badInput("--index must name an index of the set, one of: " + String.join(", ", names));
        }
        return PointsFile.read(
                InputFile.read(points), chosen, input.simulation().years(), problems);
    }

    private static String text(Validation result) {
        TextTable tests = new TextTable(1).row("Test", "Year", "Observed", "Expected", "Standard error", "Result");
        result.tests()
                .forEach(test -> tests.row(
                        test.name(),
                        test.year(),
                        TextTable.significant(test.observed(), 6),
                        TextTable.significant(test.expected(), 6),
                        TextTable.decimal(test.standardError(), 8),
                        test.passed() ? "passed" : "FAILED"));
        TextTable wealth = new TextTable(0).row("Years", "Percentile", "Wealth", "Calibration point", "Strictly met");
        result.wealth()
                .forEach(one -> wealth.row(
                        one.point().years(),
                        one.point().percentile(),
                        TextTable.decimal(one.observed(), 3),
                        one.point().wealth(),
                        one.met() ? "yes" : "no"));
        return tests + (result.wealth().isEmpty() ? "" : "\n\n" + wealth) + "\n\n" + TextTable.count(result.scenarios())
                + " scenarios. A test fails if it misses by more than " + TextTable.decimal(result.limit(), 1)
                + " standard errors.";
    }
}
