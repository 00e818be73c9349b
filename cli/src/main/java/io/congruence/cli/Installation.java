package io.congruence.cli;

import io.congruence.localstack.Home;
import io.congruence.localstack.LocalStack;
import java.nio.file.Path;

/** Where this command's own files are. */
public final class Installation {
    private Installation() {}

    public static Path studySchema() {
        return root().resolve("examples/study.schema.json");
    }

    /** The checkout, which the launcher names. */
    public static Path root() {
        String root = System.getProperty("alm.root");
        if (root == null) {
            throw Failure.other("start this command through the alm launcher");
        }
        return Path.of(root);
    }

    public static LocalStack localStack() {
        return new LocalStack(Home.fromEnvironment(), root());
    }
}
