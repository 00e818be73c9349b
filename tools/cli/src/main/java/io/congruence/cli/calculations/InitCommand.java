package io.congruence.cli.calculations;

import io.congruence.cli.Failure;
import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import io.congruence.formats.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code alm init}. */
@Command(name = "init", description = "Start a study from an example. No file is overwritten.")
public final class InitCommand implements Callable<Integer> {
    private static final Map<String, String> EXAMPLE_OF_KIND =
            Map.of("pension", "quebec-final-salary", "savings", "french-savings");

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "pension, savings, or the name of a folder in examples/.")
    String kind;

    @Parameters(index = "1", paramLabel = "DIR", description = "Where to put the study.")
    Path folder;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        Path examples = Installation.root().resolve("examples");
        Set<String> known = new TreeSet<>(EXAMPLE_OF_KIND.keySet());
        list(examples).stream()
                .filter(example -> Files.exists(example.resolve("study.yaml")))
                .forEach(example -> known.add(example.getFileName().toString()));
        if (!known.contains(kind)) {
            throw Failure.badInput(
                    Words.quoted(kind) + " is not a kind of study or an example; " + Words.suggestion(kind, known));
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Failure.badInput(folder + " is a file; name a folder");
        }
        List<Path> sources = new ArrayList<>(list(examples.resolve(EXAMPLE_OF_KIND.getOrDefault(kind, kind))));
        sources.add(Installation.studySchema());
        List<Path> targets = sources.stream()
                .map(source -> folder.resolve(source.getFileName()))
                .toList();
        targets.stream().filter(Files::exists).findFirst().ifPresent(taken -> {
            throw Failure.badInput(taken + " already exists; name another folder");
        });
        Files.createDirectories(folder);
        for (int i = 0; i < sources.size(); i++) {
            // An example names the schema in the folder above it, and the copy has it beside it.
            Files.writeString(
                    targets.get(i),
                    Files.readString(sources.get(i)).replace("$schema=../", "$schema="),
                    StandardOpenOption.CREATE_NEW);
        }
        List<String> files = targets.stream().map(Path::toString).toList();
        output.print(
                Map.of("files", files),
                () -> "Created " + String.join(", ", files) + ". The data are synthetic.\nNext: alm run "
                        + folder.resolve("study.yaml"));
        return 0;
    }

    private static List<Path> list(Path parent) throws IOException {
        try (Stream<Path> children = Files.list(parent)) {
            return children.sorted().toList();
        }
    }
}
