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

/** Scales the layers of a batch by what one strategy grants, and sums them, a date at a time. */
public final class Promises {
    private static final List<Part> PENSIONS =
            List.of(Part.RETIREMENT_PENSIONS, Part.DISABILITY_PENSIONS, Part.SURVIVOR_PENSIONS, Part.ORPHAN_PENSIONS);
    private static final List<Part> AT_YEAR_END = List.of(
            Part.FUNDING,
            Part.FUNDING_TIMED,
            Part.SOLVENCY,
            Part.SOLVENCY_TIMED,
            Part.ACCRUED,
            Part.LUMP_SUMS,
            Part.ACCOUNTS);

    private final LiabilityStates states;
    private final int scenarios;
    private final double paymentTime;
    private final List<Awards> awards;
    /** In the order of the layers; null until a layer's first date. */
    private final double[][] factors;
    /** What each credit on conditional interest has grown to, by group and then by its date. */
    private final List<List<double[]>> credits = new ArrayList<>();

    private final Map<Part, double[]> parts = new EnumMap<>(Part.class);
    private final Map<Owed, double[]> owed = new EnumMap<>(Owed.class);
    private final Map<Measure, double[]> granted = new EnumMap<>(Measure.class);
    /** By date, where no strategy changes them; otherwise empty. */
    private final List<Known> known;

    private double[] pensions;
    private int date;

    /** All that is read of one date. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are shared, and the records never compared.
    private record Known(
            Map<Part, double[]> parts, Map<Owed, double[]> owed, Map<Measure, double[]> granted, double[] pensions) {}

    /** Gives each strategy its own. Unless benefits feed back, they replay what has been worked out once. */
    static Supplier<Promises> forEachStrategy(Study study, LiabilityStates states) {
        List<Known> known = new ArrayList<>();
        Promises first = new Promises(study, states);
        for (int date = 0; date <= states.years() && !study.plan().feedsBack(); date++) {
            if (date > 0) {
                first.advance(new double[states.scenarios()]);
            }
            known.add(new Known(
                    new EnumMap<>(first.parts),
                    new EnumMap<>(first.owed),
                    new EnumMap<>(first.granted),
                    first.pensions));
        }
        return () -> new Promises(study, states, known);
    }

    private void recall() {
        Known now = known.get(date);
        parts.putAll(now.parts());
        owed.putAll(now.owed());
        granted.putAll(now.granted());
        pensions = now.pensions();
    }

    /** Opens on the valuation date. */
    public Promises(Study study, LiabilityStates states) {
        this(study, states, List.of());
    }

    private Promises(Study study, LiabilityStates states, List<Known> known) {
        this.known = known;
        this.states = states;
        scenarios = states.scenarios();
        paymentTime = study.plan().payment().meanTime();
        awards = study.plan().groups().stream()
                .filter(group -> known.isEmpty())
                .map(group -> new Awards(group, states))
                .toList();
        awards.forEach(group -> credits.add(new ArrayList<>()));
        factors = new double[states.layers().size()][];
        pensions = new double[scenarios];
        if (known.isEmpty()) {
            close();
        } else {
            recall();
        }
    }

    /** What every strategy owes in every year; nothing if benefits feed back. */
    public static Map<Owed, ByYear> withoutFeedback(Study study, LiabilityStates states) {
        Map<Owed, ByYear> series = new EnumMap<>(Owed.class);
        if (study.plan().feedsBack()) {
            return series;
        }
        Promises promises = new Promises(study, states);
        for (int date = 0; date <= states.years(); date++) {
            if (date > 0) {
                promises.advance(new double[states.scenarios()]);
            }
            for (Owed what : Owed.values()) {
                Vectors.add(
                        series.computeIfAbsent(what, unused -> new ByYear(states.years(), states.scenarios()))
                                .year(date),
                        1,
                        promises.get(what));
            }
        }
        return series;
    }

    /** By scenario, on the current date. */
    public double[] get(Owed what) {
        return Objects.requireNonNull(owed.get(what));
    }

    double[] get(Part part) {
        return parts.computeIfAbsent(part, unused -> new double[scenarios]);
    }

    /** Of every kind, paid in the year that ends on the current date. */
    double[] pensions() {
        return pensions;
    }

    /** Those of the year's indexation, arrears and credited interest that have a meaning, each weighted by what it applies to. */
    Map<Measure, double[]> granted() {
        return granted;
    }

    /** Moves on a year. The ratio is that of the current date, and is read only if benefits feed back. */
    public void advance(double[] fundingRatio) {
        double[] openingValue = get(Owed.SOLVENCY_LIABILITY);
        double[] openingAccounts = get(Part.ACCOUNTS);
        date++;
        parts.clear();
        granted.clear();
        if (!known.isEmpty()) {
            recall();
            return;
        }
        awards.forEach(group -> group.decide(date, fundingRatio));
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
        Awards group = awards.get(key.group());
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
            Awards group = awards.get(entry.getKey().group());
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
        for (int group = 0; group < awards.size(); group++) {
            for (double[] credit : credits.get(group)) {
                multiply(credit, awards.get(group).interest());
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
        owed.put(Owed.BENEFITS, benefits);
        owed.put(Owed.FUNDING_LIABILITY, get(Part.FUNDING));
        owed.put(Owed.SOLVENCY_LIABILITY, get(Part.SOLVENCY));
        owed.put(Owed.FUNDING_DURATION, Vectors.ratio(get(Part.FUNDING_TIMED), get(Part.FUNDING)));
        owed.put(Owed.SOLVENCY_DURATION, Vectors.ratio(get(Part.SOLVENCY_TIMED), get(Part.SOLVENCY)));
        owed.put(Owed.LIABILITY_RETURN, new double[scenarios]);
    }

    /** The R of value = opening x (1 + R) - paid x (1 + R x the rest of the year): the equation that the assets follow. */
    private void measureReturn(double[] opening) {
        double[] value = get(Part.SOLVENCY);
        double[] accrued = get(Part.ACCRUED);
        double[] further = get(Part.WIND_UP_PAID);
        double[] returns = get(Owed.LIABILITY_RETURN);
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
