package io.congruence.studytests.balance;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.model.Model;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.fixtures.Plans;
import io.congruence.formats.study.Checked;
import io.congruence.formats.study.StudyReader;
import io.congruence.formats.study.StudySource;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The projections give what {@link Measure} declares. */
class MeasureTest {
    @Test
    void pensionPlansGiveEveryPensionMeasureWithItsTimingAndDependence() {
        Set<Measure> seen = EnumSet.noneOf(Measure.class);
        Plans.all().forEach(variant -> seen.addAll(check(variant.read())));

        assertThat(seen).isEqualTo(Measure.of(Measure.Scope.PENSION));
    }

    @Test
    void aSavingsBookGivesEverySavingsMeasureWithItsTimingAndDependence() {
        Checked book = StudyReader.readAny(StudySource.of(
                Examples.FOLDER.resolve("french-savings/study.yaml"),
                List.of("simulation={scenarios: 4, years: 3, seed: 1}")));

        assertThat(check(book)).isEqualTo(Measure.of(Measure.Scope.SAVINGS));
    }

    /** Returns the measures that the study has. */
    private static Set<Measure> check(Checked input) {
        Model model = input.model();
        Paths paths = input.scenarios().paths().generate(0, model.simulation().scenarios());
        List<Outcomes> all = model.strategies().stream()
                .map(model.projection(input.valuation().apply(paths), model.assets(paths), 0))
                .toList();
        Set<Measure> seen = EnumSet.noneOf(Measure.class);
        for (Outcomes outcomes : all) {
            for (Measure measure : outcomes.measures()) {
                seen.add(measure);
                assertThat(outcomes.has(measure, 0))
                        .as("%s in year 0", measure)
                        .isEqualTo(measure.timing() == Measure.Timing.STOCK);
                if (model.isTheSameForEveryStrategy(measure)) {
                    assertThat(outcomes.at(measure, paths.years()))
                            .as("%s", measure)
                            .isEqualTo(all.get(0).at(measure, paths.years()));
                }
            }
        }
        return seen;
    }
}
