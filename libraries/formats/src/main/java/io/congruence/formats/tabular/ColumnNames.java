package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.Words;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives the columns of a small table the product's names.
 *
 * @param known for each name, a pattern for its header without case, accents, spaces or punctuation
 * @param named the user's choice for some names: a header, a full heading or a letter
 * @param setting the flag or key of that choice
 */
record ColumnNames(Map<String, String> known, Map<String, String> named, String setting) {
    private static final int MOST_COLUMNS = 500;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]\\s*$");

    /** Whether a row names the key. If the user gave the key's letter, any row of words that fills that column does. */
    boolean isHeader(Row row, String key) {
        String chosen = named.get(key);
        return IntStream.range(0, Math.min(row.width(), MOST_COLUMNS))
                .filter(place -> !row.cell(place).isEmpty())
                .anyMatch(place -> chosen == null
                        ? recognise(row.cell(place))
                                .or(() -> withoutUnit(row.cell(place)))
                                .equals(Optional.of(key))
                        : same(chosen, row.cell(place))
                                || (chosen.equals(Words.letter(place))
                                        && HeaderText.isText(row)
                                        && HeaderText.filled(row).count() > 1));
    }

    private Optional<String> recognise(String header) {
        String bare = Words.key(header).replaceAll("[^a-z0-9]", "");
        return known.keySet().stream()
                .filter(name -> !named.containsKey(name) && bare.matches(known.get(name)))
                .findFirst();
    }

    /** Only a currency, years, percent or "per 100" is dropped. Any other remark may change what the column means. */
    private Optional<String> withoutUnit(String header) {
        Matcher unit = BRACKETS.matcher(header);
        return unit.find() && HeaderText.isPlainUnit(unit.group())
                ? recognise(header.substring(0, unit.start()))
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
        Row header = sheet.header();
        headed.forEach(place -> recognise(header.cell(place)).ifPresent(name -> names.putIfAbsent(place, name)));
        // A header that is recognised as it stands comes before one that needs its other rows, or less than all its
        // words.
        Set<String> plain = Set.copyOf(names.values());
        for (int place : headed) {
            recognise(sheet.stacked(place))
                    .or(() -> withoutUnit(header.cell(place)))
                    .or(() -> withoutUnit(sheet.stacked(place)))
                    .filter(name -> !plain.contains(name))
                    .ifPresent(name -> names.putIfAbsent(place, name));
        }
        Map<String, Integer> places = new LinkedHashMap<>();
        for (int place : headed) {
            String own = header.cell(place);
            if (own.isEmpty() || Collections.frequency(header.cells(), own) > 1) {
                own = sheet.heading(place);
            }
            String name =
                    names.getOrDefault(place, named.containsKey(own) ? own + " (" + Words.letter(place) + ")" : own);
            Integer other = places.put(name, place);
            if (other != null) {
                throw refusal(
                        sheet,
                        "two columns hold the " + name + ", " + Words.letter(other) + " and " + Words.letter(place)
                                + (name.equals(key) ? ", so two tables may stand side by side" : "") + "; keep one");
            }
        }
        return places;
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
