package io.congruence.cli.calculations;

import io.congruence.cli.FileFlags;
import io.congruence.cli.Output;
import io.congruence.cli.Terminal;
import io.congruence.cli.TextTable;
import io.congruence.engine.liability.Annuities;
import io.congruence.engine.mortality.DeathRates;
import io.congruence.engine.study.AgeBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.members.MemberFile;
import io.congruence.formats.study.TableSection;
import io.congruence.formats.tables.TableChoice;
import io.congruence.formats.tables.TableFile;
import io.congruence.formats.tables.TableUse;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code alm annuities}. */
@Command(
        name = "annuities",
        description = "Value pensions in payment, paid yearly in advance for life.",
        sortOptions = false)
public final class AnnuitiesCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MEMBERS", description = "The member file.")
    Path file;

    @Option(names = "--male", required = true, paramLabel = "TABLE", description = "Men's mortality.")
    Path male;

    @Option(names = "--female", required = true, paramLabel = "TABLE", description = "Women's mortality.")
    Path female;

    @Option(
            names = "--date",
            required = true,
            paramLabel = "YYYY-MM-DD",
            converter = Flags.Day.class,
            description = "The day of the first payment.")
    LocalDate date;

    @Option(
            names = "--interest",
            required = true,
            paramLabel = "RATE",
            converter = Flags.Rate.class,
            description = "Annual effective.")
    double interest;

    @Option(
            names = "--indexation",
            paramLabel = "RATE",
            converter = Flags.Rate.class,
            description = "The yearly increase (default: 0).")
    double indexation;

    @Option(
            names = "--age-basis",
            paramLabel = "BASIS",
            converter = Flags.Basis.class,
            description = "last-birthday (default), nearest-birthday or calendar-year.")
    AgeBasis ageBasis = AgeBasis.LAST_BIRTHDAY;

    @Option(
            names = "--share-of-men",
            paramLabel = "RATE",
            converter = Flags.Rate.class,
            description = "For rows without a sex.")
    @Nullable
    Double shareOfMen;

    @Option(
            names = "--male-table",
            paramLabel = "TABLE",
            description = "In a file of several: its number, or words of its description.")
    @Nullable
    String maleTable;

    @Option(names = "--female-table", paramLabel = "TABLE", description = "The same for women.")
    @Nullable
    String femaleTable;

    @Option(
            names = "--table-values",
            paramLabel = "KIND",
            description =
                    "What both tables hold: per-unit, percent or per-mille; or probabilities (q), central-rates (m), survival (p) or survivors (l).")
    @Nullable
    String tableValues;

    @Option(names = "--table-years", paramLabel = "KIND", description = "In tables by age and year: birth or calendar.")
    @Nullable
    String tableYears;

    @Option(names = "--table-sheet", paramLabel = "NAME", description = "The sheet that holds each table.")
    @Nullable
    String tableSheet;

    @Option(
            names = "--male-sheet",
            paramLabel = "NAME",
            description = "The sheet of the men's table, where the two differ.")
    @Nullable
    String maleSheet;

    @Option(names = "--female-sheet", paramLabel = "NAME", description = "The same for women.")
    @Nullable
    String femaleSheet;

    @Option(names = "--table-decimal", paramLabel = "MARK", description = "In both tables: point or comma.")
    @Nullable
    String tableDecimal;

    @Mixin
    MemberFlags flags;

    @Mixin
    Output output;

    private record Reserve(String id, double reserve) {}

    /** The year is counted from the valuation date, from 0. */
    private record CashFlow(int year, double amount) {}

    private record Result(double total, List<Reserve> members, List<CashFlow> cashFlows) {}

    @Override
    public Integer call() throws IOException {
        Problems problems = new Problems();
        Optional<DeathRates> men = problems.attempt(() -> rates(male, maleTable, maleSheet, "--male-", problems));
        Optional<DeathRates> women =
                problems.attempt(() -> rates(female, femaleTable, femaleSheet, "--female-", problems));
        Optional<Mortality> mortality = men.flatMap(first -> women.map(second -> new Mortality(first, second)));
        List<Member> pensioners =
                problems.attempt(() -> pensioners(mortality, problems)).orElse(List.of());
        problems.refuseIfAny();
        Terminal.warn(problems.warnings());

        Annuities annuities = Annuities.of(
                pensioners,
                mortality.orElseThrow(),
                Objects.requireNonNullElse(shareOfMen, 0.0),
                Study.firstYear(date),
                interest,
                indexation);
        Result result = new Result(
                annuities.total(),
                IntStream.range(0, pensioners.size())
                        .mapToObj(i -> new Reserve(
                                pensioners.get(i).id(), annuities.reserves().get(i)))
                        .toList(),
                IntStream.range(0, annuities.cashFlows().size())
                        .mapToObj(n -> new CashFlow(n, annuities.cashFlows().get(n)))
                        .toList());
        output.print(result, () -> text(result));
        return 0;
    }

    private DeathRates rates(
            Path table, @Nullable String name, @Nullable String sheet, String prefix, Problems problems) {
        if (sheet != null && tableSheet != null) {
            throw new BadInput(prefix + "sheet", 0, "give this or --table-sheet, and not both");
        }
        TableChoice choice = new FileFlags(key ->
                        (key.equals("table") || (key.equals("sheet") && sheet != null) ? prefix : "--table-") + key)
                .with("table", name)
                .with("values", tableValues)
                .with("years", tableYears)
                .with("sheet", sheet == null ? tableSheet : sheet)
                .with("decimal", tableDecimal)
                .read(TableSection::read);
        return new TableUse(TableFile.read(InputFile.read(table), choice.conventions(), problems), choice)
                .asMortality(date, ageBasis, problems);
    }

    private List<Member> pensioners(Optional<Mortality> mortality, Problems problems) {
        MemberFile members = flags.read(file, date, ageBasis, problems);
        List<Member> pensioners = members.members().stream()
                .filter(member -> member.status().inPayment() && member.status() != Status.ORPHAN)
                .toList();
        int others = members.members().size() - pensioners.size();
        if (others > 0) {
            Problem leftOut =
                    new Problem(file.toString(), 0, "", "rows left out, having no life pension in payment: " + others);
            if (pensioners.isEmpty()) {
                problems.error(leftOut);
            }
            problems.warn(leftOut);
        }
        mortality.ifPresent(rates -> members.requireAges(pensioners, rates, problems));
        Optional<Member> sexless = pensioners.stream()
                .filter(member -> member.sex() == Sex.UNKNOWN)
                .findFirst();
        if (shareOfMen == null) {
            sexless.ifPresent(
                    member -> problems.error(members.at(member, "sex", "the member has no sex; give --share-of-men")));
        } else if (shareOfMen < 0) {
            problems.error(new Problem("--share-of-men", 0, "", "a share cannot be negative"));
        } else if (sexless.isEmpty()) {
            problems.warn(
                    new Problem("--share-of-men", 0, "", "this has no effect, because every pensioner has a sex"));
        }
        return pensioners;
    }

    private static String text(Result result) {
        TextTable reserves = new TextTable(1).row("Member", "Reserve");
        result.members().forEach(member -> reserves.row(member.id(), TextTable.money(member.reserve())));
        TextTable flows = new TextTable(1).row("Year", "Expected payment");
        result.cashFlows().forEach(flow -> flows.row(flow.year(), TextTable.money(flow.amount())));
        return flows + "\n\n" + reserves.row("Total", TextTable.money(result.total()));
    }
}
