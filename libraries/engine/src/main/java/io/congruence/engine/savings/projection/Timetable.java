package io.congruence.engine.savings.projection;

import io.congruence.engine.savings.Book;
import io.congruence.engine.savings.Generation;
import io.congruence.engine.savings.SavingsStudy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A book's contractual schedule, which no scenario or strategy changes: guarantees, premiums and maturities by year. Worked out once. */
public final class Timetable {
    final SavingsStudy study;
    final int generations;
    final double[] guarantees;
    final double[] shares;

    /** The shared yield above which a generation gets more than its guarantee. */
    final double[] thresholds;

    final double[] openingProvisions;
    final double[] openingRates;

    /** By generation, then by the premium's year from the generation's own: what 1 of it is worth on the valuation date. */
    final double[][] openingGrowth;

    final List<Year> years = new ArrayList<>();

    /**
     * One projected year.
     *
     * @param credited the generations that earn its rate, by rising threshold
     * @param premiums by generation
     * @param emptied the generations of which given surrenders have left nothing by its end
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
    record Year(
            int calendar,
            double surrenderRate,
            List<Integer> maturing,
            int[] credited,
            double[] premiums,
            List<Book.Taken> taken,
            BitSet emptied) {}

    public Timetable(SavingsStudy study) {
        this.study = study;
        Book book = study.book();
        List<Generation> all = book.generations();
        int last = study.firstYear() - 1;
        generations = all.size();
        // No share of any yield is a rate of 0, which is above a negative guarantee.
        guarantees = all.stream()
                .mapToDouble(one -> one.profitShare() == 0 ? Math.max(0, one.guaranteedRate()) : one.guaranteedRate())
                .toArray();
        shares = all.stream().mapToDouble(Generation::profitShare).toArray();
        thresholds = byGeneration(g -> shares[g] == 0 ? Double.POSITIVE_INFINITY : guarantees[g] / shares[g]);
        openingProvisions = byGeneration(g -> book.provision(g, last));
        openingRates = byGeneration(g -> book.rate(g, last));
        openingGrowth = IntStream.range(0, generations)
                .mapToObj(g -> IntStream.range(all.get(g).year(), all.get(g).maturity())
                        .mapToDouble(paid -> book.growth(g, paid, last))
                        .toArray())
                .toArray(double[][]::new);
        for (int date = 0; date < study.simulation().years(); date++) {
            int year = study.firstYear() + date;
            BitSet emptied = new BitSet();
            IntStream.range(0, generations)
                    .filter(g -> book.provision(g, year) == 0)
                    .forEach(emptied::set);
            years.add(new Year(
                    year,
                    study.surrenders().base().at(date),
                    IntStream.range(0, generations)
                            .filter(g -> all.get(g).maturity() == year)
                            .boxed()
                            .toList(),
                    IntStream.range(0, generations)
                            .filter(g -> all.get(g).year() <= year
                                    && year < all.get(g).maturity())
                            .boxed()
                            .sorted(Comparator.comparingDouble(g -> thresholds[g]))
                            .mapToInt(Integer::intValue)
                            .toArray(),
                    byGeneration(g -> all.get(g).premium(year)),
                    book.taken().stream().filter(part -> part.year() == year).toList(),
                    emptied));
        }
    }

    private double[] byGeneration(IntToDoubleFunction value) {
        return IntStream.range(0, generations).mapToDouble(value).toArray();
    }
}
