package io.congruence.engine.study;

import java.time.LocalDate;
import java.util.List;

/** Everything about a pension study but its members, whom only the projection of liabilities needs. */
public record Study(
        String name,
        LocalDate valuationDate,
        Simulation simulation,
        ScenarioSource economy,
        Plan plan,
        Assumptions assumptions,
        Assets assets,
        FundingPolicy funding,
        List<Strategy> strategies,
        Appraisal appraisal) {
    /** Strategies are appraised as in version 1 of the study file. */
    public Study(
            String name,
            LocalDate valuationDate,
            Simulation simulation,
            ScenarioSource economy,
            Plan plan,
            Assumptions assumptions,
            Assets assets,
            FundingPolicy funding,
            List<Strategy> strategies) {
        this(
                name,
                valuationDate,
                simulation,
                economy,
                plan,
                assumptions,
                assets,
                funding,
                strategies,
                new Appraisal(Appraisal.Basis.SOLVENCY, false));
    }

    public Study {
        strategies = List.copyOf(strategies);
    }

    /** The calendar year in which the first projected year begins: 2007 for both 2006-12-31 and 2007-01-01. */
    public static int firstYear(LocalDate valuationDate) {
        return valuationDate.plusDays(1).getYear();
    }

    public Study with(Assumptions other) {
        return new Study(name, valuationDate, simulation, economy, plan, other, assets, funding, strategies, appraisal);
    }

    public int firstYear() {
        return firstYear(valuationDate);
    }
}
