package io.congruence.formats.study;

import io.congruence.engine.bonds.Flow;
import io.congruence.engine.liability.CashFlow;
import io.congruence.engine.liability.LiabilityProjection;
import io.congruence.engine.liability.LiabilityStates;
import io.congruence.engine.model.Model;
import io.congruence.engine.model.PensionModel;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import io.congruence.formats.members.MemberFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A pension study and its members. */
public final class CheckedStudy implements Checked {
    private final StudySource source;
    private final Study study;
    private final ScenarioInput scenarios;
    private final String membersPath;
    private final MemberFile members;
    private final LiabilityProjection liabilities;
    private final Map<String, InputFile> tables;
    private final List<Law> laws;
    private final List<Problem> warnings;

    CheckedStudy(
            StudySource source,
            Study study,
            ScenarioInput scenarios,
            String membersPath,
            MemberFile members,
            LiabilityProjection liabilities,
            Map<String, InputFile> tables,
            List<Law> laws,
            List<Problem> warnings) {
        this.liabilities = liabilities;
        this.laws = laws;
        this.source = source;
        this.study = study;
        this.scenarios = scenarios;
        this.membersPath = membersPath;
        this.members = members;
        this.tables = tables;
        this.warnings = warnings;
    }

    /** Refuses a study of another kind. */
    public static CheckedStudy of(Checked any) {
        if (any instanceof CheckedStudy pension) {
            return pension;
        }
        throw new BadInput(
                Words.quoted(any.model().name()),
                0,
                "this needs a pension study; alm savings schedule values a savings book");
    }

    @Override
    public Model model() {
        return new PensionModel(study);
    }

    @Override
    public Function<Paths, LiabilityStates> valuation() {
        return liabilities::value;
    }

    /** The expected benefit payments for past service, on the funding basis. */
    @Override
    public List<Flow> flows() {
        List<Flow> flows = new ArrayList<>();
        for (CashFlow year : CashFlow.of(study, members())) {
            int start = year.year() - study.firstYear();
            flows.add(new Flow(start + study.plan().payment().meanTime(), year.amount() - year.lumpSums()));
            flows.add(new Flow(start + 0.5, year.lumpSums()));
        }
        return flows;
    }

    public Study study() {
        return study;
    }

    @Override
    public ScenarioInput scenarios() {
        return scenarios;
    }

    public List<Member> members() {
        return members.members();
    }

    @Override
    public String membersPath() {
        return membersPath;
    }

    /** The members, projected as a part of the check. */
    public LiabilityProjection liabilities() {
        return liabilities;
    }

    @Override
    public List<Law> laws() {
        return laws;
    }

    @Override
    public List<Problem> warnings() {
        return warnings;
    }

    /** The member file is without the columns that the plan does not use. */
    @Override
    public StudyPackage toPackage() {
        return StudyPackage.of(source, scenarios, tables, Map.of(membersPath, members.stored()));
    }
}
