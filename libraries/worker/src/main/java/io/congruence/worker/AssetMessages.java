package io.congruence.worker;

import io.congruence.contracts.v1.AssetBatch;
import io.congruence.contracts.v1.InstrumentSeries;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.engine.ByYear;
import io.congruence.engine.asset.AssetStates;
import io.congruence.engine.asset.AssetStates.Instrument;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Asset states as a message, and back. */
public final class AssetMessages {
    private AssetMessages() {}

    public static AssetBatch of(ScenarioBatch source, AssetStates states) {
        List<InstrumentSeries> classes = new ArrayList<>();
        states.classes().forEach((name, instrument) -> classes.add(series(name, instrument)));
        return new AssetBatch(
                source.getSetId(),
                source.getBatch(),
                source.getFirstScenario(),
                source.getScenarios(),
                source.getYears(),
                classes,
                states.swap().map(swap -> series("swap", swap)).orElse(null),
                Stream.concat(states.classes().values().stream(), states.swap().stream())
                        .flatMap(instrument -> instrument.rateSensitivities().stream())
                        .map(Shape::flat)
                        .toList());
    }

    public static Shape shape(AssetBatch message) {
        return new Shape(message.getFirstScenario(), message.getScenarios(), message.getYears());
    }

    public static AssetStates states(AssetBatch message) {
        Shape shape = shape(message);
        Shape opening = new Shape(shape.firstScenario(), shape.scenarios(), 0);
        // In the order in which the instruments are read below.
        Iterator<ByYear> sensitivities = message.getRateSensitivities().stream()
                .map(values -> (values.size() == shape.scenarios() ? opening : shape).series(values))
                .iterator();
        Function<InstrumentSeries, Instrument> instrument = series -> new Instrument(
                shape.series(series.getReturns()),
                shape.series(series.getIncome()),
                shape.series(series.getDurations()),
                series.getZeroPrices().stream().map(shape::series).toList(),
                sensitivities.hasNext() ? Optional.of(sensitivities.next()) : Optional.empty());
        Map<String, Instrument> classes = new LinkedHashMap<>();
        message.getClasses().forEach(series -> classes.put(series.getName(), instrument.apply(series)));
        return new AssetStates(classes, Optional.ofNullable(message.getSwap()).map(instrument));
    }

    private static InstrumentSeries series(String name, Instrument instrument) {
        return new InstrumentSeries(
                name,
                Shape.flat(instrument.returns()),
                Shape.flat(instrument.income()),
                Shape.flat(instrument.durations()),
                instrument.zeroPrices().stream().map(Shape::flat).toList());
    }
}
