package io.congruence.formats.study;

import io.congruence.engine.liability.LiabilityProjection;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Study;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problem;
import io.congruence.formats.members.MemberFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A study and its members, found to be without error. */
public final class CheckedStudy {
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

    public Study study() {
        return study;
    }

    public ScenarioInput scenarios() {
        return scenarios;
    }

    public List<Member> members() {
        return members.members();
    }

    /** The member file's path as written in the study. */
    public String membersPath() {
        return membersPath;
    }

    /** The members, projected as a part of the check. */
    public LiabilityProjection liabilities() {
        return liabilities;
    }

    /** The sets of legal figures that the study rests on. */
    public List<Law> laws() {
        return laws;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    /** All that a run needs and no more: the member file is without the columns that the plan does not use. */
    public StudyPackage toPackage() {
        Map<String, byte[]> needed = new LinkedHashMap<>(scenarios.files().get());
        tables.forEach((path, file) -> needed.put(path, file.bytes()));
        needed.put(membersPath, members.stored());
        return new StudyPackage(source.text(), source.overrides(), needed);
    }
}
