package io.congruence.engine.balance;

import io.congruence.engine.Vectors;
import io.congruence.engine.decision.Decision;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import java.util.Optional;

/** The employer pays rate x the year's pensionable payroll, at mid-year, whatever the plan's position. */
record FixedRateContributions(double rate, LiabilityStates liabilities) implements Contributions {
    @Override
    public Decision decide(Position position) {
        double[] employer = new double[liabilities.scenarios()];
        Vectors.add(employer, rate, liabilities.at(Series.PAYROLL, position.date()));
        return new Decision(employer, Optional.empty());
    }
}
