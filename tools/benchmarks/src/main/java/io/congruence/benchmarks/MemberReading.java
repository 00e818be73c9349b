package io.congruence.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/** Times {@code alm members}, from the command's start to its end, on large synthetic files. Takes the path of the checkout. */
public final class MemberReading {
    private MemberReading() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Files.createTempFile("members", ".csv");
        try {
            for (int members : List.of(1_000_000, 2_000_000)) {
                for (boolean french : List.of(false, true)) {
                    write(file, members, french);
                    Timing.of(
                                    0,
                                    3,
                                    run -> Programs.alm(
                                            Path.of(arguments[0]), "members", file.toString(), "--date", "2025-12-31"))
                            .print(String.format(
                                    Locale.ROOT, "alm members, %,d rows, %s", members, french ? "French" : "plain"));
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
}
