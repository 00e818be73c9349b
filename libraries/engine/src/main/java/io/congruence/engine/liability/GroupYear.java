package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Group;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One group's actives on one date, and those who left on it. Each amount is a coefficient for each of the {@link Units}. */
final class GroupYear {
    final double[] funding;
    /** The funding liability x its Macaulay duration. */
    final double[] fundingTimed;

    final double[] serviceCost;
    final double[] salaries = new double[1];
    final double[] payroll = new double[1];
    final double[] memberContributions = new double[1];
    final double[] accounts;
    /** Paid and received in the middle of the year that ends on the date. */
    final double[] lumpSums;

    final double[] transfersIn;
    /** Pensions that come to be owed on the date. */
    final Map<Life, double[]> awarded = new LinkedHashMap<>();
    /** Those that would if the plan were wound up on it. */
    final Map<Life, double[]> woundUp = new LinkedHashMap<>();

    GroupYear(Group rules, int date) {
        funding = Units.none(rules, date);
        fundingTimed = funding.clone();
        serviceCost = funding.clone();
        accounts = funding.clone();
        lumpSums = funding.clone();
        transfersIn = funding.clone();
    }

    /** Adds the pensions that the moves make of a benefit. */
    void owe(Map<Life, double[]> pensions, List<Move> moves, double[] benefit) {
        for (Move move : moves) {
            Vectors.add(
                    pensions.computeIfAbsent(move.to(), life -> new double[funding.length]), move.amount(), benefit);
        }
    }
}
