package io.congruence.engine.liability;

import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.scenario.Openings;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Some members' liabilities on the valuation date, by the code that values them in every scenario.
 *
 * @param count people, weighted by each row's count
 * @param payroll pensionable salaries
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

    public static OpeningValuation of(Study study, List<Member> members) {
        LiabilityStates states =
                new LiabilityProjection(study, members, 0).value(Openings.of(study.economy(), study.simulation()));
        // No strategy has had time to scale a layer.
        ToDoubleFunction<Part> total = part -> states.layers().stream()
                .mapToDouble(layer -> Layer.in(layer.at(part, 0), 0))
                .sum();
        double funding = total.applyAsDouble(Part.FUNDING);
        double solvency = total.applyAsDouble(Part.SOLVENCY);
        return new OpeningValuation(
                members.stream().mapToDouble(Member::count).sum(),
                states.at(Series.PAYROLL, 0)[0],
                states.at(Series.SERVICE_COST, 0)[0],
                funding,
                funding > 0 ? total.applyAsDouble(Part.FUNDING_TIMED) / funding : 0,
                solvency,
                solvency > 0 ? total.applyAsDouble(Part.SOLVENCY_TIMED) / solvency : 0,
                states.at(Series.SOLVENCY_RATE, 0)[0]);
    }
}
