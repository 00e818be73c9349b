package io.congruence.engine.liability;

import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.List;

/**
 * What is expected to be paid in one year on the funding basis, for service up to the valuation date.
 *
 * @param year the calendar year in which it begins
 * @param lumpSums paid at mid-year
 * @param discountFactor from mid-year to the valuation date
 * @param presentValue with each instalment discounted from its own day
 */
public record CashFlow(
        int year,
        double retirementPensions,
        double disabilityPensions,
        double survivorPensions,
        double orphanPensions,
        double lumpSums,
        double amount,
        double discountFactor,
        double presentValue) {

    /** Until nobody is owed anything. */
    public static List<CashFlow> of(Study study, List<Member> members) {
        RunOff runOff = new RunOff(study, members);
        List<CashFlow> flows = new ArrayList<>();
        while (!runOff.hasEnded()) {
            flows.add(runOff.next());
        }
        return flows;
    }
}
