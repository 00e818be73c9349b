package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives the columns of a small table the product's names.
 *
 * @param known for each name, patterns for its header without case, accents, spaces or punctuation, from the surest. A
 *     later one counts only if no column matches an earlier one, and only if a single column matches it
 * @param named the user's choice for some names: a header, a full heading or a letter
 * @param setting the flag or key of that choice; empty if the user has none
 */
record ColumnNames(Map<String, List<String>> known, Map<String, String> named, String setting) {
    private static final int MOST_COLUMNS = 500;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]\\s*$");

    /** Whether a row names the key. If the user gave the key's letter, any row of words that fills that column does. */
    boolean isHeader(Row row, String key) {
        String chosen = named.get(key);
        return IntStream.range(0, Math.min(row.width(), MOST_COLUMNS))
                .filter(place -> !row.cell(place).isEmpty())
                .anyMatch(place -> chosen == null
                        ? IntStream.range(0, ranks())
                                .anyMatch(rank -> recognise(row.cell(place), rank)
                                        .or(() -> withoutUnit(row.cell(place), rank))
                                        .equals(Optional.of(key)))
                        : same(chosen, row.cell(place))
                                || (chosen.equals(Words.letter(place))
                                        && HeaderText.isText(row)
                                        && HeaderText.filled(row).count() > 1));
    }

    private int ranks() {
        return known.values().stream().mapToInt(List::size).max().orElse(0);
    }

    private Optional<String> recognise(String header, int rank) {
        String bare = Words.key(header).replaceAll("[^a-z0-9]", "");
        return known.entrySet().stream()
                .filter(name -> !bare.isEmpty()
                        && !named.containsKey(name.getKey())
                        && rank < name.getValue().size()
                        && bare.matches(name.getValue().get(rank)))
                .map(Map.Entry::getKey)
                .sorted()
                .findFirst();
    }

    /** Only a currency, years, percent or "per 100" is dropped. Any other remark may change what the column means. */
    private Optional<String> withoutUnit(String header, int rank) {
        Matcher unit = BRACKETS.matcher(header);
        return unit.find() && HeaderText.isPlainUnit(unit.group())
                ? recognise(header.substring(0, unit.start()), rank)
                : Optional.empty();
    }

    private static boolean same(String typed, String header) {
        return Words.key(typed).equals(Words.key(header));
    }

    /** The place of every headed column, by the product's name or else by its own heading. Throws {@link BadInput}. */
    Map<String, Integer> places(Sheet sheet, String key) {
        List<Integer> headed =
                sheet.places().stream().filter(place -> place < MOST_COLUMNS).toList();
        Map<Integer, String> names = new TreeMap<>();
        new TreeMap<>(named).forEach((name, typed) -> {
            if (names.put(chosen(sheet, headed, typed), name) != null) {
                throw refusal(sheet, setting + " names " + Words.quoted(typed) + " twice");
            }
        });
        for (int rank = 0; rank < ranks(); rank++) {
            int own = rank;
            // A header that is recognised as it stands comes before one that needs its other rows or fewer words.
            assign(headed, names, rank, place -> recognise(sheet.header().cell(place), own));
            assign(
                    headed,
                    names,
                    rank,
                    place -> recognise(sheet.stacked(place), own)
                            .or(() -> withoutUnit(sheet.header().cell(place), own))
                            .or(() -> withoutUnit(sheet.stacked(place), own)));
        }
        List<String> headings =
                headed.stream().map(place -> ownName(sheet, place)).toList();
        Map<String, Integer> places = new LinkedHashMap<>();
        for (int place : headed) {
            String own = ownName(sheet, place);
            boolean taken = named.containsKey(own) || Collections.frequency(headings, own) > 1;
            String name = names.getOrDefault(place, taken ? own + " (" + Words.letter(place) + ")" : own);
            Integer other = places.put(name, place);
            if (other != null) {
                throw refusal(
                        sheet,
                        "two columns hold the " + name + ", " + Words.letter(other) + " and " + Words.letter(place)
                                + (name.equals(key) ? ", so two tables may stand side by side" : "") + "; keep one"
                                + (setting.isEmpty()
                                        ? ""
                                        : ", or set " + setting + " " + name + "=" + Words.letter(place)));
            }
        }
        return places;
    }

    /** Gives the columns that have no name yet those names that no column has yet. */
    private static void assign(
            List<Integer> headed, Map<Integer, String> names, int rank, IntFunction<Optional<String>> recognised) {
        Map<String, List<Integer>> found = new HashMap<>();
        headed.stream()
                .filter(place -> !names.containsKey(place))
                .forEach(place -> recognised
                        .apply(place)
                        .filter(name -> !names.containsValue(name))
                        .ifPresent(name -> found.computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(place)));
        found.forEach((name, places) -> {
            if (rank == 0 || places.size() == 1) {
                places.forEach(place -> names.put(place, name));
            }
        });
    }

    private static String ownName(Sheet sheet, int place) {
        String own = sheet.header().cell(place);
        return own.isEmpty() || Collections.frequency(sheet.header().cells(), own) > 1 ? sheet.heading(place) : own;
    }

    /** What to add when a file lacks a column: how to say where it is. Empty if the user cannot. */
    String advice(Sheet sheet, String name) {
        return setting.isEmpty() || !known.containsKey(name)
                ? ""
                : "; set " + setting + " " + name + "=HEADER, with the header or the letter of one of: "
                        + sheet.places().stream()
                                .limit(12)
                                .map(place -> Words.letter(place) + " " + Words.quoted(sheet.heading(place)))
                                .collect(Collectors.joining(", "))
                        + (sheet.places().size() > 12 ? " and others" : "");
    }

    private int chosen(Sheet sheet, List<Integer> headed, String typed) {
        List<Integer> found = Stream.<IntPredicate>of(
                        place -> same(typed, sheet.stacked(place)) || same(typed, sheet.heading(place)),
                        place -> sheet.headingParts(place).stream().anyMatch(part -> same(typed, part)),
                        place -> typed.equals(Words.letter(place)))
                .map(test -> headed.stream().filter(test::test).toList())
                .filter(places -> !places.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() != 1) {
            throw refusal(
                    sheet,
                    setting + " names " + Words.quoted(typed)
                            + (found.isEmpty()
                                    ? ", and there is no such column; "
                                            + Words.suggestion(
                                                    typed,
                                                    headed.stream()
                                                            .map(sheet::heading)
                                                            .toList())
                                    : ", and several columns have that header; give the letter of one: "
                                            + found.stream().map(Words::letter).collect(Collectors.joining(", "))));
        }
        return found.get(0);
    }

    private static BadInput refusal(Sheet sheet, String message) {
        return new BadInput(sheet.fileName(), sheet.header().line(), message);
    }
}
