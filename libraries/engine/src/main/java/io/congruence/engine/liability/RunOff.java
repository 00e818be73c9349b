package io.congruence.engine.liability;

import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.Who;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Follows members forwards on the funding basis, with no further service. Valuations go backwards, so each checks the other. */
final class RunOff {
    /** Each career with the share of it that is at work. */
    final Map<Career, Double> atWork = new LinkedHashMap<>();

    private final Study study;
    private final Bases bases;
    private final Chain chain;
    private Map<Life, Double> pensions = new LinkedHashMap<>();
    private int date;
    private double discount = 1;

    RunOff(Study study, List<Member> members) {
        this.study = study;
        bases = new Bases(study);
        bases.lookup.close();
        chain = bases.experience(1);
        Census census = new Census(study, members, 0, bases);
        census.careers.values().forEach(career -> atWork.put(career, 1.0));
        census.pensions.forEach((life, sum) -> pensions.put(life, sum.amount()));
    }

    boolean hasEnded() {
        return atWork.isEmpty() && pensions.isEmpty();
    }

    /** Of the year that {@link #next()} will cover. */
    Exits exits(Career career) {
        return new Exits(study, career, date, chain.deaths, bases);
    }

    Deaths deaths() {
        return chain.deaths;
    }

    boolean holds(Life.Phase phase, Who who) {
        return pensions.keySet().stream()
                .anyMatch(life -> life.phase() == phase && life.sex() == who.sex() && life.age() == who.age());
    }

    /** Expected yearly pensions of the lives in some phases. */
    double pensions(Set<Life.Phase> phases) {
        return pensions.entrySet().stream()
                .filter(entry -> phases.contains(entry.getKey().phase()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** The pension or account, for service up to the valuation date, of a whole career that leaves at the year's end. */
    double accrued(Career career) {
        double[] units = Units.none(career.rules, 0);
        career.earnings.addAccrued(units, 0, date + 1, 1);
        return IntStream.range(0, units.length)
                .mapToDouble(unit -> units[unit] * (Units.areWages(career.rules) ? Units.pastWages(study, -unit) : 1))
                .sum();
    }

    CashFlow next() {
        FundingBasis basis = study.assumptions().funding();
        double v = basis.discount(date);
        double[] times = study.plan().payment().times();
        Map<Part, Double> paid = new EnumMap<>(Part.class);
        Map<Life, Double> later = new LinkedHashMap<>();
        double value = 0;
        for (Map.Entry<Life, Double> entry : pensions.entrySet()) {
            Life life = entry.getKey();
            PensionYear year = PensionYear.of(life, date, study.plan(), chain.deaths, bases.families);
            for (double time : times) {
                double instalment = entry.getValue() * (year.level() + year.slope() * time) / times.length;
                paid.merge(life.phase().paidAs, instalment, Double::sum);
                value += instalment * discount * Math.pow(v, time);
            }
            double indexed = entry.getValue() * basis.growth(life.indexation(study.plan()), date);
            year.moves().forEach(move -> later.merge(move.to(), indexed * move.amount(), Double::sum));
        }
        double lumpSums = 0;
        for (Map.Entry<Career, Double> entry : atWork.entrySet()) {
            Exits exits = exits(entry.getKey());
            double accrued = entry.getValue() * accrued(entry.getKey());
            lumpSums += accrued * exits.onAccrued.lumpSum * Math.sqrt(v);
            exits.onAccrued.pensions.forEach(move -> later.merge(move.to(), accrued * move.amount(), Double::sum));
            entry.setValue(entry.getValue() * exits.stay);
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
