package io.congruence.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Problems that say the same of different lines. Beyond a few they are reported as one, which lists the lines. */
final class Complaint {
    private static final int LISTED = 5;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    private final List<Problem> first = new ArrayList<>();
    private final BitSet lines = new BitSet();

    /** The first few different messages, which show the user whether one cause or several are at work. */
    private final Set<String> messages = new LinkedHashSet<>();

    /** What problems of one kind share: the file, the column, and the message without its figures and quotations. */
    static Problem kindOf(Problem problem) {
        if (problem.line() <= 0) {
            return problem;
        }
        StringBuilder shape = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < problem.message().length(); i++) {
            char c = problem.message().charAt(i);
            quoted ^= c == '"';
            if (!quoted && !Character.isDigit(c) && ".,-".indexOf(c) < 0) {
                shape.append(c);
            }
        }
        return new Problem(problem.file(), 1, problem.key(), shape.toString());
    }

    void add(Problem problem) {
        if (!isCollapsed() && !first.contains(problem)) {
            first.add(problem);
        }
        if (messages.size() < LISTED) {
            messages.add(problem.message());
        }
        lines.set(Math.max(0, problem.line()));
    }

    /** Problems of a single line are never collapsed, since each says something else about it. */
    private boolean isCollapsed() {
        return first.size() > LISTED
                && first.stream().anyMatch(other -> other.line() != first.get(0).line());
    }

    List<Problem> problems() {
        if (!isCollapsed()) {
            return first;
        }
        Problem shown = first.get(0);
        BitSet others = (BitSet) lines.clone();
        others.clear(shown.line());
        String values = messages.stream()
                .flatMap(message -> QUOTED.matcher(message).results().limit(1))
                .map(MatchResult::group)
                .distinct()
                .skip(1)
                .collect(Collectors.joining(", "));
        return List.of(new Problem(
                shown.file(),
                shown.line(),
                shown.key(),
                shown.message() + " (likewise " + others.cardinality() + " more, on " + Words.lines(others)
                        + (values.isEmpty() ? "" : ", such as " + values) + ")"));
    }
}
