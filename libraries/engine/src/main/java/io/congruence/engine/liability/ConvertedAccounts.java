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

    private Map<Beneficiary, double[]> pensions = new LinkedHashMap<>();
    /** The place of the first layer that was converted on the current date. */
    private int firstNew;

    ConvertedAccounts(int group, Layers layers) {
        this.group = group;
        this.layers = layers;
    }

    /** Pays the year that ends on the date, and adds the pensions that start on it. Dates come in order, from 1. */
    void advanceTo(int date, AnnuityLattice lattice, Map<Beneficiary, double[]> awarded) {
        firstNew = keys.size();
        for (int credit = 0; credit <= date; credit++) {
            keys.add(new Layer.Key(group, credit, date));
        }
        Map<Beneficiary, double[]> next = new LinkedHashMap<>();
        Function<Beneficiary, double[]> amountsOf =
                beneficiary -> next.computeIfAbsent(beneficiary, unused -> new double[keys.size()]);
        Map<Part, double[]> paid = new EnumMap<>(Part.class);
        pensions.forEach((beneficiary, amounts) -> {
            AnnuityLattice.Node node = lattice.at(beneficiary, date - 1);
            Vectors.add(
                    paid.computeIfAbsent(beneficiary.phase().paidAs, unused -> new double[firstNew]),
                    node.paid,
                    amounts);
            node.year
                    .transitions()
                    .forEach(transition -> Vectors.add(amountsOf.apply(transition.to()), transition.amount(), amounts));
        });
        paid.forEach((part, sums) -> record(part, date, sums));
        awarded.forEach((beneficiary, coefficients) -> {
            for (int credit = 0; credit <= date; credit++) {
                if (coefficients[BenefitIndices.FIRST_CREDIT + credit] != 0) {
                    amountsOf.apply(beneficiary)[firstNew + credit] +=
                            coefficients[BenefitIndices.FIRST_CREDIT + credit];
                }
            }
        });
        pensions = next;
    }

    void value(int date, AnnuityLattice funding, SolvencyAnnuities annuities, int scenarios) {
        double[] value = new double[keys.size()];
        double[] timeWeighted = new double[keys.size()];
        double[][] solvency = priced(beneficiary -> annuities.of(beneficiary).value(), scenarios);
        double[][] solvencyTimeWeighted =
                priced(beneficiary -> annuities.of(beneficiary).timeWeighted(), scenarios);
        pensions.forEach((beneficiary, amounts) -> {
            AnnuityLattice.Node node = funding.at(beneficiary, date);
            Vectors.add(value, node.value, amounts);
            Vectors.add(timeWeighted, node.timeWeighted, amounts);
        });
        record(Part.FUNDING, date, value);
        record(Part.FUNDING_TIMED, date, timeWeighted);
        for (int place = 0; place < keys.size(); place++) {
            if (value[place] != 0) {
                record(Part.SOLVENCY, date, solvency, place);
                record(Part.SOLVENCY_TIMED, date, solvencyTimeWeighted, place);
                if (place >= firstNew) {
                    record(Part.ACCRUED, date, solvency, place);
                }
            }
        }
    }

    void measureRateRisk(int date, AnnuityLattice funding, SolvencySensitivity sensitivity, int scenarios) {
        double[] due = new double[keys.size()];
        pensions.forEach((beneficiary, amounts) -> Vectors.add(due, funding.at(beneficiary, date).paid, amounts));
        record(Part.PENSIONS_DUE, date, due);
        double[][] falls = priced(sensitivity::of, scenarios);
        for (int place = 0; place < keys.size(); place++) {
            if (falls[0][place] != 0) {
                record(Part.RATE_SENSITIVITY, date, falls, place);
            }
        }
    }

    /** The sum of pension x its figure per unit, by scenario and then by layer. */
    private double[][] priced(Function<Beneficiary, double[]> perUnit, int scenarios) {
        List<double[]> inForce = new ArrayList<>(pensions.values());
        List<double[]> prices = pensions.keySet().stream().map(perUnit).toList();
        double[][] sums = new double[scenarios][];
        double[] weights = new double[inForce.size()];
        for (int s = 0; s < scenarios; s++) {
            int scenario = s;
            Arrays.setAll(weights, i -> prices.get(i)[scenario]);
            sums[s] = Vectors.combination(weights, inForce, keys.size());
        }
        return sums;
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
