package io.congruence.formats.tables;

import io.congruence.formats.Words;
import io.congruence.formats.tables.TableFile.Table;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of a life table, with the symbols and the words that head each in English, French and German. */
enum LifeFunction {
    /** The probability q(x) of dying within a year. */
    DEATH(
            "q",
            "probabilit(y|ies) of (death|dying)|death probabilit|quotients? de mortalite|probabilites? de deces|sterbewahrscheinlichkeit"),
    /** Deaths divided by the mean number alive, m(x). */
    CENTRAL_RATE("m", "central (death |mortality )?rates?|taux centra(l|ux)|zentrale sterbe|sterbeziffer"),
    /** The probability p(x) of surviving a year. */
    SURVIVAL(
            "p",
            "survival (probabilit|rate)|probabilit(y|ies) of surviv|probabilites? de survie|uberlebenswahrscheinlichkeit"),
    /** The number alive, l(x). */
    SURVIVORS(
            "l",
            "^(number of )?survivors$|number (of )?(lives|living|alive|surviving)|^(nombre de )?survivants$|^uberlebende$"),
    /** Deaths, years lived, the expectation of life, or the force of mortality at an instant. */
    OTHER(
            "[det]|a|mu|\u03bc|\u00b5",
            "life expectancy|expectation of life|force of mortality|esperance de vie|lebenserwartung|^(deaths|exposures?)$");

    /** How a title says that all the tables below it are central rates. The Human Mortality Database writes "Death rates (period 1x1)". */
    private static final Pattern CENTRAL_TITLE = Pattern.compile(
            "(?m)^(table \\S+ )?central (death |mortality )?rates?|death rates \\((period|cohort) \\dx");

    private final Pattern symbol;
    private final Pattern words;

    LifeFunction(String letter, String words) {
        symbol = Pattern.compile("(?<![a-z\u03bc])(" + letter + ")(_?[xy]|\\( ?[xy]( ?, ?t)? ?\\))(?![a-z])");
        this.words = Pattern.compile(words);
    }

    /** What a plain table's header says that it holds: the lowest of its labels that names one function. */
    static Optional<LifeFunction> of(Table table, TableFile file) {
        List<String> labels = table.origin().labels();
        // Beside lx, Lx is the years lived.
        if (table.origin().header().equals("Lx")
                && file.tables().stream()
                        .anyMatch(other -> other.origin().header().equals("lx"))) {
            return Optional.of(OTHER);
        }
        for (int i = labels.size() - 1; i >= 0; i--) {
            String label = Words.folded(labels.get(i));
            List<LifeFunction> named = Stream.of(values())
                    .filter(function -> function.symbol.matcher(label).find()
                            || function.words.matcher(label).find())
                    .toList();
            if (label.equals("q") || named.contains(DEATH)) {
                return Optional.of(DEATH);
            }
            // "Survivors" also heads the rates of death of widows and widowers, which rise with age.
            if (named.size() == 1 && (named.get(0) != SURVIVORS || falls(table))) {
                return Optional.of(named.get(0));
            }
        }
        boolean titled = file.contentType().isEmpty()
                && file.comments()
                        .lines()
                        .anyMatch(title ->
                                CENTRAL_TITLE.matcher(Words.folded(title)).find());
        return titled ? Optional.of(CENTRAL_RATE) : Optional.empty();
    }

    private static boolean falls(Table table) {
        Comparator<TableFile.Cell> byAge =
                Comparator.comparing(cell -> cell.keys().get(0));
        return Collections.min(table.values(), byAge).value()
                > Collections.max(table.values(), byAge).value();
    }
}
