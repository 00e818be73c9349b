package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Group;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One group's actives on one date, and those who left on it. Each amount is a coefficient for each of the {@link BenefitIndices}. */
final class GroupTotals {
    final double[] funding;
    /** The funding liability x its Macaulay duration. */
    final double[] fundingTimeWeighted;

    final double[] serviceCost;
    final double[] salaries = new double[1];
    final double[] payroll = new double[1];
    final double[] memberContributions = new double[1];
    final double[] accounts;
    /** Paid and received in the middle of the year that ends on the date. */
    final double[] lumpSums;

    final double[] transfersIn;
    /** Pensions that come to be owed on the date. */
    final Map<Beneficiary, double[]> awarded = new LinkedHashMap<>();
    /** Those that would if the plan were wound up on it. */
    final Map<Beneficiary, double[]> onWindUp = new LinkedHashMap<>();

    GroupTotals(Group rules, int date) {
        funding = BenefitIndices.zeros(rules, date);
        fundingTimeWeighted = funding.clone();
        serviceCost = funding.clone();
        accounts = funding.clone();
        lumpSums = funding.clone();
        transfersIn = funding.clone();
    }

    /** Adds the pensions that a benefit becomes: for each transition, its amount x the benefit. */
    void addPensions(Map<Beneficiary, double[]> pensions, List<Transition> transitions, double[] benefit) {
        for (Transition transition : transitions) {
            Vectors.add(
                    pensions.computeIfAbsent(transition.to(), beneficiary -> new double[funding.length]),
                    transition.amount(),
                    benefit);
        }
    }
}
