package io.congruence.studytests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.savings.BookSchedule;
import io.congruence.engine.savings.BookSchedule.Amount;
import io.congruence.formats.BadInput;
import io.congruence.formats.study.BookFile;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavingsScheduleTest {
    private static final Path LAM = Examples.FOLDER.resolve("lam/schedule.yaml");

    private static BookSchedule schedule(String... overrides) {
        return BookSchedule.of(
                BookFile.read(StudySource.of(LAM, List.of(overrides))).book());
    }

    private static double[] amounts(List<Amount> amounts) {
        return amounts.stream().mapToDouble(Amount::amount).toArray();
    }

    @Test
    void surrendersAndMaturitiesAreLams() {
        BookSchedule schedule = schedule();
        assertThat(schedule.surrenders()).extracting(Amount::year).containsExactly(1993, 1994, 1995, 1996);
        assertThat(amounts(schedule.surrenders()))
                .containsExactly(new double[] {343.69, 622.23, 1110.22, 2219.96}, within(0.02));
        assertThat(schedule.maturities()).extracting(Amount::year).containsExactly(1999, 2000, 2001, 2002);
        assertThat(amounts(schedule.maturities()))
                .containsExactly(new double[] {4447.95, 21208.07, 14018.55, 12277.41}, within(0.02));
        assertThat(schedule.generations().get(1).amount()).isCloseTo(10240.49, within(0.02));
        assertThat(amounts(schedule.generations().get(0).values()))
                .containsExactly(
                        new double[] {0, 0, 586.24, 1321.08, 2071.80, 2841.50, 3632.05, 4447.95}, within(0.02));
        assertThat(schedule.allocations().stream()
                        .filter(part -> part.year() == 1995)
                        .map(part -> List.of(part.generation(), part.premiumYear(), (int) part.capital())))
                .containsExactly(List.of(1991, 1991, 62), List.of(1991, 1992, 800), List.of(1992, 1992, 38));
    }

    @ParameterizedTest
    @CsvSource({"n/a, 1", "'', 1", "0, 0", "631.75, 0"})
    void aGapBetweenTwoPremiumsIsWarnedOf(String cell, int warnings, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.csv"),
                Files.readString(LAM.resolveSibling("premiums.csv")).replace("631.75", cell));
        assertThat(BookFile.read(StudySource.of(LAM, List.of("premiums=" + file)))
                        .warnings())
                .hasSize(warnings)
                .allSatisfy(warning -> assertThat(warning.toString()).contains("line 2, 1995", "counts as none"));
    }

    @Test
    void yearsNotYetKnownEarnTheGuarantee() {
        BookSchedule schedule = schedule(
                "premiums=null",
                "surrenders={2000: 40}",
                "creditedRates={2000: 6%}",
                "generations=[{year: 2000, term: 4, guaranteedRate: 3%, premiums: {2000: 100, 2002: 50}}]");
        assertThat(amounts(schedule.surrenders())).containsExactly(new double[] {40 * 1.03}, within(1e-9));
        assertThat(amounts(schedule.maturities()))
                .containsExactly(new double[] {60 * Math.pow(1.03, 4) + 50 * 1.015 * 1.03}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "surrenders.1993=9000 | surrender of 1993 is above the 7,062.00 of capital that remains; in force then: generation 1991, 1992, 1993",
                "generations.1.premiums={1991: 5} | the premium of 1991 comes before generation 1992 opens",
                "generations.2.term=6 | premiums.csv, line 4, 1999: the premium of 1999 comes after generation 1993 matures",
                "generations.1.premiums={1993: 5} | generation 1992 already has a premium for 1993",
                "creditedRates.1994=null | none for 1994, which generation 1991 needs",
                "generations.4.year=1996 | generation 1995 must be listed exactly once",
                "surrender={1993: 1} | did you mean surrenders"
            })
    void refusesWithTheYearAndGeneration(String override, String cause) {
        assertThatThrownBy(() -> schedule(override))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "valuationDate=2025-06-30 | 31 December",
                "strategies.hedgeRatios=50% | in a savings study",
                "book.surrenders.2030=5 | not both",
                "book.creditedRates.2025=null | none for 2025",
                "book.creditedRates.2026=2% | this year is projected",
                "book.reserves.profitSharing.2020=1 | by the end of 2025",
                "assets.holdings.bonds=null | below the provision",
                "assets.holdings.bonds.0.bought=2016 | 2017 to 2026",
                "assets.classes.cash=null | exactly one class of kind cash",
                "book.generations.0.profitShare=null | missing"
            })
    void aStudyIsRefusedWithTheCause(String override, String cause) {
        assertThatThrownBy(() -> StudyReader.readAny(
                        StudySource.of(Examples.FOLDER.resolve("french-savings/study.yaml"), List.of(override))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }
}
