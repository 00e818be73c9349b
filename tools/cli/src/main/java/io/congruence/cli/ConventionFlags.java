package io.congruence.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The flags that say how to read a table of dated figures (sheet, order of dates, decimal mark) if the file is
 * ambiguous.
 */
public final class ConventionFlags {
    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, or its number.")
    @Nullable
    String sheet;

    @Option(
            names = "--dates",
            paramLabel = "ORDER",
            description = "day-first or month-first, where the values do not tell.")
    @Nullable
    String dates;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where the values do not tell.")
    @Nullable
    String decimal;

    @Mixin
    ReadingFlag showReading;

    public FileFlags asKeys() {
        return new FileFlags(FileFlags::flagOf)
                .with("sheet", sheet)
                .with("dates", dates)
                .with("decimal", decimal);
    }
}
