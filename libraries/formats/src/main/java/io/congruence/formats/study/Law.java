package io.congruence.formats.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.formats.Problems;
import io.congruence.formats.yaml.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A set of legal figures that comes with the product. A released set never changes: an amendment is a new set.
 *
 * @param asOf the date, as YYYY-MM-DD, on which the figures held
 */
public record Law(String name, String asOf, String source) {
    /** Opens a set's figures, and notes that a study rests on it. */
    static Setting open(String name, Set<Law> used) {
        try (InputStream in = Objects.requireNonNull(Law.class.getResourceAsStream(name + ".yaml"))) {
            Setting figures = Setting.document(name, new String(in.readAllBytes(), UTF_8), List.of(), new Problems());
            used.add(new Law(
                    name,
                    figures.get("asOf").text().orElseThrow(),
                    figures.get("source").text().orElseThrow()));
            return figures;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
