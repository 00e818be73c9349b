package io.congruence.engine.liability;

import io.congruence.engine.Require;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Sex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Life pensions paid yearly in advance, the first on the valuation date (Langmeier 2000, section 3.3).
 *
 * @param reserves of each member, in the order given
 * @param cashFlows expected payments 0, 1, 2, ... years after the valuation date
 */
public record Annuities(double total, List<Double> reserves, List<Double> cashFlows) {
    /**
     * Values pensions in payment.
     *
     * @param shareOfMen in rows without a sex
     * @param firstYear the calendar year of the first payment, for rates that improve
     * @param interest annual effective
     * @param indexation the yearly increase, from the second payment on
     */
    public static Annuities of(
            List<Member> members,
            Mortality mortality,
            double shareOfMen,
            int firstYear,
            double interest,
            double indexation) {
        Require.finite("interest and indexation", interest, indexation);
        double[] flows = new double
                [Math.max(mortality.male().lastAge(), mortality.female().lastAge()) + 1];
        int payments = 0;
        List<Double> reserves = new ArrayList<>();
        for (Member member : members) {
            double reserve = 0;
            for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
                double pension = member.pension() * member.countOf(sex, shareOfMen);
                double[] alive = pension > 0 ? mortality.of(sex).survival(member.age(), firstYear) : new double[0];
                double discount = 1;
                for (int n = 0; n < alive.length; n++) {
                    flows[n] += pension * alive[n];
                    reserve += pension * alive[n] * discount;
                    pension *= 1 + indexation;
                    discount /= 1 + interest;
                }
                payments = Math.max(payments, alive.length);
            }
            reserves.add(reserve);
        }
        double total = reserves.stream().mapToDouble(Double::doubleValue).sum();
        return new Annuities(
                total,
                List.copyOf(reserves),
                Arrays.stream(flows, 0, payments).boxed().toList());
    }
}
