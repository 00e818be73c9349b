package io.congruence.cli.calculations;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.congruence.cli.Installation;
import io.congruence.cli.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code alm schema}. */
@Command(name = "schema", description = "Print the JSON Schema of the study file, for editors.")
public final class SchemaCommand implements Callable<Integer> {
    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        String schema = Files.readString(Installation.studySchema()).strip();
        output.print(new ObjectMapper().readTree(schema), () -> schema);
        return 0;
    }
}
