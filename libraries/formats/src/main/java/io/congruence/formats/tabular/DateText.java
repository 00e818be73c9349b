package io.congruence.formats.tabular;

import io.congruence.formats.Words;
import io.congruence.formats.tabular.Conventions.DateOrder;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the text of a date as the number YYYYMMDD. A two-digit year is kept as it is, and NaN means that the text is no
 * date.
 */
final class DateText {
    /** The bound on a spreadsheet's day number. Day 100,000 falls in 2173. */
    static final int LAST_SERIAL = 100_000;

    static final Pattern SERIAL = Pattern.compile("(\\d{5}|(?!18|19|20|21)\\d{4})(?:[.,]\\d+)?");

    private static final Pattern TIME = Pattern.compile(
            "[T ,]+\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)? ?([AP]M|Z|[-+]\\d\\d:?\\d\\d)?$", Pattern.CASE_INSENSITIVE);
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(er|st|nd|rd|th)\\b");
    private static final Pattern WORD = Pattern.compile("\\d+|[a-z]+");
    private static final Pattern SEPARATED = Pattern.compile("[\\da-z][-/., \\da-z]*");
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan(uary|v|vier|uar|ner)?",
                    "feb(ruary|r|ruar)?|fevr?|fevrier",
                    "mar(ch|s|z)?|mrz|maerz",
                    "apr(il)?|avr(il)?",
                    "may|mai",
                    "jun[ei]?|juin",
                    "jul[yi]?|juil(l|let)?",
                    "aug(ust)?|aout?",
                    "sep(t|tember|tembre)?",
                    "o[ck]t(ober|obre)?",
                    "nov(ember|embre)?",
                    "de[cz](ember|embre)?")
            .map(Pattern::compile)
            .toList();

    private DateText() {}

    /**
     * The date of a spreadsheet's day number. The 1900 system counts 29 February 1900, which did not exist, as day 60.
     */
    static LocalDate ofSerial(int days, boolean from1904) {
        return from1904
                ? LocalDate.of(1904, 1, 1).plusDays(days)
                : LocalDate.of(1899, 12, days > 60 ? 30 : 31).plusDays(days);
    }

    static double read(String text, DateOrder order, boolean from1904) {
        int[] parts = new int[3];
        int[] lengths = new int[3];
        int part = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && lengths[part] < 4) {
                parts[part] = 10 * parts[part] + c - '0';
                lengths[part]++;
            } else if ((c == '-' || c == '/' || c == '.') && part < 2 && lengths[part] > 0) {
                part++;
            } else {
                return text.length() > 60 ? Double.NaN : readOtherForm(text, order, from1904);
            }
        }
        return lengths[2] == 0 ? serial(text, from1904) : ordered(parts, lengths, order);
    }

    private static double ordered(int[] parts, int[] lengths, DateOrder order) {
        if (lengths[0] == 4 || (order == DateOrder.YEAR_FIRST && lengths[2] <= 2)) {
            return lengths[2] > 2 ? Double.NaN : code(parts[0], lengths[0], parts[1], parts[2]);
        }
        if (lengths[0] > 2 || lengths[1] > 2 || order == DateOrder.YEAR_FIRST) {
            return Double.NaN;
        }
        return order == DateOrder.MONTH_FIRST
                ? code(parts[2], lengths[2], parts[0], parts[1])
                : code(parts[2], lengths[2], parts[1], parts[0]);
    }

    private static double serial(String text, boolean from1904) {
        Matcher serial = SERIAL.matcher(text);
        if (!serial.matches()) {
            return Double.NaN;
        }
        LocalDate date = ofSerial(Integer.parseInt(serial.group(1)), from1904);
        return code(date.getYear(), 4, date.getMonthValue(), date.getDayOfMonth());
    }

    /** Reads the less common forms: with a time of day, with spaces, with the month's name, or without separators. */
    private static double readOtherForm(String text, DateOrder order, boolean from1904) {
        String date = TIME.matcher(text).replaceFirst("");
        if (date.length() == 8 && date.chars().allMatch(c -> c >= '0' && c <= '9')) {
            // No month is 19 or 20, so the year cannot be at both ends.
            double yearFirst =
                    read(date.substring(0, 4) + "-" + date.substring(4, 6) + "-" + date.substring(6), order, false);
            return Double.isNaN(yearFirst)
                    ? read(date.substring(0, 2) + "-" + date.substring(2, 4) + "-" + date.substring(4), order, false)
                    : yearFirst;
        }
        List<String> words = WORD.matcher(ORDINAL.matcher(Words.folded(date)).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .toList();
        if (words.size() != 3 || !SEPARATED.matcher(Words.folded(date)).matches()) {
            return serial(date, from1904);
        }
        int[] parts = words.stream().mapToInt(DateText::numberOrMonth).toArray();
        int[] lengths = words.stream()
                .mapToInt(word -> isName(word) ? 2 : word.length())
                .toArray();
        if (isName(words.get(2)) || (isName(words.get(0)) && isName(words.get(1)))) {
            return Double.NaN;
        }
        if (isName(words.get(0))) {
            return ordered(parts, lengths, DateOrder.MONTH_FIRST);
        }
        return ordered(parts, lengths, isName(words.get(1)) ? DateOrder.DAY_FIRST : order);
    }

    private static boolean isName(String word) {
        return word.charAt(0) > '9';
    }

    /** 0 for a word that is no month, or a number too long for a date. */
    static int numberOrMonth(String word) {
        if (!isName(word)) {
            return word.length() > 4 ? 0 : Integer.parseInt(word);
        }
        return IntStream.range(0, 12)
                        .filter(month -> MONTHS.get(month).matcher(word).matches())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    private static double code(int year, int yearDigits, int month, int day) {
        boolean valid = (yearDigits == 2 || (yearDigits == 4 && year >= 1800 && year <= 2300))
                && month >= 1
                && month <= 12
                && day >= 1
                && (day <= 28 || YearMonth.of(year, month).isValidDay(day));
        return valid ? year * 10_000.0 + month * 100 + day : Double.NaN;
    }
}
