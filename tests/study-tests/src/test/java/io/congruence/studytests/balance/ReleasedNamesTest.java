package io.congruence.studytests.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.congruence.engine.balance.LiabilityFigure;
import io.congruence.engine.balance.Owed;
import io.congruence.engine.balance.Promises;
import io.congruence.engine.balance.StrategyLiabilities;
import io.congruence.engine.model.PensionModel;
import io.congruence.engine.scenario.Openings;
import io.congruence.engine.study.Rate;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Who;
import io.congruence.formats.fixtures.Projected;
import io.congruence.formats.fixtures.SmallPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The public names that release 0.1.0 had, and that have been replaced, give what their replacements give. */
@SuppressWarnings("deprecation")
class ReleasedNamesTest {
    private final Projected run = Projected.of(SmallPlan.read());

    @ParameterizedTest
    @EnumSource
    void promisesGiveTheFiguresOfStrategyLiabilities(Owed owed) {
        LiabilityFigure figure = LiabilityFigure.valueOf(owed.name());
        double[] expected = StrategyLiabilities.withoutFeedback(run.study(), run.liabilities())
                .get(figure)
                .year(1);
        Promises promises = new Promises(run.study(), run.liabilities());
        promises.advance(new double[expected.length]);

        assertThat(promises.get(owed)).isEqualTo(expected).doesNotContain(0);
        assertThat(Promises.withoutFeedback(run.study(), run.liabilities())
                        .get(owed)
                        .year(1))
                .isEqualTo(expected);
        assertThat(new PensionModel(run.study())
                        .sharedValues(run.liabilities())
                        .get(owed)
                        .year(1))
                .isEqualTo(expected);
        assertThat(owed.isFlow()).isEqualTo(figure.isFlow());
    }

    @Test
    void aRateIsStillLookedUpByWho() {
        Rate resignation = run.study().assumptions().decrements().resignation().rate();
        Who member = new Who("", Sex.FEMALE, 39, 2, 0);

        assertThat(resignation.at(member)).isEqualTo(0.08);
        assertThat(resignation.at(member.atYearEnd())).isEqualTo(0.03);
        assertThat(resignation.at(member.aged(50))).isEqualTo(0.03);
    }

    @Test
    void openingsStillGiveTheOpeningMarket() {
        assertThat(Openings.of(run.study().economy(), run.study().simulation())
                        .shortRate()
                        .year(0))
                .containsExactly(new double[] {0.042}, within(1e-15));
    }
}
