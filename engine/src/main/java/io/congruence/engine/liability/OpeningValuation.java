package io.congruence.engine.liability;

import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Some members' liabilities on the valuation date, by the code that values them in every scenario.
 *
 * @param count people, weighted by each row's count
 * @param serviceCost of the coming year, valued on the valuation date
 * @param fundingDuration Macaulay, in years
 * @param solvencyDuration Macaulay, in years, with assumed indexation held fixed
 * @param solvencyRate the annual effective yield of the solvency basis's tenor, with its spread
 */
public record OpeningValuation(
        double count,
        double payroll,
        double serviceCost,
        double fundingLiability,
        double fundingDuration,
        double solvencyLiability,
        double solvencyDuration,
        double solvencyRate) {
    /** The shift in the force of interest from which the funding duration is read, to about 1e-7 years. */
    private static final double SHIFT = 1e-5;

    public static OpeningValuation of(Study study, List<Member> members) {
        // Every scenario starts from the same curve.
        Paths today = new ScenarioModel(study.economy(), study.simulation().seed(), 0).generate(0, 1);
        FundingBasis basis = study.assumptions().funding();
        LiabilityStates states = new LiabilityProjection(study, basis, members, 0).value(today);
        DoubleUnaryOperator shifted = shift -> new LiabilityProjection(
                        study, basis.withInterest((1 + basis.interest()) * Math.exp(shift) - 1), members, 0)
                .value(today)
                .at(Series.FUNDING_LIABILITY, 0)[0];
        double funding = states.at(Series.FUNDING_LIABILITY, 0)[0];
        double slope = (shifted.applyAsDouble(-SHIFT) - shifted.applyAsDouble(SHIFT)) / (2 * SHIFT);
        return new OpeningValuation(
                members.stream().mapToDouble(Member::count).sum(),
                states.at(Series.SALARIES, 0)[0],
                states.at(Series.SERVICE_COST, 0)[0],
                funding,
                funding > 0 ? slope / funding : 0,
                states.at(Series.SOLVENCY_LIABILITY, 0)[0],
                states.at(Series.SOLVENCY_DURATION, 0)[0],
                states.at(Series.SOLVENCY_RATE, 0)[0]);
    }
}
