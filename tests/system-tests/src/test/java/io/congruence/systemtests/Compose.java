package io.congruence.systemtests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.Yaml;

/** docker-compose.yml, with the variables of a .env file. */
record Compose(Map<String, String> variables) {
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):([-?])([^}]*)}");

    JsonNode service(String name) {
        try {
            // SnakeYAML follows anchors and merge keys, which Jackson does not.
            return new ObjectMapper()
                    .valueToTree(new Yaml().load(Files.readString(Command.ROOT.resolve("docker-compose.yml"))))
                    .required("services")
                    .required(name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Map<String, String> environment(String name) {
        return service(name)
                .required("environment")
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        entry -> VARIABLE.matcher(entry.getValue().asText())
                                .replaceAll(match -> match.group(2).equals("-")
                                        ? variables.getOrDefault(match.group(1), match.group(3))
                                        : Objects.requireNonNull(variables.get(match.group(1)), match.group(1)))));
    }
}
