package io.congruence.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.mortality.DeathRates;
import io.congruence.formats.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Writes rates of death for men and women in a random shape. They must come back as they were or be refused, and never as other values. */
class RandomShapesTest {
    private static final int CASES = 400;

    @Test
    void aTableIsReadBackOrRefused() {
        List<String> refused = new ArrayList<>();
        for (int seed = 0; seed < CASES; seed++) {
            RandomTable table = new RandomTable(new Random(7919L * seed + 1));
            String shown = "seed " + seed + "\n"
                    + table.rows.stream().map(Object::toString).collect(Collectors.joining("\n"));
            for (int sex = 0; sex < 2; sex++) {
                DeathRates rates;
                try {
                    rates = new Tables().mortality(table.file, "table: " + RandomTable.SEXES.get(sex));
                } catch (BadInput refusal) {
                    refused.add(shown + "\n" + refusal.getMessage());
                    continue;
                }
                assertThat(rates.firstAge()).as(shown).isEqualTo(table.firstAge[sex]);
                assertThat(rates.lastAge()).as(shown).isEqualTo(RandomTable.LAST_AGE);
                for (int age = rates.firstAge(); age <= rates.lastAge(); age++) {
                    assertThat(rates.q(age, 2026)).as(shown).isCloseTo(table.q(sex, age), within(1e-6));
                }
            }
        }
        // A reader that refused everything would never be wrong.
        assertThat(refused.size())
                .as(() -> refused.stream().limit(8).collect(Collectors.joining("\n\n")))
                .isLessThan(CASES / 10);
    }
}
