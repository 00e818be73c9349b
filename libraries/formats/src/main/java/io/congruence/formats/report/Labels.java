package io.congruence.formats.report;

import io.congruence.engine.balance.Measure;
import io.congruence.engine.balance.Statistic;
import io.congruence.engine.decision.Objective.Term;
import io.congruence.formats.Numbers;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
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

    /** The name is that of the cube. */
    public record Label(String name, String label, Unit unit) {}

    private Labels() {}

    public static Label of(Measure measure) {
        String label = switch (measure) {
            case EMPLOYER_CONTRIBUTION_RATE -> "employer's contribution rate";
            case EMPLOYER_CONTRIBUTION -> "employer's contribution";
            case RUINED -> "ruin";
            case PROFIT_SHARING_RESERVE -> "profit-sharing reserve";
            case BOOK_ASSETS -> "assets at book value";
            case COVER_RATIO -> "cover of the provision";
            case INSURER_RESULT -> "insurer's result";
            default -> measure.column().replace('_', ' ');
        };
        Unit unit = switch (measure) {
            case FUNDING_RATIO,
                    SOLVENCY_RATIO,
                    ASSET_RETURN,
                    EXCESS_RETURN,
                    EMPLOYER_CONTRIBUTION_RATE,
                    RESERVE_TARGET,
                    INDEXATION_GRANTED,
                    INDEXATION_ARREARS,
                    CREDITED_INTEREST,
                    COVER_RATIO,
                    SHARED_YIELD,
                    CREDITED_RATE,
                    RUINED -> Unit.RATE;
            case GLIDE_STAGE -> Unit.NUMBER;
            default -> Unit.MONEY;
        };
        return new Label(measure.column(), label, unit);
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
            default -> statistic.percent().orElseThrow() + "th percentile of {}";
        };
    }

    public static String of(Term term) {
        String what = term.measure() == Measure.FUNDING_RATIO && term.statistic() == Statistic.PROBABILITY_BELOW_100
                ? "chance of underfunding"
                : of(term.statistic()).replace("{}", of(term.measure()).label());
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

    /** Such as: 70% bonds, 30% equities; hedge 35%. */
    public static String strategy(
            Map<String, Double> weights, String glidePath, double hedgeRatio, @Nullable Double contributionRate) {
        DoubleFunction<String> share = value -> Numbers.percent(Math.round(1000 * value) / 1000.0);
        String mix = glidePath.isEmpty()
                ? weights.entrySet().stream()
                        .filter(weight -> weight.getValue() >= 0.0005)
                        .map(weight -> share.apply(weight.getValue()) + " " + weight.getKey())
                        .collect(Collectors.joining(", "))
                : "glide path " + glidePath;
        return mix
                + (hedgeRatio > 0 ? "; hedge " + Numbers.percent(hedgeRatio) : "")
                + (contributionRate == null ? "" : "; employer pays " + Numbers.percent(contributionRate));
    }
}
