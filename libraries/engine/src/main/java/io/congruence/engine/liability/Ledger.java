package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Plan;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Yearly pensions on one date, in money, by life, by the start of their {@link Layer} and by scenario. */
final class Ledger {
    interface Entry {
        void accept(Life life, Layer.Key layer, double[] amounts);
    }

    private final Plan plan;
    private final int date;
    private final Map<Life, Map<Integer, double[]>> pensions = new LinkedHashMap<>();

    Ledger(Plan plan, int date) {
        this.plan = plan;
        this.date = date;
    }

    /** Adds pensions that come to be owed on this date, or before the valuation date if {@code opening}. */
    void add(Life life, double[] amounts, boolean opening) {
        add(life, start(life, opening ? Layer.Key.OPENING : date), 1, amounts);
    }

    void addAll(Ledger other) {
        other.forEach((life, layer, amounts) -> add(life, layer.start(), 1, amounts));
    }

    void forEach(Entry action) {
        pensions.forEach((life, byStart) -> byStart.forEach(
                (start, amounts) -> action.accept(life, new Layer.Key(life.group(), Layer.Key.NONE, start), amounts)));
    }

    /**
     * The ledger of a year later. The year's payments go to the layers.
     *
     * @param growth one plus a rule's increase, by scenario. It is applied only where no strategy will apply its own
     */
    Ledger advance(Chain chain, Function<Indexation, double[]> growth, Layers layers, Function<Life, Part> paidAs) {
        Ledger next = new Ledger(plan, date + 1);
        forEach((life, layer, amounts) -> {
            Chain.Node node = chain.at(life, date);
            if (node.paid > 0) {
                Vectors.add(layers.row(layer, paidAs.apply(life), date + 1), node.paid, amounts);
            }
            boolean started = layer.start() != Layer.Key.NONE;
            double[] indexed = started ? amounts : Vectors.product(amounts, growth.apply(life.indexation(plan)));
            for (Move move : node.year.moves()) {
                next.add(move.to(), started ? layer.start() : start(move.to(), date + 1), move.amount(), indexed);
            }
        });
        return next;
    }

    private int start(Life life, int from) {
        Group rules = plan.groups().get(life.group());
        boolean steered = life.phase() == Life.Phase.DEFERRED
                ? rules.deferredIndexation() instanceof Indexation.Conditional
                : rules.feedsBack();
        return steered ? from : Layer.Key.NONE;
    }

    private void add(Life life, int start, double factor, double[] amounts) {
        Vectors.add(
                pensions.computeIfAbsent(life, unused -> new LinkedHashMap<>())
                        .computeIfAbsent(start, unused -> new double[amounts.length]),
                factor,
                amounts);
    }
}
