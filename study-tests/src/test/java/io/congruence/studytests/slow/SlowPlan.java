package io.congruence.studytests.slow;

import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.SolvencyBasis;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Follows each member through one scenario, splitting them at each event, and values each from explicit payments. */
public final class SlowPlan {
    /** Some people who are alike. Salaries are those of past years and then of the coming one; none once they leave. */
    private record Life(
            Sex sex, int age, double count, double service, List<Double> salaries, double pension, boolean paid) {
        boolean active() {
            return !salaries.isEmpty();
        }
    }

    /** The economy of one year, as it happened or as a basis assumes it. */
    private record Year(int calendar, Mortality mortality, double inflation, double raise, boolean accrues) {}

    private final Study study;
    private final SlowMarket market;
    private final List<Map<Series, Double>> states = new ArrayList<>();

    public SlowPlan(Study study, List<Member> members, SlowMarket market) {
        this.study = study;
        this.market = market;
        List<Life> lives = new ArrayList<>();
        members.forEach(member -> lives.addAll(enrol(member)));
        double staff = count(lives, Life::active);
        states.add(value(lives, 0));
        for (int t = 1; t <= study.simulation().years(); t++) {
            int calendar = study.firstYear() + t - 1;
            double raise = market.wages(t)
                    / market.wages(t - 1)
                    * (1 + study.assumptions().promotion().at(calendar));
            Year year = new Year(calendar, study.assumptions().mortality(), market.inflation(t), raise, true);
            double benefits = paid(lives, year);
            double oldPaid = paid(windUp(lives), year);
            double oldValue = solvency(advance(windUp(lives), year), t, 0);
            double opening = at(Series.SOLVENCY_LIABILITY, t - 1);

            List<Life> next = advance(lives, year);
            lives.clear();
            lives.addAll(next);
            lives.addAll(hire(staff - count(next, Life::active), t));
            Map<Series, Double> state = value(lives, t);
            state.put(Series.BENEFITS, benefits);
            state.put(Series.LIABILITY_RETURN, (oldValue + oldPaid - opening) / (opening - oldPaid / 2));
            states.add(state);
        }
    }

    public double at(Series series, int year) {
        return states.get(year).getOrDefault(series, 0.0);
    }

    private List<Life> enrol(Member member) {
        List<Double> salaries = new ArrayList<>();
        for (int back = study.plan().benefit().averagingYears();
                back >= 0 && member.status() == Status.ACTIVE;
                back--) {
            salaries.add(member.salary() / Math.pow(assumed(0).raise(), back));
        }
        boolean paid = member.status().inPayment()
                || (member.status() == Status.DEFERRED
                        && member.age() >= study.plan().retirementAge());
        return bySex(
                member.sex(),
                member.count(),
                (sex, count) -> new Life(sex, member.age(), count, member.service(), salaries, member.pension(), paid));
    }

    /** An entrant is given the salary history that a colleague on the same salary has. */
    private List<Life> hire(double vacancies, int t) {
        if (study.assumptions().entrants().isEmpty()) {
            return List.of();
        }
        Assumptions.Entrants entrants = study.assumptions().entrants().get();
        List<Double> salaries = new ArrayList<>(List.of(entrants.salary() * market.wages(t)));
        for (int year = t; year > t - study.plan().benefit().averagingYears(); year--) {
            double raise = year < 1
                    ? assumed(0).raise()
                    : market.wages(year)
                            / market.wages(year - 1)
                            * (1 + study.assumptions().promotion().at(study.firstYear() + year - 1));
            salaries.add(0, salaries.get(0) / raise);
        }
        return bySex(
                Sex.UNKNOWN, vacancies, (sex, count) -> new Life(sex, entrants.age(), count, 0, salaries, 0, false));
    }

    private List<Life> bySex(Sex sex, double count, BiFunction<Sex, Double, Life> life) {
        double men = study.assumptions().shareOfMen();
        return sex == Sex.UNKNOWN
                ? List.of(life.apply(Sex.MALE, count * men), life.apply(Sex.FEMALE, count * (1 - men)))
                : List.of(life.apply(sex, count));
    }

    private List<Life> advance(List<Life> lives, Year year) {
        Plan plan = study.plan();
        List<Life> next = new ArrayList<>();
        for (Life life : lives) {
            double q = year.mortality().of(life.sex()).q(life.age(), year.calendar());
            int age = life.age() + 1;
            boolean retires = age >= plan.retirementAge();
            if (life.active()) {
                double leave =
                        retires ? 1 - q : study.assumptions().resignation().at(life.age());
                List<Double> salaries = new ArrayList<>(life.salaries());
                salaries.add(salaries.get(salaries.size() - 1) * year.raise());
                Life stayer = new Life(
                        life.sex(),
                        age,
                        life.count() * (1 - q - leave),
                        life.service() + (year.accrues() ? 1 : 0),
                        salaries,
                        0,
                        false);
                next.add(stayer);
                next.add(new Life(life.sex(), age, life.count() * leave, 0, List.of(), accrued(stayer), retires));
            } else {
                double increase =
                        (life.paid() ? plan.indexation() : plan.deferredIndexation()).increase(year.inflation());
                next.add(new Life(
                        life.sex(),
                        age,
                        life.count() * (1 - q),
                        0,
                        List.of(),
                        life.pension() * (1 + increase),
                        life.paid() || retires));
            }
        }
        next.removeIf(life -> life.count() <= 0);
        return next;
    }

    private double accrued(Life life) {
        int worked = life.salaries().size() - 1;
        double average = life.salaries().subList(worked - study.plan().benefit().averagingYears(), worked).stream()
                .mapToDouble(x -> x)
                .average()
                .orElseThrow();
        return study.plan().benefit().accrualRate() * life.service() * average;
    }

    private List<Life> windUp(List<Life> lives) {
        return lives.stream()
                .map(life -> life.active()
                        ? new Life(
                                life.sex(),
                                life.age(),
                                life.count(),
                                0,
                                List.of(),
                                accrued(life),
                                life.age() >= study.plan().retirementAge())
                        : life)
                .toList();
    }

    private static double paid(List<Life> lives, Year year) {
        return lives.stream()
                .filter(Life::paid)
                .mapToDouble(life -> life.count()
                        * life.pension()
                        * (1 - year.mortality().of(life.sex()).q(life.age(), year.calendar()) / 2))
                .sum();
    }

    private Map<Series, Double> value(List<Life> lives, int t) {
        List<Life> oneYear = lives.stream()
                .filter(Life::active)
                .map(life -> new Life(life.sex(), life.age(), life.count(), 1, life.salaries(), 0, false))
                .toList();
        double solvency = solvency(windUp(lives), t, 0);
        Map<Series, Double> state = new EnumMap<>(Series.class);
        state.put(Series.FUNDING_LIABILITY, funding(lives, t));
        state.put(Series.SERVICE_COST, funding(oneYear, t));
        state.put(Series.SOLVENCY_LIABILITY, solvency);
        state.put(Series.SOLVENCY_DURATION, solvency(windUp(lives), t, 1) / solvency);
        state.put(
                Series.SOLVENCY_RATE,
                solvencyYield(t, study.assumptions().solvency().tenor()));
        state.put(
                Series.SALARIES,
                oneYear.stream()
                        .mapToDouble(life -> life.count()
                                * life.salaries().get(life.salaries().size() - 1))
                        .sum());
        state.put(Series.ACTIVES, count(lives, Life::active));
        state.put(Series.DEFERRED_MEMBERS, count(lives, life -> !life.active() && !life.paid()));
        state.put(Series.PENSIONERS, count(lives, Life::paid));
        return state;
    }

    private double funding(List<Life> lives, int t) {
        return presentValue(
                lives,
                n -> assumed(t + n),
                term -> Math.pow(1 + study.assumptions().funding().interest(), -term));
    }

    /** With power 1, each payment is also weighted by its term. */
    private double solvency(List<Life> lives, int t, int power) {
        SolvencyBasis basis = study.assumptions().solvency();
        double inflation = basis.inflation()
                + basis.passThrough() * (solvencyYield(t, basis.tenor()) - solvencyYield(0, basis.tenor()));
        return presentValue(
                lives,
                n -> new Year(study.firstYear() + t + n, basis.mortality(), inflation, 1, false),
                term -> Math.pow(term, power)
                        * Math.pow(1 + solvencyYield(t, basis.wholeCurve() ? term : basis.tenor()), -term));
    }

    private double presentValue(List<Life> lives, IntFunction<Year> years, DoubleUnaryOperator discount) {
        double value = 0;
        List<Life> alive = lives;
        for (int n = 0; !alive.isEmpty(); n++) {
            value += paid(alive, years.apply(n)) * discount.applyAsDouble(n + 0.5);
            alive = advance(alive, years.apply(n));
        }
        return value;
    }

    private double solvencyYield(int t, double term) {
        return market.annualYield(study.assumptions().solvency().curve(), t, term)
                + study.assumptions().solvency().spread();
    }

    private Year assumed(int t) {
        int calendar = study.firstYear() + t;
        FundingBasis basis = study.assumptions().funding();
        double raise = (1 + basis.salaryGrowth().at(calendar))
                * (1 + study.assumptions().promotion().at(calendar));
        return new Year(
                calendar, study.assumptions().mortality(), basis.inflation().at(calendar), raise, false);
    }

    private static double count(List<Life> lives, Predicate<Life> which) {
        return lives.stream().filter(which).mapToDouble(Life::count).sum();
    }
}
