package io.congruence.cli.calculations;

import io.congruence.cli.FileFlags;
import io.congruence.cli.ReadingFlag;
import io.congruence.engine.study.AgeBasis;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.members.Column;
import io.congruence.formats.members.MemberFile;
import io.congruence.formats.members.MemberSettings;
import io.congruence.formats.study.MembersSection;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The settings of a study's {@code members} section as flags, for commands that take a member file without a study. */
final class MemberFlags {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, or its number.")
    @Nullable
    String sheet;

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "day-first, month-first, year-first or days-from-1904. COLUMN=ORDER is for one column.")
    @Nullable
    List<String> dates;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma. COLUMN=MARK is for one column.")
    @Nullable
    List<String> decimal;

    @Option(
            names = "--columns",
            paramLabel = "COLUMN=HEADER",
            description = "Where a column is, such as salary=AHV-Lohn.")
    @Nullable
    Map<String, String> columns;

    @Option(names = "--ignore", paramLabel = "HEADER", description = "A column that is not to be used.")
    @Nullable
    List<String> ignore;

    @Option(
            names = "--codes",
            paramLabel = "COLUMN.CODE=WORD",
            description = "What a code means, such as status.A=active.")
    @Nullable
    Map<String, String> codes;

    @Option(
            names = "--payments-per-year",
            paramLabel = "COLUMN=N",
            description = "What amounts are multiplied by, such as salary=13.")
    @Nullable
    Map<String, String> paymentsPerYear;

    @Option(
            names = "--amounts",
            paramLabel = "KIND",
            description = "In rows with a count: per-person, or totals for all whom the row stands for.")
    @Nullable
    String amounts;

    @Mixin
    ReadingFlag showReading;

    MemberFile read(Path file, LocalDate date, AgeBasis basis, Problems problems) {
        MemberSettings settings = new FileFlags(FileFlags::flagOf)
                .with("sheet", sheet)
                .with("dates", forAllOrEach("--dates", dates))
                .with("decimal", forAllOrEach("--decimal", decimal))
                .with("columns", columns)
                .with("ignore", ignore)
                .with("codes", codesByColumn())
                .with("paymentsPerYear", paymentsPerYear)
                .with("amounts", amounts)
                .read(MembersSection::read);
        return MemberFile.read(InputFile.read(file), settings, date, basis, EnumSet.allOf(Column.class), problems);
    }

    private static @Nullable Object forAllOrEach(String flag, @Nullable List<String> values) {
        if (values == null || (values.size() == 1 && !values.get(0).contains("="))) {
            return values == null ? null : values.get(0);
        }
        Map<String, String> each = new LinkedHashMap<>();
        for (String value : values) {
            String[] pair = value.split("=", 2);
            if (pair.length < 2 || each.put(pair[0], pair[1]) != null) {
                throw new BadInput(flag, 0, "give one value for all columns, or COLUMN=VALUE once for each");
            }
        }
        return each;
    }

    private @Nullable Object codesByColumn() {
        if (codes == null) {
            return null;
        }
        Map<String, Map<String, String>> byColumn = new LinkedHashMap<>();
        codes.forEach((key, word) -> {
            String[] path = key.split("\\.", 2);
            if (path.length < 2) {
                throw new BadInput("--codes", 0, "write COLUMN.CODE=WORD, such as status.A=active");
            }
            byColumn.computeIfAbsent(path[0], column -> new LinkedHashMap<>()).put(path[1], word);
        });
        return byColumn;
    }
}
