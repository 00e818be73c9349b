package io.congruence.formats.statics;

import io.congruence.formats.Words;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a row of a price list is, as far as its type and its name tell. */
enum BondType {
    /** Its payments follow an index of prices, so its coupon and yield are real, not nominal. */
    LINKER("index(ed)?[- ]?linked|inflation|indexed|linkers?|tips|tii|i/l|ilb|(oat|btp)[e\u20ac]?i|dbri|uk[tg]i|rrb"
            + "|real return"),
    FLOATER("frns?|float(er|ers|ing)|variable rate"),
    /** A bill, a strip or any other bond that pays only its face value. */
    ZERO("t?bills?|strips?|zeros?|zc|bubill|btf|uktb"),
    FIXED("conventional|nominal|fixed");

    private final Pattern words;

    BondType(String words) {
        this.words = Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])");
    }

    /** The type decides if it holds a known word, and otherwise the name. Either may be empty. */
    static BondType of(String type, String name) {
        return in(type).or(() -> in(name)).orElse(FIXED);
    }

    private static Optional<BondType> in(String text) {
        String folded = Words.folded(text);
        return Stream.of(values())
                .filter(type -> type.words.matcher(folded).find())
                .findFirst();
    }
}
