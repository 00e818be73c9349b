package io.congruence.formats.study;

import io.congruence.engine.bonds.Flow;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.model.SavingsModel;
import io.congruence.engine.savings.BookSchedule;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A savings study, with the tables that it names by their paths. */
public record CheckedSavings(
        StudySource source,
        SavingsModel model,
        ScenarioInput scenarios,
        Map<String, InputFile> tables,
        List<Problem> warnings)
        implements Checked {
    @Override
    public Function<Paths, LiabilityStates> valuation() {
        return model::liabilities;
    }

    @Override
    public String membersPath() {
        return "";
    }

    @Override
    public List<Law> laws() {
        return List.of();
    }

    /** Given surrenders and maturities at the guaranteed rates, less the premiums to come. */
    @Override
    public List<Flow> flows() {
        int first = model.study().firstYear();
        BookSchedule schedule = BookSchedule.of(model.study().book());
        Stream<Flow> paid = Stream.concat(schedule.surrenders().stream(), schedule.maturities().stream())
                .filter(one -> one.year() >= first)
                .map(one -> new Flow(one.year() - first, one.amount()));
        Stream<Flow> received = schedule.generations().stream()
                .flatMap(one -> one.premiums().stream())
                .filter(one -> one.year() >= first)
                .map(one -> new Flow(one.year() - first + 0.5, -one.amount()));
        return Stream.concat(paid, received).toList();
    }

    @Override
    public StudyPackage toPackage() {
        return StudyPackage.of(source, scenarios, tables, Map.of());
    }
}
