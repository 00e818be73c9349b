package io.congruence.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Times {@code alm members}, from the command's start to its end, on large synthetic files. Takes the path of the checkout. */
public final class MemberReading {
    private MemberReading() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path file = Files.createTempFile("members", ".csv");
        try {
            for (int members : List.of(1_000_000, 2_000_000)) {
                for (boolean french : List.of(false, true)) {
                    write(file, members, french);
                    double[] seconds = new double[5];
                    for (int i = 0; i < seconds.length; i++) {
                        seconds[i] = time(Path.of(arguments[0]), file);
                    }
                    Arrays.sort(seconds);
                    System.out.printf(
                            Locale.ROOT,
                            "%,d members, %-7s median %.1f s, from %.1f to %.1f, n = 5%n",
                            members,
                            french ? "French:" : "plain:",
                            seconds[2],
                            seconds[0],
                            seconds[4]);
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, int members, boolean french) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out =
                Files.newBufferedWriter(file, french ? Charset.forName("windows-1252") : StandardCharsets.UTF_8)) {
            out.write(
                    french
                            ? "Matricule;Statut;Sexe;Date de naissance;Service;Salaire;Rente\n"
                            : "id,status,sex,birth_date,service,salary,pension\n");
            for (int id = 1; id <= members; id++) {
                boolean active = id % 3 > 0;
                LocalDate birth = LocalDate.of(active ? 1965 : 1935, 1, 1).plusDays(random.nextInt(9000));
                String amount = random.nextInt(20, 120)
                        + (french ? "\u00a0" : "")
                        + random.nextInt(100, 1000)
                        + (french ? "," : ".")
                        + random.nextInt(10, 100)
                        + (french ? " $" : "");
                List<String> statuses = french ? List.of("Actif", "Retraité") : List.of("active", "retired");
                out.write(String.join(
                                french ? ";" : ",",
                                Integer.toString(id),
                                statuses.get(active ? 0 : 1),
                                id % 2 == 0 ? "M" : "F",
                                french
                                        ? birth.getDayOfMonth() + "/" + birth.getMonthValue() + "/" + birth.getYear()
                                        : birth.toString(),
                                active ? Integer.toString(id % 15) : "",
                                active ? amount : "",
                                active ? "" : amount)
                        + "\n");
            }
        }
    }

    private static double time(Path root, Path file) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        root.resolve("alm").toString(), "members", file.toString(), "--date", "2025-12-31")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("alm members failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
