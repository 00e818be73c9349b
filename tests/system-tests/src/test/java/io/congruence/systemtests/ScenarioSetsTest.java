package io.congruence.systemtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.congruence.contracts.Codec;
import io.congruence.contracts.Topics;
import io.congruence.contracts.v1.ScenarioBatch;
import io.congruence.testsupport.Needed;
import io.congruence.testsupport.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Platform.Shared.class)
class ScenarioSetsTest {
    private static final String EXAMPLE =
            Command.ROOT.resolve("examples/scenarios/risk-neutral.yaml").toString();
    private static final String SIZE =
            "simulation={scenarios: 10, years: 3, seed: 7, step: month, measure: risk-neutral, batchSize: 4}";

    private static Platform platform;
    private static JsonNode set;
    private static String id;

    @TempDir
    Path folder;

    @BeforeAll
    static void publish(Platform shared) {
        platform = shared;
        set = platform.command.json("scenarios", "publish", EXAMPLE, "--set", SIZE, "--name", "Client \"A\": secret");
        id = set.required("id").asText();
    }

    private static Set<Map<String, Double>> rows(List<String> csv) {
        List<String> header = List.of(csv.get(0).split(",", -1));
        return csv.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(header::get, i -> Double.valueOf(cells[i]))))
                .collect(Collectors.toSet());
    }

    private Path generate(String study, String size) {
        Path file = folder.resolve("s.csv");
        platform.command.json("scenarios", "generate", study, "--set", size, "--out", file.toString());
        return file;
    }

    @Test
    void theCatalogueListsTheSetAndNoRunIsMade() {
        JsonNode listed = platform.command
                .json("scenarios", "list")
                .valueStream()
                .filter(one -> one.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
        assertThat(Stream.of("/name", "/seed", "/complete", "/batchesDone", "/parameters/economy/rates/speed")
                        .map(path -> listed.requiredAt(path).asText()))
                .containsExactly("Client \"A\": secret", "7", "true", "3", "0.157");
        assertThat(platform.command.json("runs").findValuesAsText("id")).doesNotContain(id);
        Broker broker = new Broker(platform);
        assertThat(broker.records(Topics.LIABILITY_STATES, id)).isEmpty();
        assertThat(broker.records(Topics.DEAD_LETTERS, id)).isEmpty();
        assertThat(broker.records(Topics.SCENARIOS, id))
                .hasSize(3)
                .noneMatch(record -> new String(record.value(), StandardCharsets.ISO_8859_1).contains("secret"));
    }

    @Test
    @Needs(python = {"avro", "confluent_kafka"})
    void pythonReadsTheNumbersOfScenariosGenerateWithThePublishedSchemaAlone() throws IOException {
        String csv = platform.command
                .program(List.of(
                        Needed.python(),
                        Command.ROOT
                                .resolve("examples/subscriber/subscriber.py")
                                .toString(),
                        platform.variable("ALM_KAFKA"),
                        id,
                        Command.ROOT
                                .resolve("libraries/contracts/src/main/avro/ScenarioBatch.avsc")
                                .toString()))
                .succeeded()
                .out();
        assertThat(rows(csv.lines().toList()))
                .hasSize(370)
                .isEqualTo(rows(Files.readAllLines(generate(EXAMPLE, SIZE))));
    }

    @Test
    void theJavaSubscriberAndTheCubeFindThemToo() throws IOException {
        double mean = rows(Files.readAllLines(generate(EXAMPLE, SIZE))).stream()
                .filter(row -> row.get("year") == 3)
                .mapToDouble(row -> row.get("short_rate"))
                .average()
                .orElseThrow();
        Path target = Command.ROOT.resolve("examples/subscriber/target");
        String out = platform.command
                .program(List.of(
                        Path.of(System.getProperty("java.home"), "bin/java").toString(),
                        "-cp",
                        target + "/subscriber.jar:" + target + "/dependency/*",
                        "io.congruence.subscriber.Subscriber",
                        platform.variable("ALM_KAFKA"),
                        id))
                .succeeded()
                .out();
        assertThat(Double.valueOf(out)).isCloseTo(mean, within(1e-15));
        assertThat(Double.valueOf(platform.query(
                        "SELECT avg(short_rate) FROM alm.scenarios WHERE set_id = {run:UUID} AND year = 3", id)))
                .isCloseTo(mean, within(1e-15));
        assertThat(platform.query(
                        "SELECT count(deflator), round(anyIf(zero_yields['euro_10'], year + month = 0), 12) FROM alm.scenarios WHERE set_id = {run:UUID}",
                        id))
                .isEqualTo("370\t0.01");
    }

    @Test
    void aRecordOfALaterSchemaIsStillRead() throws IOException {
        byte[] record =
                new Broker(platform).records(Topics.SCENARIOS, id).get(0).value();
        String schema = ScenarioBatch.getClassSchema().toString();
        Schema later = new Schema.Parser()
                .parse(schema.substring(0, schema.lastIndexOf(']'))
                        + ",{\"name\":\"more\",\"type\":\"int\",\"default\":5}]}");
        BinaryMessageDecoder<Object> upgrade = new BinaryMessageDecoder<>(new GenericData(), later);
        upgrade.addSchema(ScenarioBatch.getClassSchema());
        byte[] longer = new BinaryMessageEncoder<>(new GenericData(), later)
                .encode(upgrade.decode(record))
                .array();
        assertThat(Codec.SCENARIO_BATCH.decode(longer)).isEqualTo(Codec.SCENARIO_BATCH.decode(record));
    }

    @Test
    void aStudyGivesTheSameResultsOnItsOwnSetImportedOrReused() {
        String size = "simulation={scenarios: 120, years: 6, seed: 9}";
        String imported = "economy={import: {layout: congruence, file: '" + generate(Command.REFERENCE, size) + "'}}";
        Function<String, String> run = economy -> platform.fingerprint(platform.command
                .json(Platform.smallRun("--set", "simulation.scenarios=110", "--set", economy))
                .required("id")
                .asText());
        String expected = run.apply("economy.rates.model=cir");
        assertThat(run.apply(imported)).isEqualTo(expected);
        for (String economy : List.of("economy.rates.model=cir", imported)) {
            String published = platform.command
                    .json("scenarios", "publish", Command.REFERENCE, "--set", size, "--set", economy)
                    .required("id")
                    .asText();
            assertThat(run.apply("economy={set: " + published + "}")).isEqualTo(expected);
            assertThat(platform.command
                            .alm("check", Command.REFERENCE, "--set", "economy={set: " + published + "}")
                            .err())
                    .contains("too short: it has 120 scenarios of 6 years");
            platform.command.json("scenarios", "delete", published);
            assertThat(platform.query("SELECT count() FROM alm.scenarios WHERE set_id = {run:UUID}", published))
                    .isEqualTo("0");
            assertThat(platform.command
                            .alm(Platform.smallRun("--set", "economy={set: " + published + "}"))
                            .status())
                    .isEqualTo(2);
        }
    }
}
