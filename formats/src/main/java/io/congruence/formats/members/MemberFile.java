package io.congruence.formats.members;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Mortality;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.CsvFile;
import io.congruence.formats.tabular.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The members of a file, each with its line. Rows at fault are reported and left out. */
public final class MemberFile {
    private final InputFile file;
    private final List<Member> members = new ArrayList<>();
    private final Map<String, Integer> lines = new HashMap<>();
    private @Nullable Header header;

    private MemberFile(InputFile file) {
        this.file = file;
    }

    /**
     * Reads ages and service as of a date.
     *
     * @throws BadInput if the file as a whole cannot be read; faults of single rows go to {@code problems}
     */
    public static MemberFile read(InputFile file, LocalDate date, AgeBasis basis, Problems problems) {
        return read(file, date, basis, EnumSet.allOf(Column.class), problems);
    }

    /** The same for a plan that can use only some columns. */
    public static MemberFile read(
            InputFile file, LocalDate date, AgeBasis basis, Set<Column> wanted, Problems problems) {
        MemberFile result = new MemberFile(file);
        CsvFile.forEachRow(file, row -> result.add(row, date, basis, wanted, problems));
        if (result.lines.isEmpty()) {
            throw new BadInput(file.name(), 0, "the file has no members");
        }
        return result;
    }

    private void add(Row row, LocalDate date, AgeBasis basis, Set<Column> wanted, Problems problems) {
        if (header == null) {
            header = new Header(file.name(), row, wanted, problems);
            return;
        }
        MemberRow member = new MemberRow(file.name(), header, row, date, problems);
        Integer first = lines.putIfAbsent(member.id(), row.line());
        Optional<Member> read = member.read(basis);
        if (first == null) {
            read.ifPresent(members::add);
        } else if (!member.id().isEmpty()) {
            problems.error(new Problem(
                    file.name(), row.line(), "id", Words.quoted(member.id()) + " is already the id on line " + first));
        }
    }

    public List<Member> members() {
        return Collections.unmodifiableList(members);
    }

    /** A problem at a member's line. */
    public Problem at(Member member, String column, String message) {
        return new Problem(file.name(), lines.getOrDefault(member.id(), 0), column, message);
    }

    /** A problem with a column as a whole. */
    public Problem whole(Column column, String message) {
        return new Problem(file.name(), 0, column.word(), message);
    }

    public boolean has(Column column) {
        return Objects.requireNonNull(header).has(column);
    }

    /** Reports each of these members whose age has no rate of death. */
    public void requireAges(List<Member> valued, Mortality mortality, Problems problems) {
        for (Member member : valued) {
            if (!mortality.covers(member.sex(), member.age())) {
                problems.error(at(member, "age", "the mortality table does not cover age " + member.age()));
            }
        }
    }

    /** The same members, without names or anything else that the product does not use. */
    public byte[] withoutUnusedColumns() {
        Header columns = Objects.requireNonNull(header);
        StringBuilder text = new StringBuilder();
        CsvFile.forEachRow(
                file,
                row -> text.append(CSVFormat.RFC4180.format(columns.used(row).toArray()))
                        .append('\n'));
        return text.toString().getBytes(UTF_8);
    }
}
