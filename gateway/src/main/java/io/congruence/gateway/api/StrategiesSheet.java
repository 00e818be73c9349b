package io.congruence.gateway.api;

import io.congruence.cube.StrategyResult;
import io.congruence.engine.decision.Choice;
import io.congruence.engine.decision.Decision;
import io.congruence.formats.report.Labels;
import io.congruence.formats.report.Spreadsheet;
import io.congruence.formats.report.Spreadsheet.Figure;
import io.congruence.formats.report.Spreadsheet.Heading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The workbook's sheet of strategies, in the order of the ranking. */
final class StrategiesSheet {
    private StrategiesSheet() {}

    static void write(Spreadsheet book, List<StrategyResult> strategies, DecisionView decision) throws IOException {
        List<String> classes =
                List.copyOf(strategies.get(0).definition().weights().keySet());
        List<Heading> headings = new ArrayList<>(List.of(
                new Heading("Rank", 7),
                new Heading("Strategy", 10),
                new Heading("Description", 70),
                new Heading("Meets the constraints", 13),
                new Heading("Efficient", 10)));
        decision.terms().forEach(term -> headings.add(new Heading(term.label(), 26)));
        classes.forEach(name -> headings.add(new Heading(name, 12)));
        headings.addAll(List.of(
                new Heading("Hedge ratio", 10),
                new Heading("Contribution rate", 13),
                new Heading("Limits exceeded", 40),
                new Heading("Opening swap notional", 18),
                new Heading("Rate risk hedged", 12),
                new Heading("Current", 9),
                new Heading("Behaves like strategy", 12)));
        book.sheet(
                "Strategies",
                headings,
                IntStream.range(0, strategies.size())
                        .mapToObj(rank -> row(rank, strategies, classes, decision))
                        .toList());
    }

    private static List<@Nullable Object> row(
            int rank, List<StrategyResult> strategies, List<String> classes, DecisionView decision) {
        Decision.Place place = decision.ranking().get(rank);
        StrategyResult result = strategies.get(place.strategy());
        Choice strategy = result.definition();
        List<@Nullable Object> row = new ArrayList<>(List.of(
                rank + 1, strategy.id(), Labels.of(strategy), yesOrNo(place.feasible()), yesOrNo(result.efficient())));
        IntStream.range(0, place.values().size())
                .forEach(i -> row.add(new Figure(
                        place.values().get(i), decision.terms().get(i).unit())));
        classes.forEach(name -> row.add(new Figure(strategy.weight(name), Labels.Unit.RATE)));
        row.add(new Figure(strategy.hedgeRatio(), Labels.Unit.RATE));
        row.add(rate(strategy.contributionRate()));
        row.add(String.join(", ", strategy.limitBreaches().keySet()));
        Double notional = result.openingSwapNotional();
        row.add(notional == null ? null : new Figure(notional, Labels.Unit.MONEY));
        row.add(rate(strategy.rateRiskHedged()));
        row.add(yesOrNo(strategy.current()));
        row.add(place.sameAs());
        return row;
    }

    private static @Nullable Figure rate(OptionalDouble value) {
        return value.isPresent() ? new Figure(value.getAsDouble(), Labels.Unit.RATE) : null;
    }

    private static String yesOrNo(boolean answer) {
        return answer ? "yes" : "no";
    }
}
