package io.congruence.worker;

import io.congruence.contracts.v1.LiabilityBatch;
import io.congruence.contracts.v1.LiabilityLayer;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.engine.ByYear;
import io.congruence.engine.Require;
import io.congruence.engine.liability.Layer;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import io.congruence.engine.liability.Part;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.CaseUtils;

/** Liability states as a message, and back. Each series is the field of the same name. */
public final class LiabilityMessages {
    private static final List<String> PARTS =
            Arrays.stream(Part.values()).map(Part::name).toList();

    private LiabilityMessages() {}

    public static LiabilityBatch of(ScenarioBatch source, LiabilityStates states) {
        LiabilityBatch message = new LiabilityBatch();
        message.setRunId(source.getSetId());
        message.setBatch(source.getBatch());
        message.setFirstScenario(source.getFirstScenario());
        message.setScenarios(states.scenarios());
        message.setYears(states.years());
        for (Series series : Series.values()) {
            message.put(field(series), states.series().contains(series) ? Shape.flat(states.get(series)) : List.of());
        }
        message.setParts(PARTS);
        message.setLayers(states.layers().stream()
                .map(layer -> new LiabilityLayer(
                        layer.key().group(),
                        layer.key().credit(),
                        layer.key().start(),
                        layer.rows().stream()
                                .map(row -> Arrays.stream(row).boxed().toList())
                                .toList()))
                .toList());
        return message;
    }

    public static Shape shape(LiabilityBatch message) {
        return new Shape(message.getFirstScenario(), message.getScenarios(), message.getYears());
    }

    public static LiabilityStates states(LiabilityBatch message) {
        Require.that(
                PARTS.equals(List.copyOf(message.getParts())),
                "the liabilities come from a release with other parts; run the study again");
        List<Layer> layers = message.getLayers().stream()
                .map(layer -> new Layer(
                        new Layer.Key(layer.getGroup(), layer.getCredit(), layer.getStart()),
                        layer.getRows().stream()
                                .map(row -> row.stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray())
                                .toArray(double[][]::new)))
                .toList();
        Map<Series, ByYear> present = new EnumMap<>(Series.class);
        for (Series series : Series.values()) {
            List<?> values = (List<?>) message.get(field(series));
            if (!values.isEmpty()) {
                present.put(
                        series,
                        shape(message)
                                .series(values.stream().map(Double.class::cast).toList()));
            }
        }
        return new LiabilityStates(present, layers);
    }

    private static String field(Series series) {
        return CaseUtils.toCamelCase(series.name(), false, '_');
    }
}
