package io.congruence.formats.members;

import io.congruence.engine.study.Member;
import io.congruence.engine.study.Status;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Warns of members who are possible, but more likely a mistake. */
final class Plausibility {
    private static final int LISTED = 5;

    /**
     * A salary or pension is doubtful above this multiple of the median; a salary also at or below the median divided
     * by it.
     */
    private static final int OUTLIER_FACTOR = 25;

    /** A median yearly salary below this, in dollars, euros or francs, suggests monthly amounts or thousands. */
    private static final double LOW_MEDIAN_SALARY = 10_000;

    private static final int YOUNGEST_WORKER = 14;

    /** The exponent and five bits of the fraction, which group amounts that are within about 3%. */
    private static final int LEADING_BITS = 16;

    private final MemberFile file;
    private final Problems problems;

    private Plausibility(MemberFile file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    static void check(MemberFile file, Problems problems) {
        Plausibility check = new Plausibility(file, problems);
        check.each(
                Column.AGE,
                Plausibility::hasOddAge,
                member -> member.age() + " is an unusual age for a member who is "
                        + member.status().word());
        check.each(
                Column.SERVICE,
                member -> member.service() > 0 && member.age() + 1 - member.service() < YOUNGEST_WORKER,
                member -> "the member would have started work before the age of " + YOUNGEST_WORKER);
        double salary = check.median(Member::salary);
        double pension = check.median(Member::pension);
        check.each(
                Column.SALARY,
                member -> member.salary() > OUTLIER_FACTOR * salary,
                member -> times(member.salary(), salary));
        check.each(
                Column.SALARY,
                member -> member.status() == Status.ACTIVE && OUTLIER_FACTOR * member.salary() <= salary,
                member -> Numbers.plain(member.salary()) + " is very low beside the median, " + Numbers.plain(salary));
        check.each(
                Column.PENSION,
                member -> member.pension() > OUTLIER_FACTOR * pension,
                member -> times(member.pension(), pension));
        if (salary > 0 && salary < LOW_MEDIAN_SALARY) {
            problems.warn(file.whole(
                    Column.SALARY,
                    "the median is only " + Numbers.plain(salary)
                            + " a year; are these monthly amounts, or thousands?"));
        }
    }

    private static boolean hasOddAge(Member member) {
        int age = member.age();
        return switch (member.status()) {
            case ACTIVE, DEFERRED -> age < YOUNGEST_WORKER || age >= 80;
            case RETIRED -> age < 35 || age > 110;
            case DISABLED, SURVIVOR -> age < 18 || age > 110;
            case ORPHAN -> age > 30;
        };
    }

    private static String times(double amount, double median) {
        return Numbers.plain(amount) + " is " + Math.round(amount / median) + " times the median";
    }

    /** The median of the amounts above zero, taking the lower of the two middle ones; 0 if there is none. */
    private double median(ToDoubleFunction<Member> amount) {
        return lowerMedian(file.members().stream()
                .mapToDouble(amount)
                .filter(value -> value > 0)
                .toArray());
    }

    /** Sorting a million amounts is slow, so they are counted by their leading bits, and only those that share the median's are sorted. */
    static double lowerMedian(double[] positive) {
        if (positive.length == 0) {
            return 0;
        }
        if (positive.length < 100) {
            return Arrays.stream(positive).sorted().toArray()[(positive.length - 1) / 2];
        }
        int[] counts = new int[1 << LEADING_BITS];
        for (double value : positive) {
            counts[leadingBits(value)]++;
        }
        int rank = (positive.length - 1) / 2;
        int bits = 0;
        while (rank >= counts[bits]) {
            rank -= counts[bits++];
        }
        int wanted = bits;
        return Arrays.stream(positive)
                .filter(value -> leadingBits(value) == wanted)
                .sorted()
                .toArray()[rank];
    }

    /** The bits of positive doubles are in the same order as their values. */
    private static int leadingBits(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> (Long.SIZE - 1 - LEADING_BITS));
    }

    private void each(Column column, Predicate<Member> isOdd, Function<Member, String> message) {
        List<Member> odd = file.members().stream().filter(isOdd).toList();
        odd.stream()
                .limit(LISTED)
                .forEach(member -> problems.warn(file.at(member, column.word(), message.apply(member))));
        if (odd.size() > LISTED) {
            problems.warn(file.whole(
                    column,
                    "and " + (odd.size() - LISTED) + " more rows like line "
                            + file.at(odd.get(0), "", "").line()));
        }
    }
}
