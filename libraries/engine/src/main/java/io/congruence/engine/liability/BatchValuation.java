package io.congruence.engine.liability;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Carries a demography's pensions through one batch of scenarios and values them on every date. Used once. */
final class BatchValuation {
    private final Study study;
    private final Plan plan;
    private final Bases bases;
    private final Demography demography;
    private final Paths paths;
    private final List<Units> units = new ArrayList<>();
    /** By the place of each group whose interest is conditional. */
    private final Map<Integer, ConvertedAccounts> converted = new TreeMap<>();

    private final Map<Series, ByYear> series = new EnumMap<>(Series.class);
    private final Layers layers;
    private Ledger owed;
    /** What the actives would be owed if the plan were wound up on the current date. */
    private Ledger woundUp;

    BatchValuation(Study study, Bases bases, Map<Life, Move> opening, Demography demography, Paths paths) {
        plan = study.plan();
        this.bases = bases;
        this.demography = demography;
        this.paths = paths;
        this.study = study;
        layers = new Layers(paths.years(), paths.scenarios());
        for (Group rules : plan.groups()) {
            if (rules.hasConditionalInterest()) {
                converted.put(units.size(), new ConvertedAccounts(units.size(), layers));
            }
            units.add(new Units(study, rules, paths));
        }
        Ledger first = new Ledger(plan, 0);
        opening.forEach((life, sum) -> first.add(life, Vectors.filled(paths.scenarios(), sum.amount()), true));
        owed = first;
        woundUp = new Ledger(plan, 0);
    }

    LiabilityStates run() {
        series.put(Series.PRICE_INDEX, paths.prices());
        series.put(Series.WAGE_INDEX, paths.wages());
        for (int date = 0; date <= paths.years(); date++) {
            enter(date);
        }
        return new LiabilityStates(this::get, layers.toList());
    }

    private ByYear get(Series wanted) {
        return series.computeIfAbsent(wanted, unused -> new ByYear(paths.years(), paths.scenarios()));
    }

    private void enter(int date) {
        Ledger woundUpBefore = woundUp;
        if (date > 0) {
            Chain experience = bases.experience(demography.multiplier);
            Function<Indexation, double[]> growth = growth(date);
            owed = owed.advance(experience, growth, layers, life -> life.phase().paidAs);
            woundUpBefore = woundUp.advance(experience, growth, layers, life -> Part.WIND_UP_PAID);
            converted.forEach(
                    (group, accounts) -> accounts.enter(date, experience, demography.of(group, date).awarded));
        }
        Ledger awarded = new Ledger(plan, date);
        woundUp = new Ledger(plan, date);
        for (int group = 0; group < units.size(); group++) {
            Units indices = units.get(group);
            indices.enter(date);
            addActives(group, date);
            demography
                    .of(group, date)
                    .awarded
                    .forEach((life, amount) -> awarded.add(life, indices.money(amount), false));
            demography
                    .of(group, date)
                    .woundUp
                    .forEach((life, amount) -> woundUp.add(life, indices.money(amount), false));
        }
        owed.addAll(awarded);
        value(date, awarded, woundUpBefore);
        demography
                .counts()
                .forEach((counted, people) -> Arrays.fill(get(counted).year(date), people[date]));
        Arrays.fill(get(Series.MORTALITY_MULTIPLIER).year(date), demography.multiplier);
    }

    private Function<Indexation, double[]> growth(int date) {
        double[] prices = paths.prices().rise(date);
        double[] wages = paths.wages().rise(date);
        IdentityHashMap<Indexation, double[]> known = new IdentityHashMap<>();
        return rule -> known.computeIfAbsent(
                rule,
                unused -> IntStream.range(0, prices.length)
                        .mapToDouble(s -> 1 + rule.increase(prices[s], wages[s]))
                        .toArray());
    }

    private void addActives(int group, int date) {
        GroupYear sums = demography.of(group, date);
        BiConsumer<Series, double[]> add = (total, amount) ->
                Vectors.add(get(total).year(date), 1, units.get(group).money(amount));
        add.accept(Series.SERVICE_COST, sums.serviceCost);
        add.accept(Series.SALARIES, sums.salaries);
        add.accept(Series.PAYROLL, sums.payroll);
        add.accept(Series.MEMBER_CONTRIBUTIONS, sums.memberContributions);
        add.accept(Series.TRANSFERS_IN, sums.transfersIn);
        spread(group, Part.FUNDING, date, sums.funding);
        spread(group, Part.FUNDING_TIMED, date, sums.fundingTimed);
        spread(group, Part.LUMP_SUMS, date, sums.lumpSums);
        spread(group, Part.ACCOUNTS, date, sums.accounts);
        spread(group, Part.SOLVENCY, date, sums.accounts);
        if (date > 0) {
            double[] added = sums.accounts.clone();
            Vectors.add(added, -1, demography.of(group, date - 1).accounts);
            spread(group, Part.ACCRUED, date, added);
        }
    }

    /** Puts an amount into the group's own layer, and its credits on conditional interest into theirs. */
    private void spread(int group, Part part, int date, double[] amount) {
        if (Arrays.stream(amount).anyMatch(coefficient -> coefficient != 0)) {
            Vectors.add(
                    layers.row(new Layer.Key(group, Layer.Key.NONE, Layer.Key.NONE), part, date),
                    1,
                    units.get(group).money(amount));
        }
        for (int credit = 0; credit <= date && converted.containsKey(group); credit++) {
            layers.add(new Layer.Key(group, credit, Layer.Key.NONE), part, date, amount[Units.FIRST_CREDIT + credit]);
        }
    }

    private void value(int date, Ledger awarded, Ledger woundUpBefore) {
        Chain funding = bases.funding(demography.multiplier, date);
        SolvencyAnnuities annuities =
                new SolvencyAnnuities(study, paths, bases.solvency(demography.multiplier, date), date);
        Vectors.add(get(Series.SOLVENCY_RATE).year(date), 1, annuities.rate);
        Function<Life, double[]> value = life -> annuities.of(life).value();
        owed.forEach((life, layer, amounts) -> {
            Chain.Node node = funding.at(life, date);
            Vectors.add(layers.row(layer, Part.FUNDING, date), node.value, amounts);
            Vectors.add(layers.row(layer, Part.FUNDING_TIMED, date), node.timed, amounts);
        });
        for (Ledger ledger : List.of(owed, woundUp)) {
            addSolvency(ledger, Part.SOLVENCY, date, 1, value);
            addSolvency(
                    ledger,
                    Part.SOLVENCY_TIMED,
                    date,
                    1,
                    life -> annuities.of(life).timed());
        }
        addSolvency(awarded, Part.ACCRUED, date, 1, value);
        addSolvency(woundUp, Part.ACCRUED, date, 1, value);
        addSolvency(woundUpBefore, Part.ACCRUED, date, -1, value);
        converted.values().forEach(accounts -> accounts.value(date, funding, annuities, paths.scenarios()));
    }

    private void addSolvency(Ledger ledger, Part part, int date, double sign, Function<Life, double[]> annuity) {
        ledger.forEach((life, layer, amounts) ->
                Vectors.add(layers.row(layer, part, date), sign, amounts, annuity.apply(life)));
    }
}
