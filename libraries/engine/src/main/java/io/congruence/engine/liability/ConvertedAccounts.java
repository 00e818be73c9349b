package io.congruence.engine.liability;

import io.congruence.engine.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * One group's pensions that were bought with accounts on conditional interest. There is a layer for each date of credit
 * and each date of conversion, and their amounts are the same in every scenario, so rows here run over layers.
 */
final class ConvertedAccounts {
    private final int group;
    private final Layers layers;
    /** In the order of their conversion. */
    private final List<Layer.Key> keys = new ArrayList<>();

    private Map<Life, double[]> pensions = new LinkedHashMap<>();
    /** The place of the first layer that was converted on the current date. */
    private int firstNew;

    ConvertedAccounts(int group, Layers layers) {
        this.group = group;
        this.layers = layers;
    }

    /** Pays the year that ends on the date, and adds the pensions that start on it. Dates come in order, from 1. */
    void enter(int date, Chain chain, Map<Life, double[]> awarded) {
        firstNew = keys.size();
        for (int credit = 0; credit <= date; credit++) {
            keys.add(new Layer.Key(group, credit, date));
        }
        Map<Life, double[]> next = new LinkedHashMap<>();
        Function<Life, double[]> amountsOf = life -> next.computeIfAbsent(life, unused -> new double[keys.size()]);
        Map<Part, double[]> paid = new EnumMap<>(Part.class);
        pensions.forEach((life, amounts) -> {
            Chain.Node node = chain.at(life, date - 1);
            Vectors.add(paid.computeIfAbsent(life.phase().paidAs, unused -> new double[firstNew]), node.paid, amounts);
            node.year.moves().forEach(move -> Vectors.add(amountsOf.apply(move.to()), move.amount(), amounts));
        });
        paid.forEach((part, sums) -> record(part, date, sums));
        awarded.forEach((life, units) -> {
            for (int credit = 0; credit <= date; credit++) {
                if (units[Units.FIRST_CREDIT + credit] != 0) {
                    amountsOf.apply(life)[firstNew + credit] += units[Units.FIRST_CREDIT + credit];
                }
            }
        });
        pensions = next;
    }

    void value(int date, Chain funding, SolvencyAnnuities annuities, int scenarios) {
        double[] value = new double[keys.size()];
        double[] timed = new double[keys.size()];
        List<double[]> owed = new ArrayList<>(pensions.values());
        List<SolvencyAnnuities.Annuity> prices =
                pensions.keySet().stream().map(annuities::of).toList();
        double[][] solvency = new double[scenarios][];
        double[][] solvencyTimed = new double[scenarios][];
        double[] weights = new double[owed.size()];
        for (int s = 0; s < scenarios; s++) {
            int scenario = s;
            Arrays.setAll(weights, i -> prices.get(i).value()[scenario]);
            solvency[s] = Vectors.combination(weights, owed, keys.size());
            Arrays.setAll(weights, i -> prices.get(i).timed()[scenario]);
            solvencyTimed[s] = Vectors.combination(weights, owed, keys.size());
        }
        pensions.forEach((life, amounts) -> {
            Chain.Node node = funding.at(life, date);
            Vectors.add(value, node.value, amounts);
            Vectors.add(timed, node.timed, amounts);
        });
        record(Part.FUNDING, date, value);
        record(Part.FUNDING_TIMED, date, timed);
        for (int place = 0; place < keys.size(); place++) {
            if (value[place] != 0) {
                record(Part.SOLVENCY, date, solvency, place);
                record(Part.SOLVENCY_TIMED, date, solvencyTimed, place);
                if (place >= firstNew) {
                    record(Part.ACCRUED, date, solvency, place);
                }
            }
        }
    }

    private void record(Part part, int date, double[] sums) {
        for (int place = 0; place < sums.length; place++) {
            layers.add(keys.get(place), part, date, sums[place]);
        }
    }

    private void record(Part part, int date, double[][] byScenario, int place) {
        Arrays.setAll(layers.row(keys.get(place), part, date), s -> byScenario[s][place]);
    }
}
