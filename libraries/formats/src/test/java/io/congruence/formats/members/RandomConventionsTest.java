package io.congruence.formats.members;

import static org.assertj.core.api.Assertions.assertThat;

import io.congruence.engine.study.Member;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.formats.BadInput;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

/** Writes random members in random conventions with the JDK's own formatters, and reads them back. */
class RandomConventionsTest {
    private static final List<List<String>> HEADERS = List.of(
            List.of(
                    "Member ID",
                    "Status",
                    "Gender",
                    "Date of Birth",
                    "Years of service",
                    "Annual salary",
                    "Monthly pension",
                    "Name"),
            List.of(
                    "Matricule",
                    "STATUT",
                    "Sexe",
                    "Date de naissance",
                    "Ancienneté",
                    "Salaire",
                    "Rente mensuelle",
                    "Nom"),
            List.of(
                    "Pers.-ID",
                    "Status",
                    "Geschlecht",
                    "Geburtsdatum",
                    "Dienstjahre",
                    "Jahreslohn (CHF)",
                    "Monatsrente",
                    "Name"));
    private static final List<List<String>> WORDS = List.of(
            List.of("Active", "Retired", "male", "female"),
            List.of("Actif", "Retraité(e)", "H", "F"),
            List.of("aktiv", "Rentnerin", "männlich", "w"));
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "d/M/yyyy",
            "M/d/yyyy",
            "dd.MM.yyyy",
            "dd/MM/yy",
            "MM/dd/yy",
            "yy-MM-dd",
            "yyyyMMdd",
            "ddMMyyyy",
            "d MMMM yyyy",
            "dd-MMM-yy",
            "M/d/yyyy H:mm");

    private final SplittableRandom random = new SplittableRandom(4);

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void theSameMembersComeBackOrTheFileIsRefusedForASetting() {
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            List<Member> members = new ArrayList<>();
            List<List<Object>> rows = table(members, trial % 10 == 0);
            byte[] file = trial % 10 == 0 ? Workbooks.of(Map.of("a", rows)) : text(rows);
            try {
                Reading reading = Reading.of(
                        file, rows.stream().anyMatch(row -> row.contains("Pers.-ID")) ? "columns: {id: Pers.-ID}" : "");
                assertThat(reading.members()).as("%s", rows).isEqualTo(members);
                assertThat(Reading.of(reading.file().stored(), "").members()).isEqualTo(members);
            } catch (BadInput refusal) {
                assertThat(refusal.problems())
                        .as("%s", rows)
                        .allMatch(problem -> problem.message().matches(".* set members\\.(dates|decimal) to .*"));
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 300);
    }

    private List<List<Object>> table(List<Member> members, boolean typed) {
        int language = random.nextInt(3);
        List<String> words = WORDS.get(language);
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                any(DATES), List.of(Locale.US, Locale.FRANCE, Locale.GERMANY).get(language));
        String marks = any(List.of(".", ",", ".,", ",.", ", ", ",\u00a0", ".'", ".\u2019"));
        String money = any(List.of("%s", "$%s", "%s $", "CHF %s", "%s €"));
        boolean cents = random.nextBoolean();
        BiFunction<BigDecimal, String, Object> number = (value, form) -> typed
                ? value
                : String.format(
                        form,
                        String.format(Locale.US, "%,." + value.scale() + "f", value)
                                .replace(",", "_")
                                .replace('.', marks.charAt(0))
                                .replace("_", marks.substring(1)));
        List<List<Object>> rows = new ArrayList<>(List.of(new ArrayList<>(HEADERS.get(language))));
        for (int i = random.nextInt(1, 7); i > 0; i--) {
            boolean active = random.nextBoolean();
            boolean male = random.nextBoolean();
            LocalDate birth = LocalDate.of(active ? 1960 : 1920, 1, 1).plusDays(random.nextInt(14_000));
            BigDecimal service = BigDecimal.valueOf(random.nextInt(2000), random.nextInt(2, 4));
            BigDecimal amount = BigDecimal.valueOf(random.nextInt(1, cents ? 20_000_000 : 200_000), cents ? 2 : 0);
            members.add(new Member(
                    "m" + i,
                    active ? Status.ACTIVE : Status.RETIRED,
                    male ? Sex.MALE : Sex.FEMALE,
                    2025 - birth.getYear(),
                    active ? service.doubleValue() : 0,
                    active ? amount.doubleValue() : 0,
                    active ? 0 : amount.multiply(BigDecimal.valueOf(12)).doubleValue(),
                    1,
                    Member.Details.NONE));
            rows.add(new ArrayList<>(List.of(
                    "m" + i,
                    words.get(active ? 0 : 1),
                    words.get(male ? 2 : 3),
                    typed ? birth : dates.format(birth.atStartOfDay()),
                    active ? number.apply(service, "%s") : "",
                    active ? number.apply(amount, money) : "",
                    active ? "" : number.apply(amount, money),
                    any(List.of("Total", "O\"Neil; Zoé", "a, b\nc", "")))));
        }
        long order = random.nextLong();
        rows.forEach(row -> Collections.shuffle(row, new Random(order)));
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Members, 31.12.2025; final"), List.of("")));
            rows.addAll(List.of(List.of(""), List.of("Source: payroll")));
        }
        return rows;
    }

    private byte[] text(List<List<Object>> rows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(any(List.of(',', ';', '\t', '|')))
                .get();
        String text = rows.stream()
                .map(row -> format.format(row.toArray()))
                .collect(Collectors.joining(any(List.of("\n", "\r\n", "\r"))));
        Charset charset = Charset.forName(any(List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")));
        return text.getBytes(charset);
    }
}
