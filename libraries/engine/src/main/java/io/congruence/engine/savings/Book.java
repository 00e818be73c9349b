package io.congruence.engine.savings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A book of savings contracts: its generations, the rates credited so far, and surrenders of given amounts. Generations are numbered from 0, the oldest first. */
public final class Book {
    /** What is left of a premium below this share of it is rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    private final List<Generation> generations;
    private final NavigableMap<Integer, Double> creditedRates;
    private final List<Taken> taken = new ArrayList<>();

    /** By generation, then by the premium's year from the generation's own: the capital that is never surrendered. */
    private final double[][] remaining;

    /** The capital that a year's surrenders take from one premium. */
    public record Taken(int year, int generation, int premiumYear, double capital) {}

    /** Takes rates and surrendered capital by calendar year. Throws {@link Overdrawn}. */
    public Book(List<Generation> generations, Map<Integer, Double> creditedRates, Map<Integer, Double> surrenders) {
        this.generations = generations.stream()
                .sorted(Comparator.comparingInt(Generation::year))
                .toList();
        this.creditedRates = new TreeMap<>(creditedRates);
        remaining = this.generations.stream()
                .map(one -> IntStream.range(one.year(), one.maturity())
                        .mapToDouble(one::premium)
                        .toArray())
                .toArray(double[][]::new);
        new TreeMap<>(surrenders).forEach(this::surrender);
    }

    /** From the oldest premiums, and within a year from the oldest generation. One that matures in the year is repaid instead. */
    private void surrender(int year, double capital) {
        double left = capital;
        for (int paid = generations.get(0).year(); paid <= year; paid++) {
            for (int g = 0; g < remaining.length && generations.get(g).year() <= paid; g++) {
                Generation one = generations.get(g);
                double held = one.maturity() > year ? remaining[g][paid - one.year()] : 0;
                if (held > 0 && left > NEGLIGIBLE * capital) {
                    double part = held - left < NEGLIGIBLE * one.premium(paid) ? held : left;
                    taken.add(new Taken(year, g, paid, part));
                    remaining[g][paid - one.year()] -= part;
                    left -= part;
                }
            }
        }
        if (left > NEGLIGIBLE * capital) {
            throw new Overdrawn(
                    year,
                    capital - left,
                    generations.stream()
                            .filter(one -> one.year() <= year && year < one.maturity())
                            .map(Generation::year)
                            .toList());
        }
    }

    public List<Generation> generations() {
        return generations;
    }

    /** In the order of their years. */
    public List<Taken> taken() {
        return Collections.unmodifiableList(taken);
    }

    /** What is left of a premium after the surrenders up to a year. */
    public double remaining(int generation, int premiumYear, int after) {
        return remaining[generation][premiumYear - generations.get(generation).year()]
                + taken.stream()
                        .filter(part -> part.year() > after
                                && part.generation() == generation
                                && part.premiumYear() == premiumYear)
                        .mapToDouble(Taken::capital)
                        .sum();
    }

    /** The known rate, but at least the guarantee, which is also what years not yet known earn. */
    public double rate(int generation, int year) {
        double guaranteed = generations.get(generation).guaranteedRate();
        return Math.max(guaranteed, creditedRates.getOrDefault(year, guaranteed));
    }

    /** What 1 of a premium has become at a year's end: half a year's rate in its own year, then full rates. */
    public double growth(int generation, int premiumYear, int through) {
        double growth = 1 + rate(generation, premiumYear) / 2;
        for (int year = premiumYear + 1; year <= through; year++) {
            growth *= 1 + rate(generation, year);
        }
        return growth;
    }

    /** The mathematical provision at a year's end. */
    public double provision(int generation, int year) {
        Generation one = generations.get(generation);
        return year >= one.maturity()
                ? 0
                : IntStream.rangeClosed(one.year(), year)
                        .mapToDouble(paid -> remaining(generation, paid, year) * growth(generation, paid, year))
                        .sum();
    }

    /** Of all generations. */
    public double provision(int year) {
        return IntStream.range(0, generations.size())
                .mapToDouble(g -> provision(g, year))
                .sum();
    }
}
