package io.congruence.formats.study;

import io.congruence.engine.balance.Batching;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.BadInput;
import io.congruence.formats.Problem;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;

/**
 * A set of scenarios, apart from any plan.
 *
 * @param definition the study's name, valuation date, simulation and economy, with every value as text
 */
public record CheckedSet(String name, ScenarioInput scenarios, Map<String, Object> definition, List<Problem> warnings) {
    /**
     * The files to send to publish the set, without any plan or members. Throws {@link BadInput} if it cannot be
     * published.
     */
    public StudyPackage toPackage() {
        Simulation simulation = scenarios.simulation();
        if (scenarios.published().isPresent() || simulation.mode() == Simulation.Mode.DETERMINISTIC) {
            throw new BadInput(
                    name,
                    0,
                    scenarios.published().isPresent()
                            ? "the set of economy.set is published already"
                            : "deterministic paths have no probabilities, and cannot be published as a set");
        }
        if (Batching.scenariosThatFit(
                        scenarios.source(),
                        simulation.years() * simulation.sampling().stepsPerYear())
                == 0) {
            throw new BadInput(
                    name,
                    0,
                    "one scenario of so many dates and series does not fit a message; use fewer years or curves");
        }
        return new StudyPackage(
                new Yaml().dump(definition), List.of(), scenarios.files().get());
    }
}
