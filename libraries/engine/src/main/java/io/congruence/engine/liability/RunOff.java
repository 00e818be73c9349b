package io.congruence.engine.liability;

import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Study;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Projects the members' payments forwards on the funding basis, with no further service. Liabilities are computed
 * backwards, so each method checks the other.
 */
final class RunOff {
    /** Each career with the share of it that is at work. */
    final Map<ActiveCohort, Double> atWork = new LinkedHashMap<>();

    private final Study study;
    private final ValuationBases bases;
    private final AnnuityLattice lattice;
    private Map<Beneficiary, Double> pensions = new LinkedHashMap<>();
    private int date;
    private double discount = 1;

    RunOff(Study study, List<Member> members) {
        this.study = study;
        bases = new ValuationBases(study);
        bases.lookup.close();
        lattice = bases.experience(1);
        Census census = new Census(study, members, 0, bases);
        census.cohorts.values().forEach(cohort -> atWork.put(cohort, 1.0));
        census.pensions.forEach((beneficiary, sum) -> pensions.put(beneficiary, sum.amount()));
    }

    boolean hasEnded() {
        return atWork.isEmpty() && pensions.isEmpty();
    }

    /** Of the year that {@link #next()} will cover. */
    DecrementYear decrements(ActiveCohort cohort) {
        return new DecrementYear(study, cohort, date, lattice.deaths, bases);
    }

    MortalityRates deaths() {
        return lattice.deaths;
    }

    boolean holds(Beneficiary.Phase phase, RatingFactors factors) {
        return pensions.keySet().stream()
                .anyMatch(beneficiary -> beneficiary.phase() == phase
                        && beneficiary.sex() == factors.sex()
                        && beneficiary.age() == factors.age());
    }

    /** Expected yearly pensions of the lives in some phases. */
    double pensions(Set<Beneficiary.Phase> phases) {
        return pensions.entrySet().stream()
                .filter(entry -> phases.contains(entry.getKey().phase()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** The pension or account, for service up to the valuation date, of a whole career that leaves at the year's end. */
    double accrued(ActiveCohort cohort) {
        double[] coefficients = BenefitIndices.zeros(cohort.rules, 0);
        cohort.accrual.addAccrued(coefficients, 0, date + 1, 1);
        return IntStream.range(0, coefficients.length)
                .mapToDouble(unit -> coefficients[unit]
                        * (BenefitIndices.areWageIndices(cohort.rules) ? BenefitIndices.pastWages(study, -unit) : 1))
                .sum();
    }

    CashFlow next() {
        FundingBasis basis = study.assumptions().funding();
        double v = basis.discount(date);
        double[] times = study.plan().payment().times();
        Map<Part, Double> paid = new EnumMap<>(Part.class);
        Map<Beneficiary, Double> later = new LinkedHashMap<>();
        double value = 0;
        for (Map.Entry<Beneficiary, Double> entry : pensions.entrySet()) {
            Beneficiary beneficiary = entry.getKey();
            PensionYear year = PensionYear.of(beneficiary, date, study.plan(), lattice.deaths, bases.dependants);
            for (double time : times) {
                double instalment = entry.getValue() * (year.level() + year.slope() * time) / times.length;
                paid.merge(beneficiary.phase().paidAs, instalment, Double::sum);
                value += instalment * discount * Math.pow(v, time);
            }
            double indexed = entry.getValue() * basis.growth(beneficiary.indexation(study.plan()), date);
            year.transitions()
                    .forEach(transition -> later.merge(transition.to(), indexed * transition.amount(), Double::sum));
        }
        double lumpSums = 0;
        for (Map.Entry<ActiveCohort, Double> entry : atWork.entrySet()) {
            DecrementYear decrements = decrements(entry.getKey());
            double accrued = entry.getValue() * accrued(entry.getKey());
            lumpSums += accrued * decrements.onAccrued.lumpSum * Math.sqrt(v);
            decrements.onAccrued.pensions.forEach(
                    transition -> later.merge(transition.to(), accrued * transition.amount(), Double::sum));
            entry.setValue(entry.getValue() * decrements.stay);
        }
        atWork.values().removeIf(share -> share == 0);
        double midYear = discount * Math.sqrt(v);
        ToDoubleFunction<Part> of = part -> paid.getOrDefault(part, 0.0);
        CashFlow flow = new CashFlow(
                study.firstYear() + date,
                of.applyAsDouble(Part.RETIREMENT_PENSIONS),
                of.applyAsDouble(Part.DISABILITY_PENSIONS),
                of.applyAsDouble(Part.SURVIVOR_PENSIONS),
                of.applyAsDouble(Part.ORPHAN_PENSIONS),
                lumpSums,
                lumpSums
                        + paid.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum(),
                midYear,
                value + lumpSums * midYear);
        pensions = later;
        discount *= v;
        date++;
        return flow;
    }
}
