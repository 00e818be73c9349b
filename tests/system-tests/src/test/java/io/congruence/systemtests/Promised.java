package io.congruence.systemtests;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What programs rely on, as lines of text. A later release may add lines, and may lose none. */
final class Promised {
    private Promised() {}

    static Map<String, Set<String>> lines(Platform platform) {
        Set<String> api = new TreeSet<>();
        flatten("", platform.get("/api/v1/openapi?format=json"), api);
        return Map.of(
                "openapi.txt",
                api,
                "contracts.txt",
                classes(),
                "cube.txt",
                new TreeSet<>(platform.write(
                                "SELECT table, name, type FROM system.columns WHERE database = 'alm' FORMAT TSVRaw")
                        .lines()
                        .toList()));
    }

    /** Items of a list are known by their name or value, so that their order does not count. */
    private static void flatten(String path, JsonNode node, Set<String> lines) {
        if (node.isObject()) {
            node.propertyStream()
                    .filter(entry ->
                            !entry.getValue().isTextual() || !entry.getKey().matches("description|summary|version"))
                    .filter(entry -> !entry.getKey().matches("tags|servers|examples"))
                    .forEach(entry -> flatten(path + " " + entry.getKey(), entry.getValue(), lines));
        } else if (node.isArray()) {
            node.forEach(item ->
                    flatten(path + (item.has("name") ? " " + item.get("name").asText() : ""), item, lines));
        } else {
            lines.add(path.strip() + " = " + node.asText());
        }
    }

    private static Set<String> classes() {
        return new ClassFileImporter()
                .importPath(Command.ROOT.resolve("libraries/contracts/target/classes")).stream()
                        .map(found -> (Class<?>) found.reflect())
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.<Member[]>of(
                                type.getDeclaredMethods(), type.getDeclaredConstructors(), type.getDeclaredFields()))
                        .flatMap(Stream::of)
                        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                        .map(member -> member.toString()
                                .replaceAll("java\\.(lang|util)\\.|io\\.congruence\\.contracts\\.", ""))
                        .collect(Collectors.toCollection(TreeSet::new));
    }
}
