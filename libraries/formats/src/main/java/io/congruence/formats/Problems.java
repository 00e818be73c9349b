package io.congruence.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects errors and warnings, so that a user sees them all at once. */
public final class Problems {
    /** The errors listed for one file; further ones are only counted. A file in the wrong form can have a million. */
    private static final int LISTED_PER_FILE = 100;

    private final List<Problem> errors = new ArrayList<>();
    private final Map<String, Integer> errorsByFile = new LinkedHashMap<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    public void error(Problem problem) {
        if (!errors.contains(problem) && errorsByFile.merge(problem.file(), 1, Integer::sum) <= LISTED_PER_FILE) {
            errors.add(problem);
        }
    }

    public void warn(Problem problem) {
        warnings.add(problem);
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
        return List.copyOf(warnings);
    }

    /** Throws {@link BadInput} if there is any error. */
    public void refuseIfAny() {
        if (errors.isEmpty()) {
            return;
        }
        List<Problem> all = new ArrayList<>();
        errorsByFile.forEach((file, count) -> {
            errors.stream()
                    .filter(problem -> problem.file().equals(file))
                    .sorted(Comparator.comparingInt(Problem::line))
                    .forEach(all::add);
            if (count > LISTED_PER_FILE) {
                all.add(new Problem(file, 0, "", "and " + (count - LISTED_PER_FILE) + " more problems"));
            }
        });
        throw new BadInput(all);
    }
}
