package io.congruence.engine.liability;

import io.congruence.engine.study.Group;
import io.congruence.engine.study.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The expected payments of a pension of 1, before any indexation.
 *
 * @param deferral the years for which the indexation of deferred pensions applies, in place of that of pensions in payment
 * @param weights by years from the valuation, then by moment: one if a year has a single payment, and else its level and slope
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are shared, and the records never compared.
record Instalments(int deferral, double[] weights) {
    static int moments(double[] times) {
        return times.length == 1 ? 1 : 2;
    }

    /** One for each date on which payment can start, or a single one where both indexations are the same. */
    static List<Instalments> of(AnnuityLattice.Node node, Plan plan) {
        Group rules = plan.groups().get(node.beneficiary.group());
        double[] times = plan.payment().times();
        if (node.beneficiary.phase() != Beneficiary.Phase.DEFERRED
                || rules.deferredIndexation().equals(rules.indexation())) {
            return List.of(follow(Map.of(node, 1.0), 0, times));
        }
        List<Instalments> all = new ArrayList<>();
        Map<AnnuityLattice.Node, Double> waiting = Map.of(node, 1.0);
        for (int deferral = 1; !waiting.isEmpty(); deferral++) {
            Map<AnnuityLattice.Node, Double> started = advance(waiting);
            waiting = new LinkedHashMap<>(started);
            waiting.keySet().removeIf(next -> next.beneficiary.phase() != Beneficiary.Phase.DEFERRED);
            started.keySet().removeAll(waiting.keySet());
            if (!started.isEmpty()) {
                all.add(follow(started, deferral, times));
            }
        }
        return List.copyOf(all);
    }

    private static Instalments follow(Map<AnnuityLattice.Node, Double> first, int deferral, double[] times) {
        DoubleStream.Builder weights = DoubleStream.builder();
        IntStream.range(0, deferral * moments(times)).forEach(unpaid -> weights.add(0));
        for (Map<AnnuityLattice.Node, Double> amounts = first; !amounts.isEmpty(); amounts = advance(amounts)) {
            double level = 0;
            double slope = 0;
            for (Map.Entry<AnnuityLattice.Node, Double> entry : amounts.entrySet()) {
                level += entry.getValue() * entry.getKey().year.level();
                slope += entry.getValue() * entry.getKey().year.slope();
            }
            if (moments(times) == 1) {
                weights.add(level + slope * times[0]);
            } else {
                weights.add(level).add(slope);
            }
        }
        return new Instalments(deferral, weights.build().toArray());
    }

    private static Map<AnnuityLattice.Node, Double> advance(Map<AnnuityLattice.Node, Double> amounts) {
        Map<AnnuityLattice.Node, Double> next = new LinkedHashMap<>(4);
        amounts.forEach((node, amount) -> {
            for (int i = 0; i < node.next.length; i++) {
                next.merge(node.next[i], amount * node.year.transitions().get(i).amount(), Double::sum);
            }
        });
        return next;
    }
}
