package io.congruence.engine.balance;

import io.congruence.engine.ByYear;
import io.congruence.engine.Vectors;
import io.congruence.engine.liability.Layer;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.liability.Part;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A plan's liabilities and benefits under one strategy, in a batch of scenarios, one date at a time.
 *
 * <p>Conditional indexation and interest depend on the strategy's funding ratio, so the liability service cannot apply
 * them. It sends {@link Layer}s instead, each valued as if nothing were granted. Here each figure is
 *
 * <pre>figure(t) = sum over layers of layer(t) x factor(t)</pre>
 *
 * where a layer's factor is the product of the increases that it has been granted up to t. A plan without conditional
 * benefits has factors of 1, and its figures are worked out once for all strategies.
 */
public final class StrategyLiabilities {
    private static final List<Part> PENSIONS =
            List.of(Part.RETIREMENT_PENSIONS, Part.DISABILITY_PENSIONS, Part.SURVIVOR_PENSIONS, Part.ORPHAN_PENSIONS);
    private static final List<Part> AT_YEAR_END = List.of(
            Part.FUNDING,
            Part.FUNDING_TIMED,
            Part.SOLVENCY,
            Part.SOLVENCY_TIMED,
            Part.ACCRUED,
            Part.LUMP_SUMS,
            Part.ACCOUNTS,
            Part.RATE_SENSITIVITY,
            Part.PENSIONS_DUE);

    private final LiabilityStates states;
    private final int scenarios;
    private final double paymentTime;
    private final List<BenefitIncreases> increases;
    /** The increases granted to each layer so far, by scenario; null until the layer's first date. */
    private final double[][] factors;
    /** What each credit on conditional interest has grown to, by group and then by its date. */
    private final List<List<double[]>> credits = new ArrayList<>();

    private final Map<Part, double[]> parts = new EnumMap<>(Part.class);
    private final Map<LiabilityFigure, double[]> figures = new EnumMap<>(LiabilityFigure.class);
    private final Map<Measure, double[]> granted = new EnumMap<>(Measure.class);
    /** The figures of every date, if no strategy changes them; otherwise empty. */
    private final List<Snapshot> snapshots;

    private double[] pensions;
    private int date;

    /** The figures of one date. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are shared, and the records never compared.
    private record Snapshot(
            Map<Part, double[]> parts,
            Map<LiabilityFigure, double[]> figures,
            Map<Measure, double[]> granted,
            double[] pensions) {}

    /** Supplies an instance for each strategy. Without conditional benefits, all replay one shared projection. */
    static Supplier<StrategyLiabilities> forEachStrategy(Study study, LiabilityStates states) {
        List<Snapshot> snapshots = new ArrayList<>();
        StrategyLiabilities first = new StrategyLiabilities(study, states);
        for (int date = 0; date <= states.years() && !study.plan().feedsBack(); date++) {
            if (date > 0) {
                first.advance(new double[states.scenarios()]);
            }
            snapshots.add(new Snapshot(
                    new EnumMap<>(first.parts),
                    new EnumMap<>(first.figures),
                    new EnumMap<>(first.granted),
                    first.pensions));
        }
        return () -> new StrategyLiabilities(study, states, snapshots);
    }

    private void replay() {
        Snapshot now = snapshots.get(date);
        parts.putAll(now.parts());
        figures.putAll(now.figures());
        granted.putAll(now.granted());
        pensions = now.pensions();
    }

    /** Opens on the valuation date. */
    public StrategyLiabilities(Study study, LiabilityStates states) {
        this(study, states, List.of());
    }

    private StrategyLiabilities(Study study, LiabilityStates states, List<Snapshot> snapshots) {
        this.snapshots = snapshots;
        this.states = states;
        scenarios = states.scenarios();
        paymentTime = study.plan().payment().meanTime();
        increases = study.plan().groups().stream()
                .filter(group -> snapshots.isEmpty())
                .map(group -> new BenefitIncreases(group, states))
                .toList();
        increases.forEach(group -> credits.add(new ArrayList<>()));
        factors = new double[states.layers().size()][];
        pensions = new double[scenarios];
        if (snapshots.isEmpty()) {
            close();
        } else {
            replay();
        }
    }

    /** Every figure in every year, for a plan whose benefits do not depend on the strategy. Empty for any other. */
    public static Map<LiabilityFigure, ByYear> withoutFeedback(Study study, LiabilityStates states) {
        Map<LiabilityFigure, ByYear> series = new EnumMap<>(LiabilityFigure.class);
        if (study.plan().feedsBack()) {
            return series;
        }
        StrategyLiabilities obligations = new StrategyLiabilities(study, states);
        for (int date = 0; date <= states.years(); date++) {
            if (date > 0) {
                obligations.advance(new double[states.scenarios()]);
            }
            for (LiabilityFigure what : LiabilityFigure.values()) {
                Vectors.add(
                        series.computeIfAbsent(what, unused -> new ByYear(states.years(), states.scenarios()))
                                .year(date),
                        1,
                        obligations.get(what));
            }
        }
        return series;
    }

    /** By scenario, on the current date. */
    public double[] get(LiabilityFigure what) {
        return Objects.requireNonNull(figures.get(what));
    }

    double[] get(Part part) {
        return parts.computeIfAbsent(part, unused -> new double[scenarios]);
    }

    /** Pensions of every kind paid in the year that ends on the current date, by scenario. */
    double[] pensions() {
        return pensions;
    }

    /**
     * The share of the assets that earns the coming year's return, since the pensions due leave during it. At least a half, so
     * that a fund which is about to run dry does not ask for a boundless hedge.
     */
    double[] shareInvested(double[] assets) {
        double[] due = get(Part.PENSIONS_DUE);
        double[] share = new double[scenarios];
        Arrays.setAll(share, s -> assets[s] > 0 ? Math.max(0.5, 1 - due[s] * (1 - paymentTime) / assets[s]) : 1);
        return share;
    }

    /** The year's indexation and arrears, weighted by pensions, and credited interest, weighted by accounts, where the plan has them. */
    Map<Measure, double[]> granted() {
        return granted;
    }

    /** Moves on a year. The funding ratio is that of the year's start, and sets any conditional benefits. */
    public void advance(double[] fundingRatio) {
        double[] openingValue = get(LiabilityFigure.SOLVENCY_LIABILITY);
        double[] openingAccounts = get(Part.ACCOUNTS);
        date++;
        parts.clear();
        granted.clear();
        if (!snapshots.isEmpty()) {
            replay();
            return;
        }
        increases.forEach(group -> group.decide(date, fundingRatio));
        Map<Layer.Key, double[]> paid = new LinkedHashMap<>();
        double[] interest = new double[scenarios];
        for (int i = 0; i < factors.length; i++) {
            if (factors[i] != null) {
                carry(states.layers().get(i), factors[i], paid, interest);
            }
        }
        weighIndexation(paid);
        if (openingAccounts[0] > 0) {
            grant(Measure.CREDITED_INTEREST, interest, openingAccounts, 1);
        }
        close();
        measureReturn(openingValue);
    }

    /** Pays a layer's pensions, and then raises its factor. */
    private void carry(Layer layer, double[] factor, Map<Layer.Key, double[]> paid, double[] interest) {
        Layer.Key key = layer.key();
        BenefitIncreases group = increases.get(key.group());
        for (Part kind : PENSIONS) {
            double[] row = layer.at(kind, date);
            if (row.length > 0) {
                add(get(kind), row, factor);
                add(
                        paid.computeIfAbsent(
                                new Layer.Key(key.group(), Layer.Key.NONE, key.start()),
                                unused -> new double[scenarios]),
                        row,
                        factor);
            }
        }
        add(get(Part.WIND_UP_PAID), layer.at(Part.WIND_UP_PAID, date), factor);
        double[] accounts = layer.at(Part.ACCOUNTS, date - 1);
        if (accounts.length > 0) {
            add(interest, accounts, Vectors.product(factor, group.interest()));
        }
        if (key.start() != Layer.Key.NONE) {
            multiply(factor, group.indexation(key.start()));
        } else if (key.credit() != Layer.Key.NONE) {
            multiply(factor, group.interest());
        }
    }

    private void weighIndexation(Map<Layer.Key, double[]> paid) {
        pensions = new double[scenarios];
        double[] raised = new double[scenarios];
        double[] missed = new double[scenarios];
        boolean conditional = false;
        for (Map.Entry<Layer.Key, double[]> entry : paid.entrySet()) {
            BenefitIncreases group = increases.get(entry.getKey().group());
            Vectors.add(pensions, 1, entry.getValue());
            Vectors.add(
                    raised, 1, entry.getValue(), group.indexation(entry.getKey().start()));
            Optional<double[]> arrears = group.arrears(entry.getKey().start());
            arrears.ifPresent(share -> Vectors.add(missed, 1, entry.getValue(), share));
            conditional |= arrears.isPresent();
        }
        if (pensions[0] > 0) {
            grant(Measure.INDEXATION_GRANTED, raised, pensions, 1);
            if (conditional) {
                grant(Measure.INDEXATION_ARREARS, missed, pensions, 0);
            }
        }
    }

    private void grant(Measure measure, double[] sum, double[] weights, double less) {
        Arrays.setAll(sum, s -> weights[s] == 0 ? 0 : sum[s] / weights[s] - less);
        granted.put(measure, sum);
    }

    private void close() {
        for (int group = 0; group < increases.size(); group++) {
            for (double[] credit : credits.get(group)) {
                multiply(credit, increases.get(group).interest());
            }
            credits.get(group)
                    .add(states.at(Series.WAGE_INDEX, Math.max(0, date - 1)).clone());
        }
        for (int i = 0; i < factors.length; i++) {
            Layer layer = states.layers().get(i);
            Layer.Key key = layer.key();
            if (key.firstDate() == date) {
                factors[i] = key.credit() == Layer.Key.NONE
                        ? Vectors.filled(scenarios, 1)
                        : credits.get(key.group()).get(key.credit()).clone();
            }
            for (int p = 0; p < AT_YEAR_END.size() && key.firstDate() <= date; p++) {
                add(get(AT_YEAR_END.get(p)), layer.at(AT_YEAR_END.get(p), date), factors[i]);
            }
        }
        double[] benefits = pensions.clone();
        Vectors.add(benefits, 1, get(Part.LUMP_SUMS));
        figures.put(LiabilityFigure.BENEFITS, benefits);
        figures.put(LiabilityFigure.FUNDING_LIABILITY, get(Part.FUNDING));
        figures.put(LiabilityFigure.SOLVENCY_LIABILITY, get(Part.SOLVENCY));
        figures.put(LiabilityFigure.FUNDING_DURATION, Vectors.ratio(get(Part.FUNDING_TIMED), get(Part.FUNDING)));
        figures.put(LiabilityFigure.SOLVENCY_DURATION, Vectors.ratio(get(Part.SOLVENCY_TIMED), get(Part.SOLVENCY)));
        figures.put(LiabilityFigure.LIABILITY_RETURN, new double[scenarios]);
    }

    /**
     * Solves closing - accrued = opening x (1 + R) - paid x (1 + R x the part of the year left after payment) for R. It is
     * the equation that the assets follow, so a fund that earns R keeps pace with the liability for past service.
     */
    private void measureReturn(double[] opening) {
        double[] value = get(Part.SOLVENCY);
        double[] accrued = get(Part.ACCRUED);
        double[] further = get(Part.WIND_UP_PAID);
        double[] returns = get(LiabilityFigure.LIABILITY_RETURN);
        for (int s = 0; s < scenarios; s++) {
            double paid = pensions[s] + further[s];
            double invested = opening[s] - paid * (1 - paymentTime);
            returns[s] = invested > 1e-9 * opening[s] ? (value[s] - accrued[s] + paid - opening[s]) / invested : 0;
        }
    }

    private static void add(double[] sum, double[] row, double[] factor) {
        if (row.length == 1) {
            Vectors.add(sum, row[0], factor);
        } else {
            Vectors.add(sum, 1, row, factor);
        }
    }

    private static void multiply(double[] values, double[] growth) {
        for (int s = 0; s < values.length; s++) {
            values[s] *= growth[s];
        }
    }
}
