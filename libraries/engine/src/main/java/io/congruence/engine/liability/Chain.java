package io.congruence.engine.liability;

import io.congruence.engine.study.FundingBasis;
import io.congruence.engine.study.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Every life that has been asked for, with all that can become of it, on one set of tables. No scenario enters here. */
final class Chain {
    /** A life on a date, for a pension of 1. */
    static final class Node {
        final Life life;
        final PensionYear year;
        /** The nodes of {@code year.moves()}. */
        final Node[] next;

        /** Expected in the year that follows the date. */
        double paid;
        /** On the funding basis. */
        double value;
        /** That value x its Macaulay duration. */
        double timed;

        private Node(Life life, PensionYear year) {
            this.life = life;
            this.year = year;

            next = new Node[year.moves().size()];
        }
    }

    final Deaths deaths;

    private final Study study;
    private final Families families;
    private final double[] times;
    private final List<Map<Life, Node>> byDate = new ArrayList<>();

    private final Map<Node, List<Instalments>> instalments = new HashMap<>();

    Chain(Study study, Deaths deaths, Families families) {
        this.study = study;
        this.deaths = deaths;
        this.families = families;
        times = study.plan().payment().times();
    }

    synchronized Node at(Life life, int date) {
        while (byDate.size() <= date) {
            byDate.add(new HashMap<>());
        }
        Map<Life, Node> nodes = byDate.get(date);
        Node node = nodes.get(life);
        if (node == null) {
            node = new Node(life, PensionYear.of(life, date, study.plan(), deaths, families));
            nodes.put(life, node);
            value(node, date);
        }
        return node;
    }

    synchronized List<Instalments> instalments(Life life, int date) {
        return instalments.computeIfAbsent(at(life, date), node -> Instalments.of(node, study.plan()));
    }

    private void value(Node node, int date) {
        FundingBasis basis = study.assumptions().funding();
        double v = basis.discount(date);
        for (double time : times) {
            double instalment = (node.year.level() + node.year.slope() * time) / times.length;
            double present = instalment * Math.pow(v, time);
            node.paid += instalment;
            node.value += present;
            node.timed += present * time;
        }
        double carried = v * basis.growth(node.life.indexation(study.plan()), date);
        for (int i = 0; i < node.next.length; i++) {
            Move move = node.year.moves().get(i);
            Node next = at(move.to(), date + 1);
            node.next[i] = next;
            node.value += carried * move.amount() * next.value;
            node.timed += carried * move.amount() * (next.timed + next.value);
        }
    }
}
