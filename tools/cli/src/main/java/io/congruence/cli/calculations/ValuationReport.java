package io.congruence.cli.calculations;

import io.congruence.cli.TextTable;
import io.congruence.engine.balance.BalanceSheet;
import io.congruence.engine.liability.CashFlow;
import io.congruence.engine.liability.MemberTrace;
import io.congruence.engine.liability.OpeningValuation;
import io.congruence.engine.liability.Sensitivity;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import io.congruence.formats.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A plan on its valuation date. The ratios are null when nothing has accrued.
 *
 * @param byGroup empty in a plan without groups
 * @param valuedAtBalance whether some actives count at their accounts, so that the cash flows' values do not sum to the liability
 */
record ValuationReport(
        String valuationDate,
        double assets,
        @Nullable Double fundingRatio,
        @Nullable Double solvencyRatio,
        OpeningValuation total,
        Map<String, OpeningValuation> byStatus,
        Map<String, OpeningValuation> byGroup,
        List<Sensitivity> sensitivities,
        boolean valuedAtBalance,
        List<CashFlow> cashFlows) {

    static final String AT_BALANCE =
            "Accounts count at their balance, so the funding liability is not the sum of these present values.";

    static ValuationReport of(Study study, List<Member> members) {
        OpeningValuation total = OpeningValuation.of(study, members);
        Map<String, OpeningValuation> byStatus = new LinkedHashMap<>();
        members.stream()
                .collect(Collectors.groupingBy(Member::status, TreeMap::new, Collectors.toList()))
                .forEach((status, part) -> byStatus.put(status.word(), OpeningValuation.of(study, part)));
        Map<String, OpeningValuation> byGroup = new LinkedHashMap<>();
        if (!study.plan().groups().get(0).name().isEmpty()) {
            members.stream()
                    .collect(Collectors.groupingBy(
                            member -> study.plan().placeOf(member.details().group()),
                            TreeMap::new,
                            Collectors.toList()))
                    .forEach((place, part) ->
                            byGroup.put(study.plan().groups().get(place).name(), OpeningValuation.of(study, part)));
        }
        double assets = study.assets().opening().value(total.fundingLiability());
        return new ValuationReport(
                study.valuationDate().toString(),
                assets,
                total.fundingLiability() > 0 ? assets / total.fundingLiability() : null,
                total.solvencyLiability() > 0
                        ? BalanceSheet.solvencyRatio(study, assets, total.solvencyLiability())
                        : null,
                total,
                byStatus,
                byGroup,
                Sensitivity.of(study, members),
                members.stream().anyMatch(member -> MemberTrace.isValuedAtBalance(study, member)),
                CashFlow.of(study, members));
    }

    String text() {
        TextTable table =
                new TextTable(1).row("", "Members", "Funding liability", "Duration", "Solvency liability", "Duration");
        BiConsumer<String, OpeningValuation> row = (label, part) -> table.row(
                label,
                TextTable.count(part.count()),
                TextTable.money(part.fundingLiability()),
                TextTable.decimal(part.fundingDuration(), 2),
                TextTable.money(part.solvencyLiability()),
                TextTable.decimal(part.solvencyDuration(), 2));
        byStatus.forEach(row);
        row.accept("Total", total);
        byGroup.forEach((name, part) -> row.accept("  of which " + name, part));
        Function<@Nullable Double, String> ratio = value -> value == null ? "none" : TextTable.percent(value, 1);
        TextTable position = new TextTable(1)
                .row("Assets", TextTable.money(assets))
                .row("Funding ratio", ratio.apply(fundingRatio))
                .row("Solvency ratio, after wind-up costs", ratio.apply(solvencyRatio))
                .row("Solvency rate", TextTable.percent(total.solvencyRate(), 2))
                .row("Pensionable payroll", TextTable.money(total.payroll()))
                .row("Service cost", TextTable.money(total.serviceCost()));
        TextTable changes =
                new TextTable(1).row("Sensitivity", "Funding liability", "Change", "Solvency liability", "Change");
        BiFunction<Double, Double, String> change =
                (value, base) -> base > 0 ? TextTable.percent(value / base - 1, 1) : "";
        sensitivities.forEach(one -> changes.row(
                one.risk() + (one.change() > 0 ? " +" : " ") + Numbers.percent(one.change()),
                TextTable.money(one.fundingLiability()),
                change.apply(one.fundingLiability(), total.fundingLiability()),
                TextTable.money(one.solvencyLiability()),
                change.apply(one.solvencyLiability(), total.solvencyLiability())));
        Columns<CashFlow> flows = new Columns<>(cashFlows.stream()
                        .filter(flow -> flow.amount() >= 0.005)
                        .toList())
                .always("Year", CashFlow::year);
        addPayments(flows, flow -> flow);
        return "Expected payments for service up to the valuation date, on the funding basis\n\n" + flows
                + (valuedAtBalance ? "\n" + AT_BALANCE : "") + "\n\nValuation on " + valuationDate + "\n\n" + table
                + "\n\n" + position + "\n\n" + changes;
    }

    static <T> void addPayments(Columns<T> columns, Function<T, CashFlow> flow) {
        columns.money("Retirement", row -> flow.apply(row).retirementPensions())
                .money("Disability", row -> flow.apply(row).disabilityPensions())
                .money("Survivors", row -> flow.apply(row).survivorPensions())
                .money("Orphans", row -> flow.apply(row).orphanPensions())
                .money("Lump sums", row -> flow.apply(row).lumpSums())
                .rate("Discount", row -> flow.apply(row).discountFactor())
                .money("Present value", row -> flow.apply(row).presentValue());
    }
}
