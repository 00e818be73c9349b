package io.congruence.formats.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.engine.savings.BookSchedule;
import io.congruence.formats.BadInput;
import io.congruence.formats.fixtures.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong with a savings book is named. */
class BookFileTest {
    private static final Path LAM = Examples.FOLDER.resolve("lam/schedule.yaml");

    private static BookSchedule schedule(String... overrides) {
        return BookSchedule.of(
                BookFile.read(StudySource.of(LAM, List.of(overrides))).book());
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
