package io.congruence.formats.members;

import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Mortality;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.Conventions.DecimalMark;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The members of a file, each with its line. Rows at fault are reported and left out. */
public final class MemberFile {
    /** Starts a file that {@link #stored()} wrote, to which the user's settings have already been applied. */
    private static final String STORED = "Congruence members as read: format 1\n";

    private final MemberTable table;
    private final LocalDate date;
    private final List<Member> members;
    private final Map<String, Integer> rows;

    /**
     * How a file was read.
     *
     * @param form its encoding and separator, or its sheet
     * @param columns by the product's name for each
     * @param totalLines rows that were left out as totals
     */
    public record Reading(String form, int headerLine, Map<String, ColumnReading> columns, List<Integer> totalLines) {}

    /**
     * How one column was read: its header, its order of dates or decimal mark (empty if the values need none), and the
     * factor that makes its amounts yearly.
     */
    public record ColumnReading(String header, String convention, double multiplier) {}

    private MemberFile(MemberTable table, LocalDate date) {
        this.table = table;
        this.date = date;
        members = new ArrayList<>(table.body.size());
        rows = new HashMap<>(2 * table.body.size());
    }

    /**
     * Reads ages and service as of a date.
     *
     * @param wanted the columns that the plan can use
     * @throws BadInput if the file as a whole cannot be read; faults of single rows go to {@code problems}
     */
    public static MemberFile read(
            InputFile file,
            MemberSettings settings,
            LocalDate date,
            AgeBasis basis,
            Set<Column> wanted,
            Problems problems) {
        MemberSettings used = settings;
        if (file.startsWith(STORED.getBytes(StandardCharsets.UTF_8))) {
            Conventions own = new Conventions(
                    settings.conventions().names(),
                    Optional.empty(),
                    Map.of(Conventions.EVERY_COLUMN, DecimalMark.POINT),
                    Map.of());
            used = new MemberSettings(own, Map.of(), List.of(), Map.of(), Map.of());
        }
        MemberFile result = new MemberFile(new MemberTable(file, used, wanted, problems), date);
        result.readRows(basis, problems);
        Plausibility.check(result, problems);
        return result;
    }

    private void readRows(AgeBasis basis, Problems problems) {
        String name = table.sheet.fileName();
        int leftOut = 0;
        for (int row = 0; row < table.body.size(); row++) {
            MemberRow member = new MemberRow(table, row, date, problems);
            if (member.isLeftOut()) {
                leftOut++;
                continue;
            }
            Optional<Member> read = member.read(basis);
            String id = read.isPresent() ? read.get().id() : member.id();
            Integer first = rows.putIfAbsent(id, row);
            if (first == null) {
                read.ifPresent(members::add);
            } else if (!id.isEmpty()) {
                problems.error(new Problem(
                        name,
                        table.line(row),
                        "id",
                        Words.quoted(id) + " is already the id on line " + table.line(first)));
            }
        }
        if (leftOut > 0) {
            problems.warn(new Problem(name, 0, "status", "rows left out by their code: " + leftOut));
        }
        if (rows.isEmpty() && !table.body.hasRefusedRows()) {
            throw new BadInput(name, 0, "the file has no members");
        }
    }

    public List<Member> members() {
        return Collections.unmodifiableList(members);
    }

    public Reading reading() {
        return table.reading();
    }

    /** A problem at a member's line. */
    public Problem at(Member member, String column, String message) {
        return new Problem(table.sheet.fileName(), table.line(rowOf(member)), column, message);
    }

    private int rowOf(Member member) {
        return Objects.requireNonNull(rows.get(member.id()));
    }

    /** A problem with a column as a whole. */
    public Problem whole(Column column, String message) {
        return new Problem(table.sheet.fileName(), 0, column.word(), message);
    }

    public boolean has(Column column) {
        return table.header.has(column);
    }

    /** Reports each of these members whose age has no rate of death. */
    public void requireAges(List<Member> valued, Mortality mortality, Problems problems) {
        for (Member member : valued) {
            if (!mortality.covers(member.sex(), member.age())) {
                problems.error(at(member, "age", "the mortality table does not cover age " + member.age()));
            }
        }
    }

    /** The same members as CSV in the product's own spelling, without names or anything else that the plan does not use. */
    public byte[] stored() {
        List<Column> columns = Stream.of(Column.values())
                .filter(column -> column == Column.ID || column == Column.STATUS || has(column))
                .toList();
        StringBuilder text = new StringBuilder(STORED);
        Problems alreadyReported = new Problems();
        try (CSVPrinter out =
                CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(text)) {
            out.printRecord(columns.stream().map(Column::word).toList());
            for (Member member : members) {
                MemberRow row = new MemberRow(table, rowOf(member), date, alreadyReported);
                for (Column column : columns) {
                    out.print(row.stored(column));
                }
                out.println();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
