package io.congruence.localstack;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where the programs are: in the modules of a checkout, or under lib/ in an unpacked archive. */
record Layout(Path root) {
    private boolean isArchive() {
        return Files.isDirectory(root.resolve("lib/gateway"));
    }

    Path service(String name) {
        return root.resolve(isArchive() ? "lib/" + name : name + "/target/quarkus-app")
                .resolve("quarkus-run.jar");
    }

    /** Holds local-stack.jar, and in lib/ the class path of Kafka and ClickHouse. */
    Path stores() {
        return root.resolve(isArchive() ? "lib/local-stack" : "tools/local-stack/target");
    }
}
