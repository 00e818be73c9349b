package io.congruence.engine.liability;

import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Annuity values by beneficiary state and date, computed backwards and cached, on one set of mortality tables. For a
 * yearly pension of 1 in the state x on the date t, on the funding basis,
 *
 * <pre>a(x, t) = the year's instalments, discounted + v(t) x (1 + indexation) x sum over y of  p(x, y) x a(y, t + 1)</pre>
 *
 * where p(x, y) is the pension expected in the state y a year later ({@link PensionYear}). No scenario enters here.
 */
final class AnnuityLattice {
    /** One beneficiary state on one date, for a yearly pension of 1. */
    static final class Node {
        final Beneficiary beneficiary;
        final PensionYear year;
        /** The nodes of {@code year.transitions()}. */
        final Node[] next;

        /** The payments expected in the year that follows the date. */
        double paid;
        /** The annuity's present value on the funding basis. */
        double value;
        /** That value x its Macaulay duration. */
        double timeWeighted;

        private Node(Beneficiary beneficiary, PensionYear year) {
            this.beneficiary = beneficiary;
            this.year = year;

            next = new Node[year.transitions().size()];
        }
    }

    final MortalityRates deaths;

    private final Study study;
    private final Dependants dependants;
    private final double[] times;
    private final List<Map<Beneficiary, Node>> byDate = new ArrayList<>();

    private final Map<Node, List<Instalments>> instalments = new HashMap<>();

    AnnuityLattice(Study study, MortalityRates deaths, Dependants dependants) {
        this.study = study;
        this.deaths = deaths;
        this.dependants = dependants;
        times = study.plan().payment().times();
    }

    synchronized Node at(Beneficiary beneficiary, int date) {
        while (byDate.size() <= date) {
            byDate.add(new HashMap<>());
        }
        Map<Beneficiary, Node> nodes = byDate.get(date);
        Node node = nodes.get(beneficiary);
        if (node == null) {
            node = new Node(beneficiary, PensionYear.of(beneficiary, date, study.plan(), deaths, dependants));
            nodes.put(beneficiary, node);
            value(node, date);
        }
        return node;
    }

    synchronized List<Instalments> instalments(Beneficiary beneficiary, int date) {
        return instalments.computeIfAbsent(at(beneficiary, date), node -> Instalments.of(node, study.plan()));
    }

    private void value(Node node, int date) {
        FundingBasis basis = study.assumptions().funding();
        double v = basis.discount(date);
        for (double time : times) {
            double instalment = (node.year.level() + node.year.slope() * time) / times.length;
            double present = instalment * Math.pow(v, time);
            node.paid += instalment;
            node.value += present;
            node.timeWeighted += present * time;
        }
        double carried = v * basis.growth(node.beneficiary.indexation(study.plan()), date);
        for (int i = 0; i < node.next.length; i++) {
            Transition transition = node.year.transitions().get(i);
            Node next = at(transition.to(), date + 1);
            node.next[i] = next;
            node.value += carried * transition.amount() * next.value;
            node.timeWeighted += carried * transition.amount() * (next.timeWeighted + next.value);
        }
    }
}
