package io.congruence.cli.savings;

import io.congruence.cli.Output;
import io.congruence.cli.StudyArgument;
import io.congruence.cli.Terminal;
import io.congruence.cli.TextTable;
import io.congruence.cli.runs.Server;
import io.congruence.engine.savings.BookSchedule;
import io.congruence.engine.savings.BookSchedule.Amount;
import io.congruence.formats.study.BookFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code alm savings schedule}. */
@Command(
        name = "schedule",
        description = "Surrenders and maturities with their interest, from a book's file or a savings study.")
final class ScheduleCommand implements Callable<Integer> {
    @Mixin
    StudyArgument file;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        BookFile input = BookFile.read(file.source(new Server()));
        Terminal.warn(input.warnings());
        BookSchedule schedule = BookSchedule.of(input.book());
        output.print(schedule, () -> text(schedule));
        return 0;
    }

    private static String text(BookSchedule schedule) {
        Function<Function<BookSchedule.Detail, List<Amount>>, List<Map.Entry<Integer, List<Amount>>>> byGeneration =
                row -> schedule.generations().stream()
                        .map(one -> Map.entry(one.year(), row.apply(one)))
                        .toList();
        Function<Function<BookSchedule.Allocation, Stream<Amount>>, List<Map.Entry<Integer, List<Amount>>>>
                bySurrender = row -> schedule.surrenders().stream()
                .map(paid -> Map.entry(
                        paid.year(),
                        BookSchedule.byYear(schedule.allocations().stream()
                                .filter(part -> part.year() == paid.year())
                                .flatMap(row))))
                .toList();
        TextTable payments = new TextTable(1).row("Year", "Surrenders", "Maturities", "Provision at its end");
        schedule.provisions()
                .forEach(end -> payments.row(
                        end.year(),
                        cell(schedule.surrenders(), end.year()),
                        cell(schedule.maturities(), end.year()),
                        TextTable.money(end.amount())));
        return table("Premiums", "Generation", byGeneration.apply(BookSchedule.Detail::premiums))
                + table(
                        "Surrendered capital, by the year of its premium",
                        "Surrender",
                        bySurrender.apply(part -> Stream.of(new Amount(part.premiumYear(), part.capital()))))
                + table(
                        "The same with interest, at each year's end",
                        "Surrender",
                        bySurrender.apply(part -> part.values().stream()))
                + table(
                        "Premiums left after the surrenders",
                        "Generation",
                        byGeneration.apply(BookSchedule.Detail::remaining))
                + table(
                        "The same with interest, at each year's end",
                        "Generation",
                        byGeneration.apply(BookSchedule.Detail::values))
                + "Payments\n" + payments;
    }

    private static String table(String title, String rowsAre, List<Map.Entry<Integer, List<Amount>>> rows) {
        List<Integer> years = rows.stream()
                .flatMap(row -> row.getValue().stream())
                .map(Amount::year)
                .distinct()
                .sorted()
                .toList();
        TextTable table = new TextTable(1)
                .row(Stream.concat(Stream.of(rowsAre), years.stream()).toArray());
        rows.forEach(row ->
                table.row(Stream.concat(Stream.of(row.getKey()), years.stream().map(year -> cell(row.getValue(), year)))
                        .toArray()));
        return rows.isEmpty() ? "" : title + "\n" + table + "\n\n";
    }

    private static String cell(List<Amount> amounts, int year) {
        return amounts.stream()
                .filter(one -> one.year() == year)
                .map(one -> TextTable.money(one.amount()))
                .findFirst()
                .orElse("");
    }
}
