package io.congruence.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;

/**
 * Writes the 10,000 invented members of the Quebec examples.
 *
 * <p>Gagné's members are not published. The shape here is chosen to open as her plan does: a duration near 14, and
 * inactive members near 46.5% of the liability. It is not fitted to any of her projected results.
 */
public final class SyntheticMembers {
    private static final long SEED = 2006;
    private static final LocalDate DATE = LocalDate.of(2006, 12, 31);
    private static final int ACTIVES = 5_300;
    private static final int DEFERRED = 300;
    private static final int RETIRED = 4_400;

    /** The specification of this class fixes its numbers, for every JDK. */
    private final java.util.Random random = new java.util.Random(SEED);

    private final StringBuilder csv = new StringBuilder("id,status,sex,birth_date,service,salary,pension\n");
    private int id;

    private SyntheticMembers() {}

    /** Takes the files to write. */
    public static void main(String[] files) throws IOException {
        for (String file : files) {
            Files.writeString(Path.of(file), csv());
        }
    }

    public static String csv() {
        SyntheticMembers members = new SyntheticMembers();
        for (int i = 0; i < ACTIVES; i++) {
            double age = 62 - 37 * StrictMath.pow(members.random.nextDouble(), 1.8);
            double service = age - members.triangular(21, Math.min(24, age), Math.min(42, age));
            members.add(
                    "active",
                    age,
                    String.format(Locale.ROOT, "%.2f,%d,", service, members.amount(42_000 + 750 * service, 0.2)));
        }
        for (int i = 0; i < DEFERRED; i++) {
            members.add("deferred", members.triangular(35, 60, 62), ",," + members.amount(5_500, 0.5));
        }
        for (int i = 0; i < RETIRED; i++) {
            double age = members.triangular(62, 64, 96);
            members.add("retired", age, ",," + members.amount(30_000 - 300 * (age - 62), 0.35));
        }
        return members.csv.toString();
    }

    private void add(String status, double age, String amounts) {
        String sex = random.nextDouble() < 0.6 ? "M" : "F";
        csv.append(String.join(
                        ",",
                        Integer.toString(++id),
                        status,
                        sex,
                        DATE.minusDays((long) (age * 365.25)).toString(),
                        amounts))
                .append('\n');
    }

    private double triangular(double least, double mode, double most) {
        double u = random.nextDouble();
        double width = most - least;
        return u < (mode - least) / width
                ? least + Math.sqrt(u * width * (mode - least))
                : most - Math.sqrt((1 - u) * width * (most - mode));
    }

    /** Lognormal, rounded to ten. */
    private long amount(double median, double sigma) {
        return 10 * Math.round(median * StrictMath.exp(sigma * random.nextGaussian()) / 10);
    }
}
