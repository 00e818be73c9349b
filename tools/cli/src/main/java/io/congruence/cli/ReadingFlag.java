package io.congruence.cli;

import io.congruence.formats.Words;
import io.congruence.formats.tabular.ReadingLog;
import io.congruence.formats.tabular.TableReading;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The flag of every command that reads tables, which shows how each was read. */
public final class ReadingFlag {
    public static final String NAME = "--show-reading";

    /** Whether {@link Output} has shown the reading with a result. */
    private static boolean shown;

    @Option(
            names = NAME,
            description =
                    "Say which sheet, rows and columns of each table were taken, in which unit, and what was left out.")
    boolean wanted;

    /** Runs a command. If it ends without a result to show the reading with, as on a refusal, that goes to standard error. */
    static int execute(ParseResult parsed) {
        List<CommandLine> commands = parsed.asCommandLineList();
        if (!commands.get(commands.size() - 1).getParseResult().matchedOptionValue(NAME, false)) {
            return new CommandLine.RunLast().execute(parsed);
        }
        shown = false;
        try (ReadingLog log = ReadingLog.open()) {
            try {
                return new CommandLine.RunLast().execute(parsed);
            } finally {
                if (!shown && !log.readings().isEmpty()) {
                    Terminal.note(text(log.readings()) + "\n");
                }
            }
        }
    }

    /** The readings to show with a result; empty if the user did not ask for them, or has seen them. */
    static Optional<List<TableReading>> take() {
        Optional<List<TableReading>> readings =
                ReadingLog.current().filter(log -> !shown).map(ReadingLog::readings);
        shown = true;
        return readings;
    }

    static String text(List<TableReading> readings) {
        return readings.isEmpty()
                ? "No table was read."
                : readings.stream().map(ReadingFlag::text).collect(Collectors.joining("\n\n"));
    }

    private static String text(TableReading reading) {
        TextTable facts = new TextTable(2);
        if (!reading.headerLines().isEmpty()) {
            BitSet lines = new BitSet();
            reading.headerLines().forEach(lines::set);
            facts.row("Header", Words.lines(lines));
        }
        if (reading.rows() > 0) {
            facts.row(
                    "Rows",
                    TextTable.count(reading.rows())
                            + (reading.rows() == 1 ? ", on line " : ", on lines ")
                            + reading.lines());
        }
        reading.columns()
                .forEach(column -> facts.row(
                        "Column " + column.column(),
                        (column.header().isEmpty() ? "without a header" : Words.quoted(column.header()))
                                + (column.usedAs().isEmpty() || column.usedAs().equals(column.header())
                                        ? ""
                                        : " as " + column.usedAs())
                                + (column.readAs().isEmpty() ? "" : ": " + column.readAs())));
        reading.notes().forEach(note -> facts.row("Note", note));
        reading.leftOut().forEach(what -> facts.row("Left out", what));
        return reading.file() + ": " + reading.form() + "\n"
                + facts.toString().indent(2).stripTrailing();
    }
}
