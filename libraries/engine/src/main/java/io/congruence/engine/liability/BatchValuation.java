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

/**
 * Turns a {@link Demography} into money in one batch of scenarios: indexes and pays the pensions year by year, and
 * values them on the funding and solvency bases on every date. Each instance is used once.
 */
final class BatchValuation {
    private final Study study;
    private final Plan plan;
    private final ValuationBases bases;
    private final Demography demography;
    private final Paths paths;
    private final List<BenefitIndices> groupIndices = new ArrayList<>();
    /** By the place of each group whose interest is conditional. */
    private final Map<Integer, ConvertedAccounts> converted = new TreeMap<>();

    private final Map<Series, ByYear> series = new EnumMap<>(Series.class);
    private final Layers layers;
    private PensionRoll inForce;
    /** What the actives would be owed if the plan were wound up on the current date. */
    private PensionRoll onWindUp;

    BatchValuation(
            Study study,
            ValuationBases bases,
            Map<Beneficiary, Transition> opening,
            Demography demography,
            Paths paths) {
        plan = study.plan();
        this.bases = bases;
        this.demography = demography;
        this.paths = paths;
        this.study = study;
        layers = new Layers(paths.years(), paths.scenarios());
        for (Group rules : plan.groups()) {
            if (rules.hasConditionalInterest()) {
                converted.put(groupIndices.size(), new ConvertedAccounts(groupIndices.size(), layers));
            }
            groupIndices.add(new BenefitIndices(study, rules, paths));
        }
        PensionRoll first = new PensionRoll(plan, 0);
        opening.forEach(
                (beneficiary, sum) -> first.add(beneficiary, Vectors.filled(paths.scenarios(), sum.amount()), true));
        inForce = first;
        onWindUp = new PensionRoll(plan, 0);
    }

    LiabilityStates run() {
        series.put(Series.PRICE_INDEX, paths.prices());
        series.put(Series.WAGE_INDEX, paths.wages());
        series.put(Series.DISCOUNT_FACTOR, discountFactors());
        for (int date = 0; date <= paths.years(); date++) {
            advanceTo(date);
        }
        return new LiabilityStates(this::get, layers.toList());
    }

    private ByYear discountFactors() {
        ByYear factors = new ByYear(paths.years(), paths.scenarios());
        Arrays.fill(factors.year(0), 1);
        for (int date = 1; date <= paths.years(); date++) {
            double[] before = factors.year(date - 1);
            double[] opening = paths.shortRate().year(date - 1);
            double[] closing = paths.shortRate().year(date);
            Arrays.setAll(factors.year(date), s -> before[s] * Math.exp(-(opening[s] + closing[s]) / 2));
        }
        return factors;
    }

    private ByYear get(Series wanted) {
        return series.computeIfAbsent(wanted, unused -> new ByYear(paths.years(), paths.scenarios()));
    }

    private void advanceTo(int date) {
        PensionRoll onEarlierWindUp = onWindUp;
        if (date > 0) {
            AnnuityLattice experience = bases.experience(demography.multiplier);
            Function<Indexation, double[]> growth = growth(date);
            inForce = inForce.advance(experience, growth, layers, beneficiary -> beneficiary.phase().paidAs);
            onEarlierWindUp = onWindUp.advance(experience, growth, layers, beneficiary -> Part.WIND_UP_PAID);
            converted.forEach(
                    (group, accounts) -> accounts.advanceTo(date, experience, demography.of(group, date).awarded));
        }
        PensionRoll awarded = new PensionRoll(plan, date);
        onWindUp = new PensionRoll(plan, date);
        for (int group = 0; group < groupIndices.size(); group++) {
            BenefitIndices indices = groupIndices.get(group);
            indices.advanceTo(date);
            addActives(group, date);
            demography
                    .of(group, date)
                    .awarded
                    .forEach((beneficiary, amount) -> awarded.add(beneficiary, indices.inMoney(amount), false));
            demography
                    .of(group, date)
                    .onWindUp
                    .forEach((beneficiary, amount) -> onWindUp.add(beneficiary, indices.inMoney(amount), false));
        }
        inForce.addAll(awarded);
        value(date, awarded, onEarlierWindUp);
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
        GroupTotals sums = demography.of(group, date);
        BiConsumer<Series, double[]> add = (total, amount) ->
                Vectors.add(get(total).year(date), 1, groupIndices.get(group).inMoney(amount));
        add.accept(Series.SERVICE_COST, sums.serviceCost);
        add.accept(Series.SALARIES, sums.salaries);
        add.accept(Series.PAYROLL, sums.payroll);
        add.accept(Series.MEMBER_CONTRIBUTIONS, sums.memberContributions);
        add.accept(Series.TRANSFERS_IN, sums.transfersIn);
        addToLayers(group, Part.FUNDING, date, sums.funding);
        addToLayers(group, Part.FUNDING_TIMED, date, sums.fundingTimeWeighted);
        addToLayers(group, Part.LUMP_SUMS, date, sums.lumpSums);
        addToLayers(group, Part.ACCOUNTS, date, sums.accounts);
        addToLayers(group, Part.SOLVENCY, date, sums.accounts);
        if (date > 0) {
            double[] added = sums.accounts.clone();
            Vectors.add(added, -1, demography.of(group, date - 1).accounts);
            addToLayers(group, Part.ACCRUED, date, added);
        }
    }

    /** Puts an amount into the group's own layer, and its credits on conditional interest into theirs. */
    private void addToLayers(int group, Part part, int date, double[] amount) {
        if (Arrays.stream(amount).anyMatch(coefficient -> coefficient != 0)) {
            Vectors.add(
                    layers.row(new Layer.Key(group, Layer.Key.NONE, Layer.Key.NONE), part, date),
                    1,
                    groupIndices.get(group).inMoney(amount));
        }
        for (int credit = 0; credit <= date && converted.containsKey(group); credit++) {
            layers.add(
                    new Layer.Key(group, credit, Layer.Key.NONE),
                    part,
                    date,
                    amount[BenefitIndices.FIRST_CREDIT + credit]);
        }
    }

    private void value(int date, PensionRoll awarded, PensionRoll onEarlierWindUp) {
        AnnuityLattice funding = bases.funding(demography.multiplier, date);
        AnnuityLattice solvency = bases.solvency(demography.multiplier, date);
        SolvencyAnnuities annuities = new SolvencyAnnuities(study, paths, solvency, date);
        Vectors.add(get(Series.SOLVENCY_RATE).year(date), 1, annuities.rate);
        Function<Beneficiary, double[]> value =
                beneficiary -> annuities.of(beneficiary).value();
        inForce.forEach((beneficiary, layer, amounts) -> {
            AnnuityLattice.Node node = funding.at(beneficiary, date);
            Vectors.add(layers.row(layer, Part.FUNDING, date), node.value, amounts);
            Vectors.add(layers.row(layer, Part.FUNDING_TIMED, date), node.timeWeighted, amounts);
        });
        for (PensionRoll roll : List.of(inForce, onWindUp)) {
            addSolvency(roll, Part.SOLVENCY, date, 1, value);
            addSolvency(
                    roll,
                    Part.SOLVENCY_TIMED,
                    date,
                    1,
                    beneficiary -> annuities.of(beneficiary).timeWeighted());
        }
        addSolvency(awarded, Part.ACCRUED, date, 1, value);
        addSolvency(onWindUp, Part.ACCRUED, date, 1, value);
        addSolvency(onEarlierWindUp, Part.ACCRUED, date, -1, value);
        converted.values().forEach(accounts -> accounts.value(date, funding, annuities, paths.scenarios()));
        if (date == 0 || study.assets().isHedgedBySensitivity()) {
            measureRateRisk(date, funding, new SolvencySensitivity(study, paths, solvency, date, annuities.inflation));
        }
    }

    private void measureRateRisk(int date, AnnuityLattice funding, SolvencySensitivity sensitivity) {
        addSolvency(inForce, Part.RATE_SENSITIVITY, date, 1, sensitivity::of);
        addSolvency(onWindUp, Part.RATE_SENSITIVITY, date, 1, sensitivity::of);
        inForce.forEach((beneficiary, layer, amounts) ->
                Vectors.add(layers.row(layer, Part.PENSIONS_DUE, date), funding.at(beneficiary, date).paid, amounts));
        converted.values().forEach(accounts -> accounts.measureRateRisk(date, funding, sensitivity, paths.scenarios()));
    }

    private void addSolvency(
            PensionRoll roll, Part part, int date, double sign, Function<Beneficiary, double[]> annuity) {
        roll.forEach((beneficiary, layer, amounts) ->
                Vectors.add(layers.row(layer, part, date), sign, amounts, annuity.apply(beneficiary)));
    }
}
