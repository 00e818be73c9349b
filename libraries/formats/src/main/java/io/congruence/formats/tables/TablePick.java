package io.congruence.formats.tables;

import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import io.congruence.formats.tables.TableFile.Table;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the table of a file that the user means. */
record TablePick(TableFile file, TableChoice choice) {
    private static final Pattern NUMBER = Pattern.compile("(number |headed )?(\\d{1,3})");
    private static final int LISTED = 12;

    /**
     * Its place in the file, from 0. Throws {@link BadInput}.
     *
     * @param doubt is told of a number that is the place of one table and the header of another; if it returns, the place is taken
     */
    int place(Consumer<Problem> doubt) {
        List<Table> tables = file.tables();
        String typed = choice.table().orElse("");
        String name = Words.folded(typed);
        if (name.isEmpty() && (tables.size() == 1 || (tables.size() == 2 && TableUse.isSelect(tables.get(0))))) {
            return 0;
        }
        Matcher number = NUMBER.matcher(name);
        if (number.matches()
                && (number.group(1) == null
                        || where(table -> Words.folded(table.description()).equals(name))
                                .isEmpty())) {
            return numbered(Objects.toString(number.group(1), ""), number.group(2), doubt);
        }
        Pattern phrase = Pattern.compile("(?<![a-z0-9])" + Pattern.quote(name) + "(?![a-z0-9])");
        List<Predicate<Table>> tests = name.isEmpty()
                ? List.of(table -> true)
                : List.of(
                        table -> table.description().equals(typed),
                        table -> Words.folded(table.description()).equals(name),
                        table -> Words.folded(table.origin().header()).equals(name),
                        table -> phrase.matcher(Words.folded(table.description()))
                                .find(),
                        table -> phrase.matcher(Words.folded(table.origin().header()))
                                .find(),
                        table -> words(table.description()).containsAll(words(name)));
        List<Integer> near = List.of();
        for (Predicate<Table> test : tests) {
            List<Integer> found = deathsAmong(where(test));
            if (found.size() == 1) {
                return found.get(0);
            }
            near = near.isEmpty() ? found : near;
        }
        throw unsettled(near);
    }

    private int numbered(String kind, String number, Consumer<Problem> doubt) {
        int place = Integer.parseInt(number) - 1;
        boolean exists = place >= 0 && place < file.tables().size() && !kind.startsWith("headed");
        List<Integer> headed = kind.startsWith("number")
                ? List.of()
                : where(table -> table.origin().header().equals(number));
        if (exists && !headed.isEmpty() && !headed.contains(place)) {
            doubt.accept(new Problem(
                    file.file(),
                    0,
                    "",
                    number + " is the header of one table and the place of another, "
                            + Words.quoted(file.tables().get(place).description()) + "; set " + setting()
                            + " to \"headed " + number + "\" or \"number " + number + "\""));
        }
        if (!exists && headed.size() != 1) {
            throw unsettled(headed);
        }
        return exists ? place : headed.get(0);
    }

    private List<Integer> where(Predicate<Table> test) {
        return IntStream.range(0, file.tables().size())
                .filter(place -> test.test(file.tables().get(place)))
                .boxed()
                .toList();
    }

    /** Without the s of a plural, so that "male" finds "Males". */
    private static Set<String> words(String text) {
        return Stream.of(Words.folded(text).split("[^a-z0-9]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replaceFirst("(?<=[a-z]{3})s$", ""))
                .collect(Collectors.toSet());
    }

    /** Of the columns of one life table, such as mx, qx, lx and ex under "Males", only qx is kept. */
    private List<Integer> deathsAmong(List<Integer> places) {
        List<Table> tables = places.stream().map(file.tables()::get).toList();
        boolean oneLifeTable = tables.stream()
                        .allMatch(table -> table.origin().header().matches("[a-zLT]_?\\(?x\\)?")
                                && LifeFunction.of(table, file).isPresent())
                && tables.stream()
                                .map(table -> table.origin()
                                        .labels()
                                        .subList(0, table.origin().labels().size() - 1))
                                .distinct()
                                .count()
                        == 1;
        List<Integer> deaths = places.stream()
                .filter(place -> file.tables().get(place).origin().header().startsWith("q"))
                .toList();
        return oneLifeTable && deaths.size() == 1 && choice.values().isEmpty() ? deaths : places;
    }

    private BadInput unsettled(List<Integer> near) {
        int count = file.tables().size();
        List<Integer> shown = near.isEmpty() ? where(table -> true) : near;
        String listed = shown.stream()
                .limit(LISTED)
                .map(place -> (place + 1) + " "
                        + Words.quoted(file.tables().get(place).description()))
                .collect(Collectors.joining(", "));
        return new BadInput(
                file.file(),
                0,
                "the file holds " + count + (count == 1 ? " table" : " tables") + "; set " + setting()
                        + " to the number of one, or to words that only its description has (alm table lists them): "
                        + listed + (shown.size() > LISTED ? ", ..." : ""));
    }

    private String setting() {
        return choice.conventions().setting("table");
    }
}
