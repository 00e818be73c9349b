package io.congruence.formats.members;

import io.congruence.formats.Words;
import java.util.regex.Pattern;

/** What a title or a label in a census grid says that its figures are. */
enum GridLabel {
    COUNT,
    MEAN_SALARY,
    TOTAL_SALARY,
    /** Either of the two. */
    SALARY,
    /** Something that a grid of active members does not need, such as pensions or mean ages. */
    OTHER,
    NONE;

    private static final Pattern PEOPLE = Pattern.compile(
            "\\b(number|no|nb|n|counts?|headcount|lives|nombre|effectifs?|anzahl)\\b|^#$|^(active )?(members|participants|employees)$");
    private static final Pattern PAY = Pattern.compile(
            "salar|\\b(pay|payroll|earnings|comp|compensation|wages?)\\b|salaire|remuneration|lohn|gehalt");
    private static final Pattern MEAN = Pattern.compile("\\b(average|avg|ave|mean|moyens?)\\b|durchschnitt");
    private static final Pattern SUM = Pattern.compile("total|payroll|masse|summe");
    private static final Pattern ELSE = Pattern.compile(
            "\\b(benefits?|pensions|rentes?|renten|accounts?|balances?|contributions?)\\b|^(average|avg\\.?|mean|annual|monthly|total) (age|service|pension)\\b");

    static GridLabel of(String text) {
        String words = Words.folded(text);
        boolean people = PEOPLE.matcher(words).find();
        boolean mean = MEAN.matcher(words).find();
        if (PAY.matcher(words).find()) {
            return people ? NONE : mean ? MEAN_SALARY : SUM.matcher(words).find() ? TOTAL_SALARY : SALARY;
        }
        if (people) {
            return COUNT;
        }
        // A long title may name the plan, as in "Defined Benefit Plan".
        return ELSE.matcher(words).find() && !words.matches(".*\\b(plan|system|fund|scheme|regime)\\b.*")
                ? OTHER
                : mean && words.length() < 15 ? MEAN_SALARY : NONE;
    }

    boolean isSalary() {
        return this == MEAN_SALARY || this == TOTAL_SALARY || this == SALARY;
    }
}
