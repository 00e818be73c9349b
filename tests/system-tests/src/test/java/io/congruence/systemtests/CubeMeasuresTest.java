package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.balance.Measure;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The migrated cube has a column for each {@link Measure}, as that declares it. */
@ExtendWith(Platform.Shared.class)
class CubeMeasuresTest {
    private final Platform platform;

    CubeMeasuresTest(Platform platform) {
        this.platform = platform;
    }

    @Test
    void theViewHasEveryMeasureWithItsComment() {
        assertThat(columns("alm", "outcomes", "name, comment"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(Measure.values())
                        .map(measure -> measure.column() + "\t" + measure.comment())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"PENSION, pension_outcomes", "SAVINGS, savings_outcomes"})
    void eachKindOfStudyStoresItsOwnMeasures(Measure.Scope kind, String table) {
        assertThat(columns("alm_store", table, "name"))
                .containsExactlyInAnyOrderElementsOf(
                        Measure.of(kind).stream().map(Measure::column).toList());
    }

    private List<String> columns(String database, String table, String wanted) {
        return platform.write(
                        "SELECT " + wanted + " FROM system.columns WHERE database = '" + database + "' AND table = '"
                                + table + "' AND name NOT IN ('run_id', 'strategy', 'scenario', 'year') FORMAT TSVRaw")
                .lines()
                .toList();
    }
}
