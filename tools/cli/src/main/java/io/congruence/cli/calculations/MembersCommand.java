package io.congruence.cli.calculations;

import io.congruence.cli.Output;
import io.congruence.cli.Terminal;
import io.congruence.cli.TextTable;
import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.members.MemberFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm members}. */
@Command(name = "members", description = "Show how a member file was read, with the totals to reconcile.")
public final class MembersCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The member file.")
    Path file;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            converter = Flags.Day.class,
            description = "The date of ages and service (default: today).")
    LocalDate date = LocalDate.now(ZoneId.systemDefault());

    @Mixin
    MemberFlags flags;

    @Mixin
    Output output;

    /** Weighted by each row's count. Sums are decimal, so that cents add up as they do in the user's spreadsheet. */
    private record Totals(BigDecimal count, BigDecimal annualSalaries, BigDecimal annualPensions, double meanAge) {
        static Totals of(List<Member> members) {
            BigDecimal count = sum(members, member -> 1);
            double ages = members.stream()
                    .mapToDouble(member -> member.count() * member.age())
                    .sum();
            double meanAge = count.signum() > 0 ? ages / count.doubleValue() : 0;
            return new Totals(count, sum(members, Member::salary), sum(members, Member::pension), meanAge);
        }

        private static BigDecimal sum(List<Member> members, ToDoubleFunction<Member> quantity) {
            BigDecimal sum = BigDecimal.ZERO;
            for (Member member : members) {
                BigDecimal each = Numbers.exact(quantity.applyAsDouble(member));
                sum = sum.add(member.count() == 1 ? each : each.multiply(Numbers.exact(member.count())));
            }
            return new BigDecimal(sum.stripTrailingZeros().toPlainString());
        }
    }

    private record Reading(
            BigDecimal count,
            BigDecimal annualSalaries,
            BigDecimal annualPensions,
            int rows,
            Map<String, Totals> byStatus,
            MemberFile.Reading file,
            List<String> warnings) {}

    @Override
    public Integer call() throws IOException {
        Problems problems = new Problems();
        Optional<MemberFile> read = problems.attempt(() -> flags.read(file, date, AgeBasis.LAST_BIRTHDAY, problems));
        problems.refuseIfAny();
        Terminal.warn(problems.warnings());
        List<Member> members = read.orElseThrow().members();
        Map<String, Totals> byStatus = new LinkedHashMap<>();
        members.stream()
                .collect(Collectors.groupingBy(Member::status, TreeMap::new, Collectors.toList()))
                .forEach((status, group) -> byStatus.put(status.word(), Totals.of(group)));
        Totals all = Totals.of(members);
        List<String> warnings =
                problems.warnings().stream().map(Problem::toString).toList();
        output.print(
                new Reading(
                        all.count(),
                        all.annualSalaries(),
                        all.annualPensions(),
                        members.size(),
                        byStatus,
                        read.orElseThrow().reading(),
                        warnings),
                () -> {
                    TextTable table =
                            new TextTable(1).row("Status", "Members", "Mean age", "Annual salaries", "Annual pensions");
                    BiConsumer<String, Totals> row = (label, totals) -> table.row(
                            label,
                            TextTable.count(totals.count().doubleValue()),
                            TextTable.decimal(totals.meanAge(), 1),
                            TextTable.money(totals.annualSalaries().doubleValue()),
                            TextTable.money(totals.annualPensions().doubleValue()));
                    byStatus.forEach(row);
                    row.accept("Total", all);
                    return file + ": " + TextTable.count(members.size()) + " rows, with ages on " + date + "\n"
                            + text(read.orElseThrow().reading()) + "\n\n" + table;
                });
        return 0;
    }

    private static String text(MemberFile.Reading reading) {
        TextTable columns = new TextTable(3).row("Column", "Header", "Read as");
        reading.columns()
                .forEach((name, column) -> columns.row(
                        name,
                        Words.quoted(column.header()),
                        (column.convention()
                                        + (column.multiplier() == 1 ? "" : " x " + Numbers.plain(column.multiplier())))
                                .strip()));
        String totals = reading.totalLines().isEmpty()
                ? ""
                : " Totals are left out on lines: "
                        + reading.totalLines().stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".";
        return "Read as " + reading.form() + ", with the header on line " + reading.headerLine() + "." + totals + "\n\n"
                + columns;
    }
}
