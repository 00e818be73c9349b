package io.congruence.cli.runs;

import io.congruence.cli.Failure;
import io.congruence.formats.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Parameters;

/** A run, named by its id or by the start of it. */
final class RunArgument {
    private static final int FULL_LENGTH = 36;

    @Parameters(index = "0", paramLabel = "RUN", description = "The run's id, or its first four characters or more.")
    String typed;

    /** Refuses text that cannot be an id. Call it first, so that a typing error does not start the local stack. */
    void requirePlausible() {
        if (!typed.matches("[0-9a-fA-F-]{4,36}")) {
            throw Failure.badInput(Words.quoted(typed) + " is not the id of a run; alm runs lists them");
        }
    }

    String id(Gateway gateway) throws IOException {
        String start = typed.toLowerCase(Locale.ROOT);
        if (start.length() == FULL_LENGTH) {
            return start;
        }
        List<String> ids = gateway.list("").findValuesAsText("id").stream()
                .filter(id -> id.startsWith(start))
                .toList();
        if (ids.size() != 1) {
            throw Failure.badInput((ids.isEmpty() ? "no" : "more than one") + " run's id starts with " + start
                    + "; alm runs lists them");
        }
        return ids.get(0);
    }
}
