package io.congruence.formats.study;

import io.congruence.engine.bonds.Flow;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.model.Model;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.Problem;
import java.util.List;
import java.util.function.Function;

/** A pension or savings study that has been read and has passed every check. */
public sealed interface Checked permits CheckedStudy, CheckedSavings {
    Model model();

    ScenarioInput scenarios();

    /** Values the liabilities in a batch of scenarios. Holds no member. */
    Function<Paths, LiabilityStates> valuation();

    /** The member file's path as written in the study; empty if it has none. */
    String membersPath();

    /** The sets of legal figures that the study rests on. */
    List<Law> laws();

    List<Problem> warnings();

    /** The payments that are expected for what is already promised. */
    List<Flow> flows();

    /** The study and its files as they are sent to the gateway, without unused member columns. */
    StudyPackage toPackage();
}
