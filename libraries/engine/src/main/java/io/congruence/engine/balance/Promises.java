package io.congruence.engine.balance;

import io.congruence.engine.ByYear;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.study.Study;
import java.util.Map;

/**
 * The released name of {@link StrategyLiabilities}.
 *
 * @deprecated use {@link StrategyLiabilities}
 */
@Deprecated(since = "0.2.0")
public final class Promises {
    private final StrategyLiabilities liabilities;

    public Promises(Study study, LiabilityStates states) {
        liabilities = new StrategyLiabilities(study, states);
    }

    public static Map<Owed, ByYear> withoutFeedback(Study study, LiabilityStates states) {
        return Owed.keyed(StrategyLiabilities.withoutFeedback(study, states));
    }

    public double[] get(Owed what) {
        return liabilities.get(what.figure());
    }

    public void advance(double[] fundingRatio) {
        liabilities.advance(fundingRatio);
    }
}
