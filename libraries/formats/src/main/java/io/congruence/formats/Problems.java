package io.congruence.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects errors and warnings, so that a user sees them all at once. */
public final class Problems {
    /** The kinds of error listed for one file; errors of further kinds are only counted. */
    private static final int LISTED_PER_FILE = 100;

    /** For each file, its errors by kind. A file in the wrong form can have a million of one kind. */
    private final Map<String, Map<Problem, Complaint>> errors = new LinkedHashMap<>();

    private final Map<String, Integer> unlisted = new HashMap<>();
    private final Map<Problem, Complaint> warnings = new LinkedHashMap<>();

    /** Many errors that differ only in their lines, figures and quotations are reported as one. */
    public void error(Problem problem) {
        Map<Problem, Complaint> kinds = errors.computeIfAbsent(problem.file(), file -> new LinkedHashMap<>());
        Problem kind = Complaint.kindOf(problem);
        if (kinds.size() < LISTED_PER_FILE || kinds.containsKey(kind)) {
            kinds.computeIfAbsent(kind, unused -> new Complaint()).add(problem);
        } else {
            unlisted.merge(problem.file(), 1, Integer::sum);
        }
    }

    /** Many warnings with the very same text are reported as one. Those that name different things all stay. */
    public void warn(Problem problem) {
        Problem kind = problem.line() > 0 ? new Problem(problem.file(), 1, problem.key(), problem.message()) : problem;
        warnings.computeIfAbsent(kind, unused -> new Complaint()).add(problem);
    }

    /** Runs a reader that stops at its first refusal, and adds that refusal to the others. */
    public <T> Optional<T> attempt(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (BadInput refusal) {
            refusal.problems().forEach(this::error);
            return Optional.empty();
        }
    }

    public List<Problem> warnings() {
        return warnings.values().stream()
                .flatMap(kind -> kind.problems().stream())
                .toList();
    }

    /** Throws {@link BadInput} if there is any error. */
    public void refuseIfAny() {
        if (errors.isEmpty()) {
            return;
        }
        List<Problem> all = new ArrayList<>();
        errors.forEach((file, kinds) -> {
            kinds.values().stream()
                    .flatMap(kind -> kind.problems().stream())
                    .sorted(Comparator.comparingInt(Problem::line))
                    .forEach(all::add);
            if (unlisted.containsKey(file)) {
                all.add(new Problem(file, 0, "", "and " + unlisted.get(file) + " more problems"));
            }
        });
        throw new BadInput(all);
    }
}
