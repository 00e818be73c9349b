package io.congruence.formats.report;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Choice;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.formats.Numbers;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What readers call measures and statistics. */
public final class Labels {
    /** How a figure is shown. */
    public enum Unit {
        MONEY,
        RATE,
        NUMBER
    }

    /** A measure's column in the cube, its name for readers, and its unit. */
    public record Label(String name, String label, Unit unit) {}

    /** The probabilities that have a name of their own. */
    private static final Map<Map.Entry<Measure, Statistic>, String> EVENTS = Map.of(
            Map.entry(Measure.RUINED, Statistic.PROBABILITY_POSITIVE), "ruin",
            Map.entry(Measure.FUNDING_RATIO, Statistic.PROBABILITY_BELOW_100), "underfunding",
            Map.entry(Measure.FORCED_SALE, Statistic.PROBABILITY_POSITIVE), "a forced sale");

    private Labels() {}

    public static Label of(Measure measure) {
        Unit unit = switch (measure.unit()) {
            case MONEY -> Unit.MONEY;
            case RATE -> Unit.RATE;
            case NUMBER -> Unit.NUMBER;
        };
        return new Label(measure.column(), measure.label(), unit);
    }

    /** A phrase in which {} stands for the measure. */
    public static String of(Statistic statistic) {
        return switch (statistic) {
            case MEAN -> "mean {}";
            case DEVIATION -> "standard deviation of {}";
            case MINIMUM -> "lowest {}";
            case MAXIMUM -> "highest {}";
            case P50 -> "median {}";
            case CVAR95 -> "CVaR 95% of {}";
            case PROBABILITY_POSITIVE -> "chance of {} above 0";
            case PROBABILITY_ABOVE_100 -> "chance of {} above 100%";
            case PROBABILITY_BELOW_100 -> "chance of {} below 100%";
            case P5, P10, P25, P75, P90, P95 -> statistic.percent().orElseThrow() + "th percentile of {}";
        };
    }

    public static String of(Term term) {
        String what = Optional.ofNullable(EVENTS.get(Map.entry(term.measure(), term.statistic())))
                .map(event -> "chance of " + event)
                .orElseGet(() ->
                        of(term.statistic()).replace("{}", of(term.measure()).label()));
        return what
                + (term.year() == Term.AVERAGE
                        ? " (yearly average)"
                        : term.year() == Term.LAST ? " at the end" : " in year " + term.year());
    }

    public static Unit unit(Term term) {
        return term.statistic().isProbability() ? Unit.RATE : of(term.measure()).unit();
    }

    public static String figure(Term term, double value) {
        return unit(term) == Unit.RATE
                ? String.format(Locale.ROOT, "%.2f%%", 100 * value)
                : String.format(Locale.ROOT, Math.abs(value) < 1000 ? "%,.2f" : "%,.0f", value);
    }

    /** From a million up, to four digits: the sampling error is larger than the rest. */
    static String money(double value) {
        return money(value, value);
    }

    /** In the unit and to the decimals that suit another amount, so that an error reads like its figure. */
    static String money(double value, double like) {
        double size = Math.abs(like);
        if (size < 1e6) {
            return value == 0 ? "0" : String.format(Locale.ROOT, size < 1000 ? "%,.2f" : "%,.0f", value);
        }
        return String.format(
                Locale.ROOT,
                size < 1e8 ? "%,.2f million" : size < 1e9 ? "%,.1f million" : "%,.0f million",
                value / 1e6);
    }

    /** As {@link #figure}, but rounded for a sentence. */
    static String inWords(Term term, double value) {
        return unit(term) == Unit.RATE ? figure(term, value) : money(value);
    }

    /** In whole percent. */
    static String share(double value) {
        return String.format(Locale.ROOT, "%,d%%", Math.round(100 * value));
    }

    /** To a tenth of a percent, without a trailing zero. */
    static String weight(double value) {
        return Numbers.percent(Math.round(1000 * value) / 1000.0);
    }

    static String significant(double value) {
        return String.format(Locale.ROOT, "%,.4g", value);
    }

    public static String of(Choice strategy) {
        return strategy(
                strategy.weights(),
                strategy.glidePath(),
                strategy.hedgeRatio(),
                strategy.contributionRate().isPresent()
                        ? strategy.contributionRate().getAsDouble()
                        : null);
    }

    /** As in: strategy 8 (70% bonds, 30% equities). */
    static String named(Choice strategy) {
        return "strategy " + strategy.id() + " (" + of(strategy) + ")";
    }

    /** Describes a strategy, as in: 70% bonds, 30% equities; hedge 35%. */
    public static String strategy(
            Map<String, Double> weights, String glidePath, double hedgeRatio, @Nullable Double contributionRate) {

        String mix = glidePath.isEmpty()
                ? weights.entrySet().stream()
                        .filter(weight -> weight.getValue() >= 0.0005)
                        .map(weight -> weight(weight.getValue()) + " " + weight.getKey())
                        .collect(Collectors.joining(", "))
                : "glide path " + glidePath;
        return mix
                + (hedgeRatio > 0 ? "; hedge " + Numbers.percent(hedgeRatio) : "")
                + (contributionRate == null ? "" : "; employer pays " + Numbers.percent(contributionRate));
    }
}
