package io.congruence.cli.calculations;

import io.congruence.cli.Failure;
import io.congruence.cli.Output;
import io.congruence.cli.StudyArgument;
import io.congruence.cli.TextTable;
import io.congruence.engine.balance.BalanceSheet;
import io.congruence.engine.liability.MemberTrace;
import io.congruence.engine.liability.OpeningValuation;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import io.congruence.formats.Words;
import io.congruence.formats.study.CheckedStudy;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code alm value}. */
@Command(name = "value", description = "The opening valuation on both bases, by status; or one member's trace.")
public final class ValueCommand implements Callable<Integer> {
    @Mixin
    StudyArgument input;

    @Option(
            names = "--member",
            paramLabel = "ID",
            description = "Follow this member year by year on the funding basis.")
    @Nullable
    String memberId;

    @Mixin
    Output output;

    /** The ratios are null when nothing has accrued. */
    private record Valuation(
            String valuationDate,
            double assets,
            @Nullable Double fundingRatio,
            @Nullable Double solvencyRatio,
            OpeningValuation total,
            Map<String, OpeningValuation> byStatus) {}

    private record Trace(String id, String status, OpeningValuation total, List<MemberTrace.Year> years) {}

    @Override
    public Integer call() throws IOException {
        CheckedStudy checked = input.read();
        if (memberId == null) {
            Valuation valuation = value(checked.study(), checked.members());
            output.print(valuation, () -> text(valuation));
        } else {
            Trace trace = trace(checked.study(), checked.members(), memberId);
            output.print(trace, () -> text(trace));
        }
        return 0;
    }

    private static Valuation value(Study study, List<Member> members) {
        OpeningValuation total = OpeningValuation.of(study, members);
        Map<String, OpeningValuation> byStatus = new LinkedHashMap<>();
        members.stream()
                .collect(Collectors.groupingBy(Member::status, TreeMap::new, Collectors.toList()))
                .forEach((status, group) -> byStatus.put(status.word(), OpeningValuation.of(study, group)));
        double assets = study.assets().opening().value(total.fundingLiability());
        return new Valuation(
                study.valuationDate().toString(),
                assets,
                total.fundingLiability() > 0 ? assets / total.fundingLiability() : null,
                total.solvencyLiability() > 0
                        ? BalanceSheet.solvencyRatio(study, assets, total.solvencyLiability())
                        : null,
                total,
                byStatus);
    }

    private static Trace trace(Study study, List<Member> members, String id) {
        Member member = members.stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Failure.badInput("--member: the member file has no id " + Words.quoted(id)));
        return new Trace(
                id, member.status().word(), OpeningValuation.of(study, List.of(member)), MemberTrace.of(study, member));
    }

    private static String text(Valuation valuation) {
        TextTable table =
                new TextTable(1).row("", "Members", "Funding liability", "Duration", "Solvency liability", "Duration");
        BiConsumer<String, OpeningValuation> row = (label, part) -> table.row(
                label,
                TextTable.count(part.count()),
                TextTable.money(part.fundingLiability()),
                TextTable.decimal(part.fundingDuration(), 2),
                TextTable.money(part.solvencyLiability()),
                TextTable.decimal(part.solvencyDuration(), 2));
        valuation.byStatus().forEach(row);
        row.accept("Total", valuation.total());
        Function<@Nullable Double, String> ratio = value -> value == null ? "none" : TextTable.percent(value, 1);
        TextTable position = new TextTable(1)
                .row("Assets", TextTable.money(valuation.assets()))
                .row("Funding ratio", ratio.apply(valuation.fundingRatio()))
                .row("Solvency ratio, after wind-up costs", ratio.apply(valuation.solvencyRatio()))
                .row("Solvency rate", TextTable.percent(valuation.total().solvencyRate(), 2))
                .row("Payroll", TextTable.money(valuation.total().payroll()))
                .row("Service cost", TextTable.money(valuation.total().serviceCost()));
        return "Valuation on " + valuation.valuationDate() + "\n\n" + table + "\n\n" + position;
    }

    private static String text(Trace trace) {
        TextTable table = new TextTable(2)
                .row(
                        "Year",
                        "Sex",
                        "Age",
                        "At work",
                        "Death",
                        "Leaving",
                        "Salary",
                        "Deferred pension",
                        "Payment",
                        "Discount",
                        "Present value");
        for (MemberTrace.Year year : trace.years()) {
            table.row(
                    year.calendarYear(),
                    Words.of(year.sex()),
                    year.age(),
                    TextTable.decimal(year.actives(), 6),
                    TextTable.decimal(year.deathRate(), 6),
                    TextTable.decimal(year.leavingRate(), 6),
                    TextTable.money(year.salary()),
                    TextTable.money(year.deferredPensions()),
                    TextTable.money(year.payment()),
                    TextTable.decimal(year.discountFactor(), 6),
                    TextTable.money(year.presentValue()));
        }
        return "Member " + trace.id() + ", " + trace.status() + ". Pensions count service up to the valuation date.\n\n"
                + table + "\n\n"
                + new TextTable(1)
                        .row("Funding liability", TextTable.money(trace.total().fundingLiability()))
                        .row("Service cost", TextTable.money(trace.total().serviceCost()))
                        .row("Solvency liability", TextTable.money(trace.total().solvencyLiability()));
    }
}
