package io.congruence.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The choice between a readable table and JSON. */
public final class Output {
    @Option(names = "--json", description = "Print one JSON document and nothing else.")
    boolean json;

    public boolean isJson() {
        return json;
    }

    /** Prints maps, lists, records and JSON nodes as JSON, or else the text. */
    public void print(Object document, Supplier<String> text) throws IOException {
        if (json) {
            Terminal.printVerbatim(
                    new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(document));
        } else {
            Terminal.print(text.get());
        }
    }
}
