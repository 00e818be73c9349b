package io.congruence.formats.tables;

import java.util.regex.Pattern;

/** What a table of rates is used for, with the publisher's classifications that suit it. */
public enum Purpose {
    DEATH(
            "rates of death",
            "(?!.*(scale|adb|termination|claim|incidence|lapse|recovery|remarriage|factor|persistency)).*"),
    DISABILITY("rates of becoming disabled", ".*incidence.*"),
    RESIGNATION("rates of leaving work", ".*(termination voluntary|lapse|withdrawal).*"),
    /** Rates of leaving work, where the study has said whether they include deaths and disability. */
    LEAVING("rates of leaving work", ".*(termination voluntary|lapse|withdrawal).*"),
    RETIREMENT("rates of retirement", ".*(retirement|termination voluntary).*"),
    /** Such as a merit scale or conversion rates. */
    OTHER("values of this kind", "(?!.*(mortality|cso|projection|termination|claim|incidence|lapse)).*");

    final String words;
    private final Pattern classifications;

    Purpose(String words, String classifications) {
        this.words = words;
        this.classifications = Pattern.compile(classifications, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    }

    /** A plain table has no classification, and suits any purpose. */
    boolean suits(String classification) {
        return classification.isEmpty()
                || classifications.matcher(classification).matches();
    }
}
