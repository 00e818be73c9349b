package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import java.io.BufferedReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Text whose columns are set apart by spaces. Where they are aligned, a value belongs to the column that it stands in,
 * so cells may be empty or hold single spaces. Where they are not, every row needs a value in each column.
 *
 * @param columns where each stands on the line; empty if they are not aligned
 * @param count of the columns
 */
record SpacedText(InputFile file, Charset charset, List<Word> columns, int count) implements RowSource {
    /** The lines from which the columns are found. */
    private static final int SAMPLE = 300;

    /** Far beyond any table that is laid out for the eye. */
    private static final int LONGEST_LINE = 20_000;

    private static final int TAB = 8;
    private static final Pattern RULE = Pattern.compile("[-=_ +|]*");

    /** A text and its place on the line, from {@code start} to before {@code end}. */
    record Word(int start, int end, String text) {
        boolean overlaps(Word other) {
            return start < other.end && other.start < end;
        }
    }

    /** The aligned reading if the file allows one, and then the other. */
    static List<SpacedText> readings(InputFile file, Charset charset) {
        List<String> sample = new ArrayList<>();
        lines(file, charset, (number, line) -> sample.add(line) && sample.size() < SAMPLE);
        List<String> data = sample.stream().filter(SpacedText::isData).toList();
        if (data.isEmpty()) {
            return List.of();
        }
        String typical = data.get(data.size() / 2);
        List<Word> columns = columns(sample, sample.lastIndexOf(typical));
        SpacedText loose =
                new SpacedText(file, charset, List.of(), words(typical, 1).size());
        return columns.size() > 1 && areAligned(data, columns)
                ? List.of(new SpacedText(file, charset, columns, columns.size()), loose)
                : List.of(loose);
    }

    /** Two values or more, and not a sentence that mentions some. */
    private static boolean isData(String line) {
        List<Word> cells = words(line, 2);
        List<Word> words = words(line, 1);
        return values(cells) > 1 || (values(words) > 1 && 3 * values(words) >= words.size());
    }

    private static long values(List<Word> words) {
        return words.stream().filter(word -> HeaderText.isValue(word.text())).count();
    }

    /** Lays the lines over each other, from a typical one outwards. A line that would join two columns is passed over. */
    private static List<Word> columns(List<String> sample, int typical) {
        List<Word> columns = List.of();
        for (int line : IntStream.range(0, sample.size())
                .boxed()
                .sorted(Comparator.comparing((Integer at) -> !isData(sample.get(at)))
                        .thenComparing(at -> Math.abs(at - typical)))
                .toList()) {
            List<Word> joined = new ArrayList<>();
            for (Word word : Stream.concat(columns.stream(), words(sample.get(line), 2).stream())
                    .sorted(Comparator.comparingInt(Word::start))
                    .toList()) {
                Word last = joined.isEmpty() ? word : joined.get(joined.size() - 1);
                if (joined.isEmpty() || word.start() >= last.end()) {
                    joined.add(word);
                } else {
                    joined.set(joined.size() - 1, new Word(last.start(), Math.max(last.end(), word.end()), ""));
                }
            }
            List<Word> before = columns;
            if (joined.stream()
                    .allMatch(column -> before.stream().filter(column::overlaps).count() < 2)) {
                columns = joined;
            }
        }
        return columns;
    }

    /** Whether some position in each column is covered by all of its values, as it is under any alignment. */
    private static boolean areAligned(List<String> data, List<Word> columns) {
        List<Word> cells = data.stream()
                .map(line -> words(line, 2))
                .filter(words -> values(words) > 1)
                .flatMap(List::stream)
                .toList();
        return !cells.isEmpty()
                && columns.stream().allMatch(column -> {
                    List<Word> own = cells.stream().filter(column::overlaps).toList();
                    return own.stream().mapToInt(Word::start).max().orElse(0)
                            < own.stream().mapToInt(Word::end).min().orElse(1);
                });
    }

    /** Splits a line where it has {@code gap} spaces or more, outside quotes. */
    private static List<Word> words(String line, int gap) {
        List<Word> words = new ArrayList<>();
        String spaces = " ".repeat(gap);
        int start = 0;
        while (start < line.length()) {
            if (line.charAt(start) == ' ') {
                start++;
                continue;
            }
            int quote = line.charAt(start) == '"' ? line.indexOf('"', start + 1) : -1;
            int next = line.indexOf(spaces, Math.max(start, quote));
            int end = next < 0 ? line.length() : next;
            boolean quoted = quote == end - 1;
            words.add(new Word(
                    start, end, Row.trim(quoted ? line.substring(start + 1, quote) : line.substring(start, end))));
            start = end;
        }
        return words;
    }

    @Override
    public void forEach(Predicate<Row> action) {
        lines(file, charset, (number, line) -> {
            Row row = new Row(number, cells(number, line), Set.of());
            return row.width() == 0 || action.test(row);
        });
    }

    private List<String> cells(int number, String line) {
        List<Word> cells = words(line, 2);
        Optional<List<String>> placed = placed(cells);
        if (placed.isPresent()) {
            return placed.get();
        }
        List<Word> words = words(line, 1);
        List<String> texts =
                (cells.size() == count ? cells : words).stream().map(Word::text).toList();
        if (texts.size() == count && !texts.get(0).endsWith(":")) {
            return texts;
        }
        if (columns.isEmpty() && texts.size() == count - 1 && line.startsWith(" ") && values(words) == 0) {
            return Stream.concat(Stream.of(""), texts.stream()).toList();
        }
        if (isData(line) && (2 * values(words) > words.size() || HeaderText.isValue(line.strip()))) {
            throw new BadInput(
                    file.name(),
                    number,
                    "the row has " + words.size() + " values for " + count
                            + " columns, and spaces do not tell which is which; align the columns, or save the table as CSV");
        }
        return List.of(line.strip());
    }

    /** Each text in the column that it stands in; empty if one stands in none, or a value in several. */
    private Optional<List<String>> placed(List<Word> words) {
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        List<String> cells = new ArrayList<>(Collections.nCopies(count, ""));
        int column = 0;
        for (Word word : words) {
            while (column < count && columns.get(column).end() <= word.start()) {
                column++;
            }
            if (column == count && !HeaderText.isValue(word.text())) {
                cells.addAll(List.of("", word.text()));
            } else if (column == count
                    || !columns.get(column).overlaps(word)
                    || !cells.get(column).isEmpty()
                    || (column + 1 < count
                            && columns.get(column + 1).overlaps(word)
                            && (words.size() == 1 || HeaderText.isValue(word.text())))) {
                return Optional.empty();
            } else {
                cells.set(column, word.text());
            }
        }
        return Optional.of(cells);
    }

    /** Gives each line that is neither empty nor a rule of dashes, with its number and with spaces for tabs. */
    private static void lines(InputFile file, Charset charset, BiPredicate<Integer, String> action) {
        file.characters(charset, text -> {
            Reader reader = new BufferedReader(text);
            StringBuilder line = new StringBuilder();
            int number = 1;
            for (int previous = 0, c = 0; c >= 0; previous = c) {
                c = reader.read();
                if (c == '\r' || c < 0 || (c == '\n' && previous != '\r')) {
                    if (!RULE.matcher(line).matches()
                            && !action.test(number, line.toString().stripTrailing())) {
                        break;
                    }
                    number++;
                    line.setLength(0);
                } else if (c == '\t') {
                    line.append(" ".repeat(TAB - line.length() % TAB));
                } else if (c != '\n') {
                    line.append((char) c);
                }
                if (line.length() > LONGEST_LINE) {
                    throw new BadInput(file.name(), number, "the line is too long for columns set apart by spaces");
                }
            }
            return true;
        });
    }

    @Override
    public String form() {
        return charset.name() + (columns.isEmpty() ? ", separated by spaces" : ", aligned with spaces");
    }
}
