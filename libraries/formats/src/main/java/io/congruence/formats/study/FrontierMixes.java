package io.congruence.formats.study;

import io.congruence.engine.frontier.Frontier;
import io.congruence.engine.frontier.StudyMoments;
import io.congruence.engine.optimisation.NoSolution;
import io.congruence.engine.study.AssetClass;
import io.congruence.engine.study.Assets;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problems;
import io.congruence.formats.yaml.Setting;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads {@code strategies.frontier}. Its mixes need the members, which most workers never see, so they are worked out when the study is checked and travel with it as a file.
 */
final class FrontierMixes {
    static final String FILE = "strategies:frontier";

    private final Setting section;
    private final int count;
    private final boolean assetsOnly;
    private final Optional<InputFile> stored;

    FrontierMixes(Setting section, StudySource source) {
        this.section = section;
        count = section.isPresent() ? section.get("mixes").whole(2, 100) : 0;
        assetsOnly = section.get("of")
                .optional(word -> word.oneOf(List.of("surplus", "assets")))
                .equals(Optional.of("assets"));
        stored = section.isPresent()
                ? new Problems().attempt(() -> source.files().apply(FILE))
                : Optional.empty();
    }

    boolean isPending() {
        return section.isPresent() && stored.isEmpty();
    }

    Optional<InputFile> stored() {
        return stored;
    }

    /** While they are pending, one mix stands in for them. */
    List<Map<String, Double>> mixes(Assets assets) {
        List<String> names = assets.classes().stream().map(AssetClass::name).toList();
        if (!section.isPresent() || names.isEmpty()) {
            return List.of();
        }
        List<Map<String, Double>> mixes = new ArrayList<>();
        for (String line : stored.map(file -> file.atMost(1, "a frontier").text())
                .orElse("1" + " 0".repeat(names.size() - 1))
                .lines()
                .toList()) {
            double[] weights = Stream.of(line.split(" ", -1))
                    .mapToDouble(word -> Numbers.decimal(word)
                            .map(BigDecimal::doubleValue)
                            .filter(weight -> weight >= 0)
                            .orElse(Double.NaN))
                    .toArray();
            if (weights.length != names.size()
                    || !(Math.abs(Arrays.stream(weights).sum() - 1) < 1e-9)) {
                throw new BadInput(FILE, 0, "the stored mixes are damaged");
            }
            Map<String, Double> mix = new LinkedHashMap<>();
            names.forEach(name -> mix.put(name, weights[mix.size()]));
            mixes.add(mix);
        }
        return mixes;
    }

    /** A line of weights for each mix; empty if there is no frontier, which is reported. */
    Optional<InputFile> workOut(CheckedStudy input) {
        try {
            StudyMoments estimate = StudyMoments.of(
                    input.study(), input.liabilities(), input.scenarios().paths());
            Frontier frontier = new Frontier(
                    assetsOnly ? estimate.moments().ofAssets() : estimate.moments(),
                    estimate.fundingRatio(),
                    OptionalDouble.empty(),
                    false,
                    StudyMoments.limits(input.study()));
            return Optional.of(new InputFile(
                    FILE,
                    frontier.points(count).stream()
                            .map(portfolio -> line(portfolio.weights().values()))
                            .collect(Collectors.joining("\n"))
                            .getBytes(StandardCharsets.UTF_8)));
        } catch (NoSolution refusal) {
            section.error(Objects.toString(refusal.getMessage()));
            return Optional.empty();
        }
    }

    private static String line(Collection<Double> weights) {
        double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
        return weights.stream()
                .map(weight -> String.format(Locale.ROOT, "%.12f", weight / sum))
                .collect(Collectors.joining(" "));
    }
}
