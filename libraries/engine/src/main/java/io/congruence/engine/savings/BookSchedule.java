package io.congruence.engine.savings;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a book pays at its known rates, and at the guarantees after them.
 *
 * @param surrenders and {@code maturities}: with interest, summed by year
 * @param allocations each surrender's parts
 * @param provisions at each year's end
 */
public record BookSchedule(
        List<Amount> surrenders,
        List<Amount> maturities,
        List<Amount> provisions,
        List<Allocation> allocations,
        List<Detail> generations) {
    /** The year is a calendar year. */
    public record Amount(int year, double amount) {}

    /** The capital taken from one premium, its value at each year's end until it is paid, and the amount paid. */
    public record Allocation(
            int year, int generation, int premiumYear, double capital, List<Amount> values, double amount) {}

    /**
     * One generation.
     *
     * @param remaining its premiums after every surrender
     * @param values of those, with interest, at each year's end
     * @param amount paid at maturity
     */
    public record Detail(
            int year,
            int maturity,
            double guaranteedRate,
            List<Amount> premiums,
            List<Amount> remaining,
            List<Amount> values,
            double amount) {}

    public static BookSchedule of(Book book) {
        List<Allocation> allocations = book.taken().stream()
                .map(part -> {
                    List<Amount> values = years(
                            part.premiumYear(),
                            Math.max(part.premiumYear(), part.year() - 1),
                            year -> part.capital() * book.growth(part.generation(), part.premiumYear(), year));
                    return new Allocation(
                            part.year(),
                            book.generations().get(part.generation()).year(),
                            part.premiumYear(),
                            part.capital(),
                            values,
                            values.get(values.size() - 1).amount());
                })
                .toList();
        List<Detail> details = IntStream.range(0, book.generations().size())
                .mapToObj(g -> detail(book, g))
                .toList();
        return new BookSchedule(
                byYear(allocations.stream().map(part -> new Amount(part.year(), part.amount()))),
                byYear(details.stream().map(one -> new Amount(one.maturity(), one.amount()))),
                years(
                        details.get(0).year(),
                        details.stream().mapToInt(Detail::maturity).max().orElseThrow(),
                        book::provision),
                allocations,
                details);
    }

    private static Detail detail(Book book, int g) {
        Generation one = book.generations().get(g);
        int last = one.maturity() - 1;
        List<Amount> remaining = years(one.year(), last, paid -> book.remaining(g, paid, last));
        List<Amount> values = years(
                one.year(),
                last,
                year -> remaining.stream()
                        .filter(paid -> paid.year() <= year)
                        .mapToDouble(paid -> paid.amount() * book.growth(g, paid.year(), year))
                        .sum());
        return new Detail(
                one.year(),
                one.maturity(),
                one.guaranteedRate(),
                years(one.year(), last, one::premium),
                remaining,
                values,
                values.get(values.size() - 1).amount());
    }

    private static List<Amount> years(int first, int last, IntToDoubleFunction amount) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(year -> new Amount(year, amount.applyAsDouble(year)))
                .toList();
    }

    /** Summed, in the order of the years. */
    public static List<Amount> byYear(Stream<Amount> amounts) {
        Map<Integer, Double> sums = new TreeMap<>();
        amounts.forEach(one -> sums.merge(one.year(), one.amount(), Double::sum));
        return sums.entrySet().stream()
                .map(sum -> new Amount(sum.getKey(), sum.getValue()))
                .toList();
    }
}
