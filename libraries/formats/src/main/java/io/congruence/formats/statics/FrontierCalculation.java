package io.congruence.formats.statics;

import io.congruence.engine.frontier.Frontier;
import io.congruence.engine.frontier.Frontier.Limit;
import io.congruence.engine.frontier.Moments;
import io.congruence.engine.frontier.StudyMoments;
import io.congruence.formats.Numbers;
import io.congruence.formats.Words;
import io.congruence.formats.study.CheckedStudy;
import io.congruence.formats.yaml.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An efficient frontier, from a table of moments or from a study. */
public final class FrontierCalculation {

    private static final Pattern LIMIT = Pattern.compile("(.+?)\\s*(<=|>=)\\s*(.+)");

    private FrontierCalculation() {}

    /** A frontier and its inputs. The funding ratio is null on the asset-only (Markowitz) frontier. */
    public record Result(@Nullable Double fundingRatio, Moments moments, List<Frontier.Portfolio> portfolios) {}

    /** Throws {@code BadInput}, or {@code NoSolution}. */
    public static Result of(Request request) {
        List<Limit> limits = new ArrayList<>();
        Setting ratio = request.get("fundingRatio");
        Optional<CheckedStudy> study = request.study("classes").map(CheckedStudy::of);
        Optional<StudyMoments> estimated = study.map(input -> StudyMoments.of(
                input.study(), input.liabilities(), input.scenarios().paths()));
        study.ifPresent(input -> limits.addAll(StudyMoments.limits(input.study())));
        Moments all = estimated.map(StudyMoments::moments).orElseGet(() -> new ClassTable(request).moments(limits));
        boolean hasLiability = all.names().contains(Moments.LIABILITY);
        boolean surplus = !BondCalculations.isSet(request.get("assetsOnly")) && hasLiability;
        if (!surplus) {
            ratio.refuse("without a liability");
        }
        double fundingRatio = surplus && (ratio.isPresent() || estimated.isEmpty())
                ? ratio.rate(0.01, 10)
                : estimated.map(StudyMoments::fundingRatio).orElse(1.0);
        OptionalDouble riskless = request.get("riskless").isPresent()
                ? OptionalDouble.of(request.get("riskless").rate(-0.2, 0.5))
                : OptionalDouble.empty();
        if (riskless.isPresent() && all.names().contains(Frontier.RISKLESS)) {
            request.get("riskless").error("a class already has the name " + Frontier.RISKLESS);
        }
        List<String> names = Stream.concat(
                        all.ofAssets().names().stream(), riskless.stream().mapToObj(rate -> Frontier.RISKLESS))
                .toList();
        request.get("limit")
                .optional(Setting::items)
                .orElse(List.of())
                .forEach(item -> limit(item, names).ifPresent(limits::add));
        boolean shortSales = BondCalculations.isSet(request.get("shortSales"));
        List<Double> means = request.rates("means", -0.99, 0.99, List.of());
        if (!means.isEmpty()) {
            request.get("points").refuse("beside " + request.names().apply("means"));
        }
        int points = request.get("points").whole(2, 500, 11);
        request.check();
        Frontier frontier = new Frontier(surplus ? all : all.ofAssets(), fundingRatio, riskless, shortSales, limits);
        return new Result(
                surplus ? fundingRatio : null,
                all,
                means.isEmpty()
                        ? frontier.points(points)
                        : means.stream().map(frontier::at).toList());
    }

    private static Optional<Limit> limit(Setting item, List<String> names) {
        Matcher parts = LIMIT.matcher(item.text().orElse(""));
        Optional<Double> bound = (parts.matches() ? Numbers.rate(parts.group(3)) : Optional.<BigDecimal>empty())
                .map(BigDecimal::doubleValue)
                .filter(share -> Math.abs(share) <= 1 || parts.group(3).endsWith("%"));
        if (bound.isEmpty()) {
            item.error("write a limit as equities+property<=60%, or with >=");
            return Optional.empty();
        }
        Map<String, Double> counted = new HashMap<>();
        for (String name : parts.group(1).split("\\s*\\+\\s*", -1)) {
            if (counted.put(name, 1.0) != null || !names.contains(name)) {
                item.error(Words.quoted(name) + " is not a class, or is there twice; " + Words.suggestion(name, names));
            }
        }
        boolean upper = parts.group(2).equals("<=");
        return Optional.of(new Limit(
                counted,
                upper ? Double.NEGATIVE_INFINITY : bound.get(),
                upper ? bound.get() : Double.POSITIVE_INFINITY));
    }
}
