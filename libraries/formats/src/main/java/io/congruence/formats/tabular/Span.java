package io.congruence.formats.tabular;

import io.congruence.formats.Words;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The years that a label stands for, both ends included: 25-29 is 25 to 29, 105+ is 105 to infinity, and 6M is the
 * single point 0.5. Labels may be in English, French or German.
 */
public record Span(double from, double to) {
    private static final int LONGEST = 40;
    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,2})?)";
    private static final String YEARS = "(?:y|yrs?|years?|ans?|annees?|j|jahren?|jahr)\\.?";
    private static final String IN_YEARS = NUMBER + "(?: ?" + YEARS + ")?";
    private static final Pattern PREFIX = Pattern.compile("^(?:age[sd]?|alter|de|von) ");
    private static final Pattern POINT = Pattern.compile(NUMBER);
    private static final Pattern BAND =
            Pattern.compile(IN_YEARS + " ?(?:[-\u2013\u2014]|to|a|bis|through) ?" + IN_YEARS);
    private static final Pattern AT_LEAST = Pattern.compile("(?:\u2265|>=|ab) ?" + IN_YEARS + "|" + IN_YEARS
            + " ?(?:\\+(?: ?" + YEARS + ")?|plus|(?:and|or|&|et|ou|und|oder) ?"
            + "(?:\\+|over|older|above|up|more|later|after|beyond|plus|mehr|alter|hoher|spater))");
    private static final Pattern ABOVE = Pattern.compile("(?:>|over|above|more than|plus de|uber) ?" + IN_YEARS);
    private static final Pattern AT_MOST = Pattern.compile("(?:\u2264|<=|up to|bis) ?" + IN_YEARS + "|" + IN_YEARS
            + " ?(?:and|or|&|et|ou|und|oder) ?(?:under|younger|below|less|earlier|before|moins|junger|weniger)");
    private static final Pattern BELOW = Pattern.compile("(?:<|under|below|less than|moins de|unter) ?" + IN_YEARS);
    private static final Pattern DURATION =
            Pattern.compile("(?:" + NUMBER + "[- ]?" + YEARS + ",? ?(?:and |et |und )?)?"
                    + "(?:" + NUMBER + "[- ]?(?:m|mos?|mths?|months?|mois|monate?)\\.?,? ?)?"
                    + "(?:" + NUMBER + "[- ]?(?:w|wks?|weeks?|semaines?|wochen?))?"
                    + "(?:" + NUMBER + "[- ]?(?:d|days?|jours?|tage?))?");

    /** How many of each unit of {@link #DURATION} make a year. */
    private static final double[] IN_A_YEAR = {1, 12, 365.0 / 7, 365};

    /** Empty if the text is no such label. Ages are whole, so "under 25" ends at 24 and "over 64" starts at 65. */
    public static Optional<Span> of(String label) {
        if (label.length() > LONGEST || label.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        String text = PREFIX.matcher(Words.folded(label).strip()).replaceFirst("");
        Matcher band = BAND.matcher(text);
        if (band.matches()) {
            return Optional.of(new Span(number(band.group(1)), number(band.group(2))))
                    .filter(span -> span.from() <= span.to());
        }
        return bound(POINT, text)
                .or(() -> duration(text))
                .map(years -> new Span(years, years))
                .or(() -> bound(AT_LEAST, text)
                        .or(() -> bound(ABOVE, text).map(years -> years + 1))
                        .map(years -> new Span(years, Double.POSITIVE_INFINITY)))
                .or(() -> bound(AT_MOST, text)
                        .or(() -> bound(BELOW, text).map(years -> years - 1))
                        .map(years -> new Span(Double.NEGATIVE_INFINITY, years)));
    }

    private static Optional<Double> bound(Pattern form, String text) {
        Matcher parts = form.matcher(text);
        return parts.matches() ? Optional.of(number(parts.group(parts.group(1) == null ? 2 : 1))) : Optional.empty();
    }

    private static Optional<Double> duration(String text) {
        Matcher parts = DURATION.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, IN_A_YEAR.length)
                .filter(unit -> parts.group(unit + 1) != null)
                .mapToDouble(unit -> number(parts.group(unit + 1)) / IN_A_YEAR[unit])
                .sum());
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace(',', '.'));
    }

    public boolean isPoint() {
        return from == to;
    }

    /** Whether one end is not given, as in 105+. */
    public boolean isOpen() {
        return Double.isInfinite(from) || Double.isInfinite(to);
    }

    /** The end that an open span gives; otherwise its start. */
    public double bound() {
        return Double.isInfinite(from) ? to : from;
    }
}
