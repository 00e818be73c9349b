package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Indexation;
import io.congruence.engine.study.Plan;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * The yearly pensions that are owed on one date, in money: by beneficiary state, by the date from which a strategy
 * indexes them (their {@link Layer}), and by scenario.
 */
final class PensionRoll {
    interface Entry {
        void accept(Beneficiary beneficiary, Layer.Key layer, double[] amounts);
    }

    private final Plan plan;
    private final int date;
    private final Map<Beneficiary, Map<Integer, double[]>> pensions = new LinkedHashMap<>();

    PensionRoll(Plan plan, int date) {
        this.plan = plan;
        this.date = date;
    }

    /** Adds pensions that come to be owed on this date, or before the valuation date if {@code opening}. */
    void add(Beneficiary beneficiary, double[] amounts, boolean opening) {
        add(beneficiary, start(beneficiary, opening ? Layer.Key.OPENING : date), 1, amounts);
    }

    void addAll(PensionRoll other) {
        other.forEach((beneficiary, layer, amounts) -> add(beneficiary, layer.start(), 1, amounts));
    }

    void forEach(Entry action) {
        pensions.forEach((beneficiary, byStart) -> byStart.forEach((start, amounts) ->
                action.accept(beneficiary, new Layer.Key(beneficiary.group(), Layer.Key.NONE, start), amounts)));
    }

    /**
     * The roll of a year later. The year's payments go to the layers.
     *
     * @param growth one plus a rule's increase, by scenario. It is applied only where no strategy will apply its own
     */
    PensionRoll advance(
            AnnuityLattice lattice,
            Function<Indexation, double[]> growth,
            Layers layers,
            Function<Beneficiary, Part> paidAs) {
        PensionRoll next = new PensionRoll(plan, date + 1);
        forEach((beneficiary, layer, amounts) -> {
            AnnuityLattice.Node node = lattice.at(beneficiary, date);
            if (node.paid > 0) {
                Vectors.add(layers.row(layer, paidAs.apply(beneficiary), date + 1), node.paid, amounts);
            }
            boolean started = layer.start() != Layer.Key.NONE;
            double[] indexed = started ? amounts : Vectors.product(amounts, growth.apply(beneficiary.indexation(plan)));
            for (Transition transition : node.year.transitions()) {
                next.add(
                        transition.to(),
                        started ? layer.start() : start(transition.to(), date + 1),
                        transition.amount(),
                        indexed);
            }
        });
        return next;
    }

    private int start(Beneficiary beneficiary, int from) {
        Group rules = plan.groups().get(beneficiary.group());
        boolean setByStrategy = beneficiary.phase() == Beneficiary.Phase.DEFERRED
                ? rules.deferredIndexation().conditional().isPresent()
                : rules.feedsBack();
        return setByStrategy ? from : Layer.Key.NONE;
    }

    private void add(Beneficiary beneficiary, int start, double factor, double[] amounts) {
        Vectors.add(
                pensions.computeIfAbsent(beneficiary, unused -> new LinkedHashMap<>())
                        .computeIfAbsent(start, unused -> new double[amounts.length]),
                factor,
                amounts);
    }
}
