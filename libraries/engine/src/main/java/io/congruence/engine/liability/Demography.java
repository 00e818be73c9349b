package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Benefit;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Study;
import io.congruence.engine.study.Who;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The members moved through the years by expected decrements, at one level of mortality. No scenario enters here. */
final class Demography {
    /** On every rate of death. */
    final double multiplier;

    private final Study study;
    private final Bases bases;
    private final int lastDate;
    private final Chain experience;
    /** By date, then by group. */
    private final List<List<GroupYear>> years = new ArrayList<>();
    /** Numbers of people, by date. */
    private final Map<Series, double[]> counts = new EnumMap<>(Series.class);

    /** A career, and the share of it that is at work. */
    private final class Staff {
        final Career career;
        final Map<Chain, Prospects> prospects = new HashMap<>();
        double atWork = 1;

        Staff(Career career) {
            this.career = career;
        }

        Prospects on(Chain chain) {
            return prospects.computeIfAbsent(chain, tables -> new Prospects(study, career, tables, bases));
        }
    }

    Demography(Study study, Census census, int lastDate, Bases bases, double multiplier) {
        this.study = study;
        this.bases = bases;
        this.lastDate = lastDate;
        this.multiplier = multiplier;
        experience = bases.experience(multiplier);
        List<Staff> staff = new ArrayList<>();
        census.careers.values().forEach(career -> staff.add(new Staff(career)));
        double posts = headCount(staff);
        Map<Life, Double> people = new LinkedHashMap<>();
        census.pensions.forEach((life, sum) -> people.put(life, sum.people()));
        for (int date = 0; date <= lastDate; date++) {
            List<GroupYear> groups = new ArrayList<>();
            for (Group rules : study.plan().groups()) {
                groups.add(new GroupYear(rules, date));
            }
            years.add(groups);
            if (date > 0) {
                age(people, date);
                leave(staff, people, date);
                posts *= 1 + study.assumptions().staff().growth().at(date - 1);
                hire(staff, posts - headCount(staff), date);
            }
            value(staff, date);
            count(people, date);
        }
    }

    GroupYear of(int group, int date) {
        return years.get(date).get(group);
    }

    private double[] tally(Series series) {
        return counts.computeIfAbsent(series, unused -> new double[lastDate + 1]);
    }

    /** By date, for the series that count people. */
    Map<Series, double[]> counts() {
        return counts;
    }

    private static double headCount(List<Staff> staff) {
        return staff.stream()
                .mapToDouble(some -> some.atWork * some.career.count)
                .sum();
    }

    private void age(Map<Life, Double> people, int date) {
        Map<Life, Double> before = new LinkedHashMap<>(people);
        people.clear();
        before.forEach((life, number) -> {
            PensionYear year = experience.at(life, date - 1).year;
            tally(Series.DEATHS)[date] += number * year.deaths();
            year.moves().forEach(move -> people.merge(move.to(), number * move.people(), Double::sum));
        });
    }

    private void leave(List<Staff> staff, Map<Life, Double> people, int date) {
        for (Staff some : staff) {
            Career career = some.career;
            Exits exits = some.on(experience).exits(date - 1);
            GroupYear sums = of(career.group, date);
            double number = some.atWork * career.count;
            BiConsumer<Exits.Award, double[]> grant = (award, base) -> {
                sums.owe(sums.awarded, award.pensions, base);
                Vectors.add(sums.lumpSums, award.lumpSum * toMidYear(date), base);
                award.pensions.forEach(move -> people.merge(move.to(), number * move.people(), Double::sum));
            };
            double[] accrued = Units.none(career.rules, date);
            career.earnings.addAccrued(accrued, date, date, some.atWork);
            grant.accept(exits.onAccrued, accrued);
            double[] salary = Units.none(career.rules, date);
            salary[Units.LAST_WAGES] = some.atWork * career.pay(date - 1);
            grant.accept(exits.onSalary, salary);
            tally(Series.DEATHS)[date] += number * exits.death;
            tally(Series.DEPARTURES)[date] += number * exits.departures;
            some.atWork *= exits.stay;
        }
        staff.removeIf(some -> some.atWork == 0);
    }

    /** The fund's flows fall mid-year, so what is due at the year's end changes hands less half a year's interest. */
    private double toMidYear(int date) {
        return Math.sqrt(study.assumptions().funding().discount(date - 1));
    }

    /** Nobody is dismissed when there are more people than posts. */
    private void hire(List<Staff> staff, double vacancies, int date) {
        for (Assumptions.Entrant entrant : study.assumptions().staff().entrants()) {
            int group = study.plan().placeOf(entrant.group());
            for (Sex sex : Sex.both()) {
                double hired = vacancies
                        * entrant.share()
                        * entrant.sex().shareThatIs(sex, study.assumptions().shareOfMen());
                if (hired > 0) {
                    Who first = new Who(study.plan().groups().get(group).name(), sex, entrant.age(), 0, date);
                    Career career = new Career(study, group, first, lastDate, bases.lookup);
                    career.enrol(hired, 0, entrant.salary(), entrant.account());
                    staff.add(new Staff(career));
                    of(group, date).transfersIn[Units.LAST_WAGES] += hired * entrant.account() * toMidYear(date);
                    tally(Series.ENTRANTS)[date] += hired;
                }
            }
        }
    }

    private void value(List<Staff> staff, int date) {
        tally(Series.ACTIVES)[date] = headCount(staff);
        for (Staff some : staff) {
            Career career = some.career;
            GroupYear sums = of(career.group, date);
            double pay = some.atWork * career.pay(date);
            sums.salaries[Units.WAGES] += some.atWork * career.salaries(date);
            sums.payroll[Units.WAGES] += pay;
            sums.memberContributions[Units.WAGES] +=
                    pay * bases.lookup.of(career.rules.memberContribution(), career.who(date));
            some.on(bases.funding(multiplier, date)).addTo(sums, date, some.atWork);
            // On wind-up everybody is vested. An account is paid out, and any other benefit becomes a deferred pension.
            if (career.rules.benefit() instanceof Benefit.CashBalance) {
                career.earnings.addAccrued(sums.accounts, date, date, some.atWork);
            } else {
                double[] accrued = Units.none(career.rules, date);
                career.earnings.addAccrued(accrued, date, date, some.atWork);
                List<Move> moves = new ArrayList<>();
                bases.families.leave(moves, career.group, career.who(date), 1, 1);
                sums.owe(sums.woundUp, moves, accrued);
            }
        }
    }

    /** Also follows each life on each basis, so that a gap in a table is found now and not by a scenario. */
    private void count(Map<Life, Double> people, int date) {
        people.forEach((life, number) -> {
            bases.funding(multiplier, date).at(life, date);
            bases.solvency(multiplier, date).at(life, date);
            switch (life.phase()) {
                case DEFERRED -> tally(Series.DEFERRED_MEMBERS)[date] += number;
                case RETIRED -> tally(Series.PENSIONERS)[date] += number;
                case DISABLED -> tally(Series.DISABLED_MEMBERS)[date] += number;
                case SURVIVOR -> tally(Series.SURVIVORS)[date] += number;
                case ORPHAN -> tally(Series.ORPHANS)[date] += number;
                default -> {}
            }
        });
        for (GroupYear group : years.get(date)) {
            for (Life life : group.woundUp.keySet()) {
                bases.solvency(multiplier, date).at(life, date);
                experience
                        .at(life, date)
                        .year
                        .moves()
                        .forEach(move -> bases.solvency(multiplier, date + 1).at(move.to(), date + 1));
            }
        }
    }
}
