package io.congruence.cli.calculations;

import io.congruence.cli.TextTable;
import io.congruence.engine.liability.MemberTrace;
import io.congruence.engine.liability.OpeningValuation;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import io.congruence.formats.Words;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;

/** One member's decrements, salary, benefits and expected payments, year by year on the funding basis. */
record TraceReport(
        String id, String status, OpeningValuation total, boolean valuedAtBalance, List<MemberTrace.Year> years) {
    static TraceReport of(Study study, Member member) {
        return new TraceReport(
                member.id(),
                member.status().word(),
                OpeningValuation.of(study, List.of(member)),
                MemberTrace.isValuedAtBalance(study, member),
                MemberTrace.of(study, member));
    }

    String text() {
        StringJoiner text = new StringJoiner("\n\n")
                .add("Member " + id + ", " + status + ". Benefits count service up to the valuation date.");
        List<MemberTrace.Year> working =
                years.stream().filter(year -> year.work() != null).toList();
        Function<MemberTrace.Year, MemberTrace.Work> work = year -> Objects.requireNonNull(year.work());
        if (!working.isEmpty()) {
            text.add("At work. The benefit is that of somebody who leaves at the year's end.")
                    .add(byYear(working)
                            .rate("At work", year -> work.apply(year).actives())
                            .rate("Death", year -> work.apply(year).death())
                            .rate("Disability", year -> work.apply(year).disability())
                            .rate("Resignation", year -> work.apply(year).resignation())
                            .rate("Retirement", year -> work.apply(year).retirement())
                            .money("Salary", year -> work.apply(year).salary())
                            .money("Pensionable", year -> work.apply(year).pensionableSalary())
                            .money("Benefit", year -> work.apply(year).accruedBenefit())
                            .toString());
        }
        Columns<MemberTrace.Year> payments = byYear(years)
                .always("Death", year -> year.deathRate() == null ? "" : TextTable.decimal(year.deathRate(), 6))
                .money("Deferred", MemberTrace.Year::deferredPensions)
                .money("In payment", MemberTrace.Year::pensionsInPayment);
        ValuationReport.addPayments(payments, MemberTrace.Year::paid);
        return text.add("Expected yearly pensions at each year's start, and what is paid in it.")
                .add(payments + (valuedAtBalance ? "\n" + ValuationReport.AT_BALANCE : ""))
                .add(new TextTable(1)
                        .row("Funding liability", TextTable.money(total.fundingLiability()))
                        .row("Service cost", TextTable.money(total.serviceCost()))
                        .row("Solvency liability", TextTable.money(total.solvencyLiability()))
                        .toString())
                .toString();
    }

    private static Columns<MemberTrace.Year> byYear(List<MemberTrace.Year> rows) {
        return new Columns<>(rows)
                .always("Year", year -> year.paid().year())
                .always("Sex", year -> Words.of(year.sex()))
                .always("Age", MemberTrace.Year::age);
    }
}
