package io.congruence.formats;

import java.util.List;
import java.util.stream.Collectors;

/** The input was refused. Carries every problem that was found. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInput(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public BadInput(String file, int line, String message) {
        this(List.of(new Problem(file, line, "", message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
