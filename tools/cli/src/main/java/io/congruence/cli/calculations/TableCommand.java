package io.congruence.cli.calculations;

import io.congruence.cli.FileFlags;
import io.congruence.cli.Output;
import io.congruence.cli.ReadingFlag;
import io.congruence.cli.Terminal;
import io.congruence.cli.TextTable;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problems;
import io.congruence.formats.study.TableSection;
import io.congruence.formats.tables.TableChoice;
import io.congruence.formats.tables.TableFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm table}. */
@Command(
        name = "table",
        description =
                "Show how an actuarial table was read: XTbML, its CSV export, or ages and rates in text or a workbook.")
public final class TableCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The table file.")
    Path file;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, or its number.")
    @Nullable
    String sheet;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where the values do not tell.")
    @Nullable
    String decimal;

    @Mixin
    ReadingFlag showReading;

    @Mixin
    Output output;

    private record Reading(String name, String contentType, List<Part> tables) {}

    private record Part(String description, List<String> axes, int scalingFactor, List<Entry> values) {}

    private record Entry(List<Integer> keys, double value) {}

    @Override
    public Integer call() throws IOException {
        Problems problems = new Problems();
        TableChoice choice = new FileFlags(key -> "--" + key)
                .with("sheet", sheet)
                .with("decimal", decimal)
                .read(TableSection::read);
        TableFile read = TableFile.read(InputFile.read(file), choice.conventions(), problems);
        Terminal.warn(problems.warnings());
        List<Part> parts = read.tables().stream()
                .map(table -> new Part(
                        table.description(),
                        table.axes(),
                        table.scalingFactor(),
                        table.values().stream()
                                .map(cell -> new Entry(cell.keys(), cell.value()))
                                .toList()))
                .toList();
        output.print(new Reading(read.name(), read.contentType(), parts), () -> {
            StringJoiner text = new StringJoiner("\n\n")
                    .add(read.name() + (read.contentType().isEmpty() ? "" : " (" + read.contentType() + ")"));
            for (int i = 0; i < parts.size(); i++) {
                Part part = parts.get(i);
                String scaling =
                        part.scalingFactor() == 0 ? "" : " Scaling factor " + part.scalingFactor() + ", not applied.";
                text.add("Table " + (i + 1) + ". " + part.description() + scaling)
                        .add(text(part));
            }
            return text.toString();
        });
        return 0;
    }

    private static String text(Part part) {
        TextTable table = new TextTable(part.axes().size() + 1)
                .row(Stream.concat(part.axes().stream(), Stream.of("Value")).toArray());
        part.values()
                .forEach(entry ->
                        table.row(Stream.concat(entry.keys().stream(), Stream.of(Numbers.plain(entry.value())))
                                .toArray()));
        return table.toString();
    }
}
