package io.congruence.formats.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Collects how each table is read on this thread, from {@link #open()} to {@link #close()}. It belongs to the thread so
 * that every reader reports to it, however deep in a study, without passing it on. While none is open, nothing is kept.
 */
public final class ReadingLog implements AutoCloseable {
    private static final ThreadLocal<ReadingLog> OPEN = new ThreadLocal<>();

    private final List<ReadingNotes> tables = new ArrayList<>();
    private final Optional<ReadingLog> outer = current();

    private ReadingLog() {}

    /** Starts to collect. Close the log on the same thread. */
    public static ReadingLog open() {
        ReadingLog log = new ReadingLog();
        OPEN.set(log);
        return log;
    }

    public static Optional<ReadingLog> current() {
        return Optional.ofNullable(OPEN.get());
    }

    /** Begins the account of a table. {@link Sheet} does this for the tables that it opens. */
    public static ReadingNotes start(String file, String form) {
        ReadingNotes notes = new ReadingNotes(file, form);
        current().ifPresent(log -> log.tables.add(notes));
        return notes;
    }

    /** The account of the table last opened in a file, for a reader that has more to say about it. */
    public static Optional<ReadingNotes> latest(String file) {
        return current()
                .flatMap(log -> log.tables.stream()
                        .filter(notes -> notes.file().equals(file))
                        .reduce((earlier, later) -> later));
    }

    /** Withdraws the account of a table that turned out to be something else. */
    public static void forget(ReadingNotes notes) {
        current().ifPresent(log -> log.tables.remove(notes));
    }

    /** In the order of reading. A table that was read twice in the same way is listed once. */
    public List<TableReading> readings() {
        return tables.stream().map(ReadingNotes::finished).distinct().toList();
    }

    @Override
    public void close() {
        outer.ifPresentOrElse(OPEN::set, OPEN::remove);
    }
}
