package io.congruence.engine.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * A set of scenarios that the study imports or reuses: its opening market and the names of its series.
 *
 * @param published the id of a set on the platform; empty for one that was imported with the study
 * @param shortRate on the valuation date
 * @param yieldMoves by curve and tenor, the yield's move for a move of 1 in the short rate; empty if that is not known
 */
public record GivenSet(
        Optional<UUID> published,
        double shortRate,
        List<OpeningCurve> curves,
        List<String> equityNames,
        List<String> factorNames,
        Map<String, Map<Double, Double>> yieldMoves)
        implements ScenarioSource {

    /** Of a set that does not say how its yields move. */
    public GivenSet(
            Optional<UUID> published,
            double shortRate,
            List<OpeningCurve> curves,
            List<String> equityNames,
            List<String> factorNames) {
        this(published, shortRate, curves, equityNames, factorNames, Map.of());
    }

    public GivenSet with(Map<String, Map<Double, Double>> moves) {
        return new GivenSet(published, shortRate, curves, equityNames, factorNames, moves);
    }

    /** Continuous zero yields on the valuation date. */
    public record OpeningCurve(String name, List<Double> tenors, List<Double> yields) {}

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.given(this);
    }

    @Override
    public Optional<Economy> models() {
        return Optional.empty();
    }

    @Override
    public List<String> curveNames() {
        return curves.stream().map(OpeningCurve::name).toList();
    }
}
