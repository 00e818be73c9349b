package io.congruence.formats.study;

import io.congruence.engine.liability.LiabilityProjection;
import io.congruence.engine.liability.UnfitAssumptions;
import io.congruence.engine.study.Assumptions;
import io.congruence.engine.study.Group;
import io.congruence.engine.study.Member;
import io.congruence.engine.study.Mortality;
import io.congruence.engine.study.Plan;
import io.congruence.engine.study.Sex;
import io.congruence.engine.study.Status;
import io.congruence.engine.study.Study;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.members.Column;
import io.congruence.formats.members.MemberFile;
import io.congruence.formats.yaml.Setting;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Checks that a study's plan and assumptions cover its members and everybody whom they can become. */
final class MemberFit {
    private static final Set<Column> OPENING_AMOUNTS = Set.of(Column.ACCOUNT, Column.ACCRUED_PENSION);

    private final Study study;
    private final Setting root;
    private final MemberFile file;
    private final Problems problems;

    MemberFit(Study study, Setting root, MemberFile file, Problems problems) {
        this.study = study;
        this.root = root;
        this.file = file;
        this.problems = problems;
    }

    /** The columns of a member file that a plan can use. */
    static Set<Column> columnsOf(Plan plan) {
        Set<Column> columns = EnumSet.allOf(Column.class);
        if (plan.groups().get(0).name().isEmpty()) {
            columns.remove(Column.GROUP);
        }
        columns.removeAll(OPENING_AMOUNTS);
        plan.groups().forEach(group -> openingColumn(group).ifPresent(columns::add));
        return columns;
    }

    /** The column that holds an active's accrued benefit under the group's formula, if it needs one. */
    private static Optional<Column> openingColumn(Group rules) {
        return switch (rules.benefit().openingAmount()) {
            case COMPUTED -> Optional.empty();
            case ACCRUED_PENSION -> Optional.of(Column.ACCRUED_PENSION);
            case ACCOUNT -> Optional.of(Column.ACCOUNT);
        };
    }

    /** Gives the projection of the members if nothing is wrong so far, since only it meets every rate that is needed. */
    Optional<LiabilityProjection> check() {
        checkSexes(root.find("assumptions.shareOfMen"));
        if (!file.members().isEmpty()
                && file.members().stream()
                        .allMatch(member -> member.count() * (member.salary() + member.pension()) == 0)) {
            root.get("members").error("no member has a salary or a pension, so there is nothing to project");
        }
        if (!root.get("plan").isSound()) {
            return Optional.empty();
        }
        List<Member> fit = file.members().stream().filter(this::fits).toList();
        checkUnused();
        if (!root.get("assumptions").isSound() || !root.get("simulation").isSound()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new LiabilityProjection(study, fit));
        } catch (UnfitAssumptions unfit) {
            unfit.causes().forEach((key, cause) -> root.find(key).error(cause));
            return Optional.empty();
        }
    }

    private void checkSexes(Setting shareOfMen) {
        Optional<Member> unknown = file.members().stream()
                .filter(member -> member.sex() == Sex.UNKNOWN && member.status() != Status.ORPHAN)
                .findFirst();
        if (unknown.isPresent() && !shareOfMen.isPresent()) {
            shareOfMen.error("give a share of men, such as 50%, because of "
                    + file.at(unknown.get(), "", "the member has no sex"));
        } else if (unknown.isEmpty()
                && shareOfMen.isPresent()
                && study.assumptions().staff().entrants().stream().noneMatch(entrant -> entrant.sex() == Sex.UNKNOWN)) {
            shareOfMen.warn("this has no effect, because every member and entrant has a sex");
        }
    }

    private boolean fits(Member member) {
        Member.Details details = member.details();
        int place = study.plan().placeOf(details.group());
        if (place < 0) {
            List<String> names = study.plan().groups().stream().map(Group::name).toList();
            return details.group().isEmpty()
                    ? lacks(member, Column.GROUP, "the plan has groups")
                    : refuse(
                            member,
                            Column.GROUP,
                            Words.quoted(details.group()) + " is not a group of the plan; "
                                    + Words.suggestion(details.group(), names));
        }
        Group rules = study.plan().groups().get(place);
        if (member.status() == Status.ACTIVE && !hasOpeningAmount(member, rules)) {
            return false;
        }
        if (details.spouseAge().isPresent()
                && details.survivorShare().isEmpty()
                && rules.survivors().spouse() == 0) {
            problems.warn(file.whole(
                    Column.SPOUSE_AGE,
                    "spouses' ages have no effect where neither the plan nor the row gives a survivor's share"));
        }
        if (member.status() == Status.ORPHAN) {
            int end = rules.survivors().orphanEndAge();
            return member.age() < end
                    || refuse(
                            member,
                            Column.AGE,
                            end == 0
                                    ? "an orphan needs plan.survivors.orphanEndAge"
                                    : "an orphan's pension has ended at age " + end);
        }
        return !root.get("assumptions").isSound()
                || tablesOf(member).allMatch(table -> table.covers(member.sex(), member.age()))
                || refuse(member, Column.AGE, "the mortality table does not cover age " + member.age());
    }

    /** Whether an active's row has the accrued benefit that the formula starts from. Warns of one that it ignores. */
    private boolean hasOpeningAmount(Member member, Group rules) {
        Member.Details details = member.details();
        boolean complete = switch (rules.benefit().openingAmount()) {
            case COMPUTED -> true;
            case ACCRUED_PENSION ->
                details.accruedPension().isPresent()
                        || lacks(member, Column.ACCRUED_PENSION, "the formula is career-average");
            case ACCOUNT ->
                details.account().isPresent() || lacks(member, Column.ACCOUNT, "the formula is cash-balance");
        };
        if (complete) {
            warnIfUnused(details.account(), Column.ACCOUNT, rules);
            warnIfUnused(details.accruedPension(), Column.ACCRUED_PENSION, rules);
        }
        return complete;
    }

    private void warnIfUnused(OptionalDouble value, Column column, Group rules) {
        if (!openingColumn(rules).equals(Optional.of(column)) && value.isPresent()) {
            problems.warn(file.whole(column, "the formula of the group " + rules.name() + " does not use this"));
        }
    }

    private Stream<Mortality> tablesOf(Member member) {
        Assumptions assumptions = study.assumptions();
        Optional<Mortality> own = switch (member.status()) {
            case DISABLED -> assumptions.disabledMortality();
            case SURVIVOR -> assumptions.survivorMortality();
            case ACTIVE, DEFERRED, RETIRED, ORPHAN -> Optional.empty();
        };
        if (!member.status().inPayment() && assumptions.decrements().death().isPresent()) {
            return Stream.empty();
        }
        return own.map(Stream::of)
                .orElseGet(() -> Stream.of(
                        assumptions.mortality(), assumptions.solvency().mortality()));
    }

    private boolean lacks(Member member, Column column, String reason) {
        problems.error(
                file.has(column)
                        ? file.at(member, column.word(), "the value is missing, and " + reason)
                        : file.whole(column, "the file needs this column, because " + reason));
        return false;
    }

    private boolean refuse(Member member, Column column, String message) {
        problems.error(file.at(member, column.word(), message));
        return false;
    }

    /** Assumptions about people whom neither the plan nor the file has. */
    private void checkUnused() {
        List<Group> groups = study.plan().groups();
        Predicate<Status> listed = status -> file.members().stream().anyMatch(member -> member.status() == status);
        boolean spouses = file.has(Column.SURVIVOR_SHARE)
                || groups.stream()
                        .anyMatch(group -> group.survivors().spouse()
                                        + group.survivors().spouseOfDeferred()
                                        + group.deathInService().spouse()
                                > 0);
        if (!spouses) {
            List.of("married", "spouseAgeGap")
                    .forEach(key ->
                            root.find("assumptions.family." + key).refuse("unless the plan pays spouses' pensions"));
        }
        if (!spouses && !listed.test(Status.SURVIVOR)) {
            root.find("assumptions.survivorMortality").refuse("in a plan without survivors");
        }
        if (groups.stream().allMatch(group -> group.disability().isEmpty()) && !listed.test(Status.DISABLED)) {
            root.find("assumptions.disabledMortality").refuse("in a plan without disabled members");
        }
    }
}
