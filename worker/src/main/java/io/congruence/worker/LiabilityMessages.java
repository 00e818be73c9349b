package io.congruence.worker;

import io.congruence.contracts.v1.LiabilityBatch;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.liability.LiabilityStates.Series;
import java.util.List;
import org.apache.commons.text.CaseUtils;

/** Liability states as a message, and back. Each series is the field of the same name. */
public final class LiabilityMessages {
    private LiabilityMessages() {}

    public static LiabilityBatch of(ScenarioBatch source, LiabilityStates states) {
        LiabilityBatch message = new LiabilityBatch();
        message.setRunId(source.getSetId());
        message.setBatch(source.getBatch());
        message.setFirstScenario(source.getFirstScenario());
        message.setScenarios(states.scenarios());
        message.setYears(states.years());
        for (Series series : Series.values()) {
            message.put(field(series), Shape.flat(states.get(series)));
        }
        return message;
    }

    public static Shape shape(LiabilityBatch message) {
        return new Shape(message.getFirstScenario(), message.getScenarios(), message.getYears());
    }

    public static LiabilityStates states(LiabilityBatch message) {
        return new LiabilityStates(series -> shape(message)
                .series(((List<?>) message.get(field(series)))
                        .stream().map(Double.class::cast).toList()));
    }

    private static String field(Series series) {
        return CaseUtils.toCamelCase(series.name(), false, '_');
    }
}
