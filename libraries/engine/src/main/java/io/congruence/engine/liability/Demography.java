package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.RatingFactors;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The membership projected year by year with expected decrements and new entrants, at one level of mortality. It holds
 * head counts, and amounts as coefficients of the {@link BenefitIndices}. No scenario enters here.
 */
final class Demography {
    /** The factor on every rate of death; 1 for the tables as they are. */
    final double multiplier;

    private final Study study;
    private final ValuationBases bases;
    private final int lastDate;
    private final AnnuityLattice experience;
    /** By date, then by group. */
    private final List<List<GroupTotals>> years = new ArrayList<>();
    /** Numbers of people, by date. */
    private final Map<Series, double[]> counts = new EnumMap<>(Series.class);

    /** A cohort, and the share of it that is still in service. */
    private final class CohortInService {
        final ActiveCohort cohort;
        final Map<AnnuityLattice, ExitValues> exitValues = new HashMap<>();
        double atWork = 1;

        CohortInService(ActiveCohort cohort) {
            this.cohort = cohort;
        }

        ExitValues on(AnnuityLattice lattice) {
            return exitValues.computeIfAbsent(lattice, tables -> new ExitValues(study, cohort, tables, bases));
        }
    }

    Demography(Study study, Census census, int lastDate, ValuationBases bases, double multiplier) {
        this.study = study;
        this.bases = bases;
        this.lastDate = lastDate;
        this.multiplier = multiplier;
        experience = bases.experience(multiplier);
        List<CohortInService> staff = new ArrayList<>();
        census.cohorts.values().forEach(cohort -> staff.add(new CohortInService(cohort)));
        double targetHeadCount = headCount(staff);
        Map<Beneficiary, Double> people = new LinkedHashMap<>();
        census.pensions.forEach((beneficiary, sum) -> people.put(beneficiary, sum.people()));
        for (int date = 0; date <= lastDate; date++) {
            List<GroupTotals> groups = new ArrayList<>();
            for (Group rules : study.plan().groups()) {
                groups.add(new GroupTotals(rules, date));
            }
            years.add(groups);
            if (date > 0) {
                agePensioners(people, date);
                applyDecrements(staff, people, date);
                targetHeadCount *= 1 + study.assumptions().staff().growth().at(date - 1);
                hire(staff, targetHeadCount - headCount(staff), date);
            }
            value(staff, date);
            count(people, date);
        }
    }

    GroupTotals of(int group, int date) {
        return years.get(date).get(group);
    }

    private double[] tally(Series series) {
        return counts.computeIfAbsent(series, unused -> new double[lastDate + 1]);
    }

    /** By date, for the series that count people. */
    Map<Series, double[]> counts() {
        return counts;
    }

    private static double headCount(List<CohortInService> staff) {
        return staff.stream()
                .mapToDouble(actives -> actives.atWork * actives.cohort.count)
                .sum();
    }

    private void agePensioners(Map<Beneficiary, Double> people, int date) {
        Map<Beneficiary, Double> before = new LinkedHashMap<>(people);
        people.clear();
        before.forEach((beneficiary, number) -> {
            PensionYear year = experience.at(beneficiary, date - 1).year;
            tally(Series.DEATHS)[date] += number * year.deaths();
            year.transitions()
                    .forEach(transition -> people.merge(transition.to(), number * transition.people(), Double::sum));
        });
    }

    private void applyDecrements(List<CohortInService> staff, Map<Beneficiary, Double> people, int date) {
        for (CohortInService actives : staff) {
            ActiveCohort cohort = actives.cohort;
            DecrementYear decrements = actives.on(experience).decrements(date - 1);
            GroupTotals sums = of(cohort.group, date);
            double number = actives.atWork * cohort.count;
            BiConsumer<DecrementYear.Entitlement, double[]> grant = (entitlement, base) -> {
                sums.addPensions(sums.awarded, entitlement.pensions, base);
                Vectors.add(sums.lumpSums, entitlement.lumpSum * toMidYear(date), base);
                entitlement.pensions.forEach(
                        transition -> people.merge(transition.to(), number * transition.people(), Double::sum));
            };
            double[] accrued = BenefitIndices.zeros(cohort.rules, date);
            cohort.accrual.addAccrued(accrued, date, date, actives.atWork);
            grant.accept(decrements.onAccrued, accrued);
            double[] salary = BenefitIndices.zeros(cohort.rules, date);
            salary[BenefitIndices.LAST_WAGES] = actives.atWork * cohort.pay(date - 1);
            grant.accept(decrements.onSalary, salary);
            tally(Series.DEATHS)[date] += number * decrements.death;
            tally(Series.DEPARTURES)[date] += number * decrements.departures;
            actives.atWork *= decrements.stay;
        }
        staff.removeIf(actives -> actives.atWork == 0);
    }

    /** The fund's flows fall mid-year, so what is due at the year's end changes hands less half a year's interest. */
    private double toMidYear(int date) {
        return Math.sqrt(study.assumptions().funding().discount(date - 1));
    }

    /** Nobody is dismissed when there are more people than posts. */
    private void hire(List<CohortInService> staff, double vacancies, int date) {
        for (Assumptions.Entrant entrant : study.assumptions().staff().entrants()) {
            int group = study.plan().placeOf(entrant.group());
            for (Sex sex : Sex.both()) {
                double hired = vacancies
                        * entrant.share()
                        * entrant.sex().shareThatIs(sex, study.assumptions().shareOfMen());
                if (hired > 0) {
                    RatingFactors first =
                            new RatingFactors(study.plan().groups().get(group).name(), sex, entrant.age(), 0, date);
                    ActiveCohort cohort = new ActiveCohort(study, group, first, lastDate, bases);
                    cohort.enrol(hired, 0, entrant.salary(), entrant.account());
                    staff.add(new CohortInService(cohort));
                    of(group, date).transfersIn[BenefitIndices.LAST_WAGES] +=
                            hired * entrant.account() * toMidYear(date);
                    tally(Series.ENTRANTS)[date] += hired;
                }
            }
        }
    }

    private void value(List<CohortInService> staff, int date) {
        tally(Series.ACTIVES)[date] = headCount(staff);
        for (CohortInService actives : staff) {
            ActiveCohort cohort = actives.cohort;
            GroupTotals sums = of(cohort.group, date);
            double pay = actives.atWork * cohort.pay(date);
            sums.salaries[BenefitIndices.WAGES] += actives.atWork * cohort.salaries(date);
            sums.payroll[BenefitIndices.WAGES] += pay;
            sums.memberContributions[BenefitIndices.WAGES] +=
                    pay * bases.lookup.of(cohort.rules.memberContribution(), cohort.factors(date));
            actives.on(bases.funding(multiplier, date)).addTo(sums, date, actives.atWork);
            // On wind-up everybody is vested. An account is paid out, and any other benefit becomes a deferred pension.
            if (cohort.rules.benefit().account().isPresent()) {
                cohort.accrual.addAccrued(sums.accounts, date, date, actives.atWork);
            } else {
                double[] accrued = BenefitIndices.zeros(cohort.rules, date);
                cohort.accrual.addAccrued(accrued, date, date, actives.atWork);
                List<Transition> transitions = new ArrayList<>();
                bases.dependants.addLeaverPension(transitions, cohort.group, cohort.factors(date), 1, 1);
                sums.addPensions(sums.onWindUp, transitions, accrued);
            }
        }
    }

    /** Also values each beneficiary on each basis, so that a gap in a table is found now and not by a scenario. */
    private void count(Map<Beneficiary, Double> people, int date) {
        people.forEach((beneficiary, number) -> {
            bases.funding(multiplier, date).at(beneficiary, date);
            bases.solvency(multiplier, date).at(beneficiary, date);
            Optional<Series> headCount = switch (beneficiary.phase()) {
                case DEFERRED -> Optional.of(Series.DEFERRED_MEMBERS);
                case RETIRED -> Optional.of(Series.PENSIONERS);
                case DISABLED -> Optional.of(Series.DISABLED_MEMBERS);
                case SURVIVOR -> Optional.of(Series.SURVIVORS);
                case ORPHAN -> Optional.of(Series.ORPHANS);
                case SPOUSE_OF_RETIRED, SPOUSE_OF_DISABLED, HEIR -> Optional.empty();
            };
            headCount.ifPresent(series -> tally(series)[date] += number);
        });
        for (GroupTotals group : years.get(date)) {
            for (Beneficiary beneficiary : group.onWindUp.keySet()) {
                bases.solvency(multiplier, date).at(beneficiary, date);
                experience
                        .at(beneficiary, date)
                        .year
                        .transitions()
                        .forEach(transition ->
                                bases.solvency(multiplier, date + 1).at(transition.to(), date + 1));
            }
        }
    }
}
