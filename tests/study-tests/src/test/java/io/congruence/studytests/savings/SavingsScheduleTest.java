package io.congruence.studytests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.savings.BookSchedule;
import io.congruence.engine.savings.BookSchedule.Amount;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.study.BookFile;
import io.congruence.formats.study.StudySource;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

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
}
