package io.congruence.formats.study;

import io.congruence.formats.Words;
import io.congruence.formats.yaml.Setting;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Reads the word that chooses among the kinds of a variation point, such as a funding policy. */
final class Kinds {
    private Kinds() {}

    /** Each constant is written as {@link Words#of} spells it. Empty if the word is missing or unknown, which is reported. */
    static <E extends Enum<E>> Optional<E> read(Setting setting, Class<E> kinds) {
        return read(setting, EnumSet.allOf(kinds));
    }

    /** The same, where only some kinds are allowed. */
    static <E extends Enum<E>> Optional<E> read(Setting setting, Set<E> all) {
        String word = setting.variant(all.stream().map(Words::of).toArray(String[]::new));
        return all.stream().filter(kind -> Words.of(kind).equals(word)).findFirst();
    }
}
