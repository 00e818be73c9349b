package io.congruence.studytests;

import io.congruence.engine.asset.AssetProjection;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.balance.BalanceSheet;
import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Outcomes;
import io.congruence.engine.balance.Owed;
import io.congruence.engine.balance.Promises;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Study;
import io.congruence.formats.study.CheckedStudy;

/** A batch of a study taken through the engine, as the four workers take it. */
record Projected(Study study, Paths paths, LiabilityStates liabilities, AssetStates assets) {
    static Projected of(CheckedStudy input) {
        return of(input, 0, input.study().simulation().scenarios());
    }

    static Projected of(CheckedStudy input, int firstScenario, int scenarios) {
        Study study = input.study();
        Paths paths = input.scenarios().paths().generate(firstScenario, scenarios);
        return new Projected(
                study, paths, input.liabilities().value(paths), AssetProjection.project(study.assets(), paths));
    }

    Outcomes outcomes(int strategy) {
        return BalanceSheet.projection(study, liabilities, assets, paths.firstScenario())
                .apply(study.strategies().get(strategy));
    }

    /** In the batch's first scenario. */
    double at(LiabilityStates.Series series, int year) {
        return liabilities.at(series, year)[0];
    }

    /** The same, in a plan without feedback. */
    double at(Owed what, int year) {
        return Promises.withoutFeedback(study, liabilities).get(what).year(year)[0];
    }

    /** The same, under the first strategy. */
    double at(Measure measure, int year) {
        return outcomes(0).at(measure, year)[0];
    }
}
