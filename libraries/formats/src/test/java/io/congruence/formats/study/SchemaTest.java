package io.congruence.formats.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.congruence.formats.fixtures.Examples;
import io.congruence.formats.fixtures.Plans;
import io.congruence.formats.fixtures.SmallPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    private static final ObjectMapper YAML = new YAMLMapper();

    private final JsonNode document;
    private final Schema schema;

    SchemaTest() throws IOException {
        document = new ObjectMapper()
                .readTree(Examples.FOLDER.resolve("study.schema.json").toFile());
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(document);
    }

    private static JsonNode smallPlan(List<String> overrides) throws IOException {
        JsonNode study = YAML.readTree(SmallPlan.STUDY);
        for (String override : overrides) {
            String path = "/" + override.substring(0, override.indexOf('=')).replace('.', '/');
            ObjectNode parent = study.withObject(path.substring(0, path.lastIndexOf('/')));
            String key = path.substring(path.lastIndexOf('/') + 1);
            // Jackson does not follow aliases.
            JsonNode value = YAML.readTree(
                    override.substring(override.indexOf('=') + 1).replaceAll("&m (\\{.*?})(.*)\\*m", "$1$2$1"));
            if (value.isNull()) {
                parent.remove(key);
            } else {
                parent.set(key, value);
            }
        }
        return study;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "quebec-final-salary",
                "quebec-unindexed",
                "swiss-cash-balance",
                "conditional-indexation",
                "corporate-plan",
                "french-savings"
            })
    void everyExampleIsValid(String name) throws IOException {
        assertThat(schema.validate(YAML.readTree(
                        Examples.FOLDER.resolve(name).resolve("study.yaml").toFile())))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("io.congruence.formats.fixtures.Plans#all")
    void everyPlanIsValid(Plans.Variant variant) throws IOException {
        assertThat(schema.validate(smallPlan(variant.overrides()))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plan.benefit.acrualRate=2%",
                "plan.indexation.rule=cip",
                "assets.expenses=lots",
                "simulation.years=2.5",
                "members={sheet: a}",
                "economy.rates=null"
            })
    void aMistakeIsInvalid(String override) throws IOException {
        assertThat(schema.validate(smallPlan(List.of(override)))).isNotEmpty();
    }

    @Test
    void everyKeyThatTheReadersAskForIsInTheSchema() throws IOException {
        Set<String> known = new HashSet<>(Set.of("asOf", "source"));
        document.findValues("properties").forEach(top -> collect(top, known));
        try (Stream<Path> sources = Files.list(
                Examples.FOLDER.resolveSibling("libraries/formats/src/main/java/io/congruence/formats/study"))) {
            assertThat(sources.toList())
                    .hasSizeGreaterThan(10)
                    .allSatisfy(source -> assertThat(Pattern.compile("\\bget\\(\"(\\w+)\"\\)")
                                    .matcher(Files.readString(source))
                                    .results()
                                    .map(match -> match.group(1)))
                            .isSubsetOf(known));
        }
    }

    private static void collect(JsonNode properties, Set<String> names) {
        properties.forEachEntry((name, below) -> {
            names.add(name);
            below.findValues("properties").forEach(more -> collect(more, names));
        });
    }
}
