package io.congruence.formats.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.congruence.engine.study.Economy;
import io.congruence.formats.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RatesSectionTest {
    private static final Economy.CirRates STATED = new Economy.CirRates(0.04, 0.03, 0.2, 0.05);

    private static Economy read(Path folder, String... overrides) throws IOException {
        Path file = Files.writeString(folder.resolve("set.yaml"), """
                version: 1
                name: Rates
                valuationDate: 2025-12-31
                simulation: {scenarios: 10, years: 5, seed: 1}
                economy:
                  rates: {initial: 4%, mean: 3%, speed: 0.2, volatility: 0.05}
                  curves: {government: {riskPremium: 0}}
                  inflation: {mean: 2%, volatility: 1%}
                """);
        return StudyReader.readScenarios(StudySource.of(file, List.of(overrides)))
                .scenarios()
                .source()
                .models()
                .orElseThrow();
    }

    @Test
    void theModelIsCirWhetherOrNotItIsNamed(@TempDir Path folder) throws IOException {
        assertThat(read(folder).rateModel()).isEqualTo(STATED);
        assertThat(read(folder, "economy.rates.model=cir").rateModel()).isEqualTo(STATED);
    }

    @Test
    void anotherModelIsRefusedByName(@TempDir Path folder) {
        assertThatThrownBy(() -> read(folder, "economy.rates.model=vasicek"))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("economy.rates.model", "vasicek", "cir");
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedConstructorAndAccessorGiveTheSameEconomy(@TempDir Path folder) throws IOException {
        Economy economy = read(folder);
        assertThat(new Economy(
                        economy.rates(),
                        economy.curves(),
                        economy.inflation(),
                        economy.wages(),
                        economy.equities(),
                        economy.factors(),
                        economy.correlations()))
                .isEqualTo(economy);
    }
}
