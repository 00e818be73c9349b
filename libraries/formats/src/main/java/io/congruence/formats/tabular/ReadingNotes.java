package io.congruence.formats.tabular;

import io.congruence.formats.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The account of one table's reading, which grows as the table is read. Columns are counted from 0. */
public final class ReadingNotes {
    private static final int LISTED_COLUMNS = 30;

    private final String file;
    private final String form;
    private final BitSet rows = new BitSet();
    private final NavigableMap<Integer, String> headings = new TreeMap<>();
    private final NavigableMap<Integer, String> taken = new TreeMap<>();
    private final Map<Integer, Set<String>> readAs = new HashMap<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private List<Integer> headerLines = List.of();

    ReadingNotes(String file, String form) {
        this.file = file;
        this.form = form;
    }

    String file() {
        return file;
    }

    /** Says where the header is, and what it calls each column. */
    public void header(List<Integer> lines, Map<Integer, String> byColumn) {
        headerLines = lines;
        headings.clear();
        headings.putAll(byColumn);
    }

    /** Says which of a column's headings the reader went by. */
    public void heading(int column, String text) {
        headings.put(column, text);
    }

    /** A row of data was taken from this line. */
    public void row(int line) {
        rows.set(line);
    }

    /** The row on this line is not used after all. */
    public void forgetRow(int line) {
        rows.clear(line);
    }

    /** Forgets the rows and columns taken so far, because only a part of them is going to be used. */
    public void startAgain() {
        rows.clear();
        taken.clear();
    }

    /** Of the rows taken so far, keeps these, and says what the others are. */
    public void keepRows(BitSet kept, String others) {
        rows.andNot(kept);
        leftOut(others, rows);
        rows.clear();
        rows.or(kept);
    }

    public void took(int column, String usedAs) {
        taken.put(column, usedAs);
    }

    /** Adds to what is said of a column's unit or spelling. */
    public void readAs(int column, String words) {
        readAs.computeIfAbsent(column, unused -> new LinkedHashSet<>()).add(words);
    }

    public void leftOut(String what) {
        leftOut.add(what);
    }

    /** Says that these lines were left out, if there are any. */
    public void leftOut(String what, BitSet lines) {
        if (!lines.isEmpty()) {
            leftOut(what + ", on " + Words.lines(lines));
        }
    }

    /** Adds a rule that was applied, such as "each month's last value". */
    public void note(String words) {
        notes.add(words);
    }

    TableReading finished() {
        // A reader that picks no columns takes them all.
        Map<Integer, String> used = taken.isEmpty() ? headings : taken;
        List<String> others = headings.entrySet().stream()
                .filter(column -> !used.containsKey(column.getKey()))
                .map(column -> Words.letter(column.getKey()) + " " + Words.quoted(column.getValue()))
                .toList();
        List<String> omitted = new ArrayList<>(leftOut);
        if (!others.isEmpty()) {
            omitted.add((others.size() == 1 ? "column " : "columns ")
                    + String.join(", ", others.subList(0, Math.min(LISTED_COLUMNS, others.size())))
                    + (others.size() > LISTED_COLUMNS ? " and " + (others.size() - LISTED_COLUMNS) + " more" : ""));
        }
        return new TableReading(
                file,
                form,
                headerLines,
                rows.cardinality(),
                Words.ranges(rows),
                used.entrySet().stream()
                        .map(column -> new TableReading.Taken(
                                Words.letter(column.getKey()),
                                headings.getOrDefault(column.getKey(), ""),
                                column.getValue(),
                                String.join("; ", readAs.getOrDefault(column.getKey(), Set.of()))))
                        .toList(),
                List.copyOf(omitted),
                List.copyOf(notes));
    }
}
