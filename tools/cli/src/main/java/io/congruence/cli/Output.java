package io.congruence.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.congruence.formats.tabular.TableReading;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The choice between a readable table and JSON. */
public final class Output {
    @Option(names = "--json", description = "Print one JSON document and nothing else.")
    boolean json;

    public boolean isJson() {
        return json;
    }

    /** Prints maps, lists, records and JSON nodes as JSON, or else the text. The reading of tables is added if it was asked for. */
    public void print(Object document, Supplier<String> text) throws IOException {
        Optional<List<TableReading>> readings = ReadingFlag.take();
        if (json) {
            ObjectMapper mapper = new ObjectMapper().configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false);
            Object whole = document;
            if (readings.isPresent()) {
                JsonNode result = mapper.valueToTree(document);
                ObjectNode fields = result instanceof ObjectNode own
                        ? own
                        : mapper.createObjectNode().set("result", result);
                whole = fields.set("reading", mapper.valueToTree(readings.get()));
            }
            Terminal.printVerbatim(mapper.writerWithDefaultPrettyPrinter().writeValueAsString(whole));
        } else {
            readings.ifPresent(tables -> Terminal.print(ReadingFlag.text(tables) + "\n"));
            Terminal.print(text.get());
        }
    }
}
