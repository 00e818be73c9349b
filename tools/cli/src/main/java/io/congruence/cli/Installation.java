package io.congruence.cli;

import io.congruence.localstack.Home;
import io.congruence.localstack.LocalStack;
import java.nio.file.Path;
import picocli.CommandLine.IVersionProvider;

/** Where this command's own files are. */
public final class Installation {
    private Installation() {}

    /** The version that {@code alm --version} prints, from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Congruence " + Version.class.getPackage().getImplementationVersion()};
        }
    }

    public static Path studySchema() {
        return root().resolve("examples/study.schema.json");
    }

    /** The checkout or the unpacked archive, which the launcher names. */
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
