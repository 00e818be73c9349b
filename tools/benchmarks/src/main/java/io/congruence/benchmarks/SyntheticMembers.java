package io.congruence.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;

/**
 * Writes the invented members of the examples.
 *
 * <p>Gagné's members are not published. The shape of the 10,000 in the Quebec examples is chosen to open as her plan does: a duration near 14, and
 * inactive members near 46.5% of the liability. It is not fitted to any of her projected results.
 */
public final class SyntheticMembers {
    private static final long SEED = 2006;

    private static final int ACTIVES = 5_300;
    private static final int DEFERRED = 300;
    private static final int RETIRED = 4_400;

    /** The specification of {@link Random} fixes its algorithm, so every JDK writes the same members. */
    private final Random random = new Random(SEED);

    private final LocalDate date;
    private final StringBuilder csv;
    private int id;

    private SyntheticMembers(int year, String columns) {
        date = LocalDate.of(year, 12, 31);
        csv = new StringBuilder("id,status,sex,birth_date," + columns + "\n");
    }

    /** Takes the folders of the examples. */
    public static void main(String[] folders) throws IOException {
        for (String folder : folders) {
            Path example = Path.of(folder);
            Files.writeString(example.resolve("members.csv"), csv(String.valueOf(example.getFileName())));
        }
    }

    public static String csv(String example) {
        SyntheticMembers members = switch (example) {
            case "quebec-final-salary", "quebec-unindexed" -> quebec(1);
            case "swiss-cash-balance" -> swiss();
            case "conditional-indexation" -> twoGroups();
            case "corporate-plan" -> corporate();
            default -> throw new IllegalArgumentException("there is no example named " + example);
        };
        return members.csv.toString();
    }

    /** A member file of {@code times} x 10,000 members, all drawn from the reference study's distributions. */
    static String quebecTimes(int times) {
        return quebec(times).csv.toString();
    }

    private static SyntheticMembers quebec(int times) {
        SyntheticMembers members = new SyntheticMembers(2006, "service,salary,pension");
        for (int i = 0; i < times * ACTIVES; i++) {
            double age = 62 - 37 * StrictMath.pow(members.random.nextDouble(), 1.8);
            double service = age - members.triangular(21, Math.min(24, age), Math.min(42, age));
            members.add(
                    "active",
                    age,
                    String.format(Locale.ROOT, "%.2f,%d,", service, members.amount(42_000 + 750 * service, 0.2)));
        }
        for (int i = 0; i < times * DEFERRED; i++) {
            members.add("deferred", members.triangular(35, 60, 62), ",," + members.amount(5_500, 0.5));
        }
        for (int i = 0; i < times * RETIRED; i++) {
            double age = members.triangular(62, 64, 96);
            members.add("retired", age, ",," + members.amount(30_000 - 300 * (age - 62), 0.35));
        }
        return members;
    }

    private static SyntheticMembers swiss() {
        SyntheticMembers members = new SyntheticMembers(2025, "service,salary,pension,account");
        for (int i = 0; i < 2_000; i++) {
            double age = members.triangular(25, 42, 65);
            long salary = members.amount(62_000 + 1_100 * (age - 25), 0.25);
            members.add(
                    "active",
                    age,
                    String.format(
                            Locale.ROOT,
                            "%.1f,%d,,%d",
                            members.triangular(0, 0, age - 22),
                            salary,
                            members.amount(0.09 * salary * (age - 24), 0.2)));
        }
        members.pensioners("retired", 700, 62, 95, 33_000, "");
        members.pensioners("disabled", 60, 35, 70, 28_000, "");
        members.pensioners("survivor", 160, 50, 98, 18_000, "");
        members.pensioners("orphan", 20, 4, 19, 6_000, "");
        return members;
    }

    private static SyntheticMembers twoGroups() {
        SyntheticMembers members = new SyntheticMembers(2025, "service,salary,pension,group,accrued_pension");
        for (int i = 0; i < 2_400; i++) {
            double age = members.triangular(24, 46, 65);
            double service = members.triangular(0, 0.8 * (age - 22), age - 22);
            long salary = members.amount(40_000 + 600 * service, 0.25);
            String group = service > 20
                    ? "former,"
                    : "current," + members.amount(0.016 * (service + 0.1) * Math.max(1_000, salary - 15_000), 0.1);
            members.add("active", age, String.format(Locale.ROOT, "%.1f,%d,,%s", service, salary, group));
        }
        members.pensioners("deferred", 600, 30, 64, 3_500, "current,");
        members.pensioners("retired", 900, 65, 95, 16_000, "former,");
        members.pensioners("survivor", 200, 55, 98, 10_000, "former,");
        return members;
    }

    private static SyntheticMembers corporate() {
        SyntheticMembers members = new SyntheticMembers(2025, "service,salary,pension,count");
        for (int i = 0; i < 1_200; i++) {
            double age = members.triangular(25, 50, 64);
            double service = members.triangular(0, 0.5 * (age - 23), age - 23);
            members.add(
                    "active",
                    age,
                    String.format(Locale.ROOT, "%.1f,%d,,1", service, members.amount(68_000 + 900 * service, 0.25)));
        }
        members.pensioners("deferred", 400, 35, 64, 7_000, "1");
        members.pensioners("retired", 1_100, 62, 95, 26_000, "1");
        members.pensioners("survivor", 200, 60, 98, 14_000, "1");
        return members;
    }

    private void pensioners(
            String status, int count, double youngest, double oldest, double pension, String lastCells) {
        for (int i = 0; i < count; i++) {
            add(
                    status,
                    triangular(youngest, youngest + (oldest - youngest) / 4, oldest),
                    ",," + amount(pension, 0.35) + "," + lastCells);
        }
    }

    private void add(String status, double age, String amounts) {
        String sex = random.nextDouble() < 0.6 ? "M" : "F";
        csv.append(String.join(
                        ",",
                        Integer.toString(++id),
                        status,
                        sex,
                        date.minusDays((long) (age * 365.25)).toString(),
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
