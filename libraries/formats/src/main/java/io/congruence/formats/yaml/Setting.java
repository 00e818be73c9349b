package io.congruence.formats.yaml;

import io.congruence.formats.BadInput;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A key of a YAML document, which may be absent.
 *
 * <p>Reading never throws. A value that is missing or wrong is reported, and a harmless stand-in is returned so that
 * the rest can be checked too. The caller refuses the document before any stand-in is used.
 */
public final class Setting {
    private final Problems problems;
    private final @Nullable Setting parent;
    private final String key;
    private final @Nullable Value value;
    private final Value.Origin origin;
    private final Map<String, Setting> children = new LinkedHashMap<>();
    private boolean sound = true;
    private boolean keysAreKnown = true;

    private Setting(
            Problems problems, @Nullable Setting parent, String key, @Nullable Value value, Value.Origin origin) {
        this.problems = problems;
        this.parent = parent;
        this.key = key;
        this.value = value;
        this.origin = origin;
    }

    /** Parses a document and applies KEY=VALUE overrides. Throws {@link BadInput} if it is not a YAML mapping. */
    public static Setting document(String file, String text, List<String> overrides, Problems problems) {
        Value root = new YamlParser(file, true, problems).parse(text);
        if (!(root instanceof Value.Keys)) {
            throw new BadInput(file, 0, "the file must hold keys and values, starting with version: 1");
        }
        overrides.forEach(override -> problems.attempt(() -> Overrides.apply(root, override, problems)));
        return new Setting(problems, null, "", root, new Value.Origin(file, 0));
    }

    /** The dotted path. */
    public String key() {
        return key;
    }

    public boolean isPresent() {
        return value != null;
    }

    public boolean hasKeys() {
        return value instanceof Value.Keys;
    }

    /** Whether nothing has been found wrong at or below this key, so that checks across keys make sense. */
    public boolean isSound() {
        return sound;
    }

    /** A key below this one. Asking for it makes it a known key. */
    public Setting get(String name) {
        if (value != null && !hasKeys() && sound) {
            error("expected keys below it, such as " + name + ": ...");
        }
        return child(name, value instanceof Value.Keys keys ? keys.entries().get(name) : null);
    }

    private Setting child(String name, @Nullable Value below) {
        return children.computeIfAbsent(
                name,
                unused -> new Setting(
                        problems,
                        this,
                        key.isEmpty() ? name : key + "." + name,
                        below,
                        below == null ? origin : below.origin()));
    }

    /** The key at a dotted path below this one. */
    public Setting find(String path) {
        Setting found = this;
        for (String step : path.split("\\.", -1)) {
            found = found.get(step);
        }
        return found;
    }

    /** The names of the keys below, which stay unknown until they are asked for. */
    public Set<String> names() {
        return value instanceof Value.Keys keys ? keys.entries().keySet() : Set.of();
    }

    /** The keys of a mapping whose names the user chooses. Empty if the mapping is absent. */
    public Map<String, Setting> entries() {
        Map<String, Setting> entries = new LinkedHashMap<>();
        if (value instanceof Value.Keys keys) {
            keys.entries().keySet().forEach(name -> entries.put(name, get(name)));
        } else if (value != null) {
            error("expected names, each with its value");
        }
        return entries;
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<Setting> items() {
        if (!(value instanceof Value.Items list)) {
            return List.of(this);
        }
        if (list.items().isEmpty()) {
            error("the list is empty");
        }
        return IntStream.range(0, list.items().size())
                .mapToObj(i -> child(Integer.toString(i), list.items().get(i)))
                .toList();
    }

    /** Reads the value if the key is there. */
    public <T> Optional<T> optional(Function<Setting, T> reader) {
        return isPresent() ? Optional.of(reader.apply(this)) : Optional.empty();
    }

    /** Reports the key if it is absent. */
    public Setting required() {
        if (value == null) {
            if (parent != null && !parent.hasKeys()) {
                parent.required();
                markUnsound();
            } else {
                error("this key is missing");
            }
        }
        return this;
    }

    /**
     * The value as plain maps, lists and strings; an empty string if there is none. It does not mark any key as known.
     */
    public Object plain() {
        return plain(value);
    }

    private static Object plain(@Nullable Value of) {
        if (of instanceof Value.Keys keys) {
            Map<String, Object> map = new LinkedHashMap<>();
            keys.entries().forEach((name, below) -> map.put(name, plain(below)));
            return map;
        }
        if (of instanceof Value.Items list) {
            return list.items().stream().map(item -> plain(item)).toList();
        }
        return of instanceof Value.Text text ? text.text() : "";
    }

    /** Whether the value is exactly this word. Reports nothing. */
    public boolean is(String word) {
        return value instanceof Value.Text text && text.text().equals(word);
    }

    /** Whether the value is a text of this pattern. Reports nothing. */
    public boolean matches(String pattern) {
        return value instanceof Value.Text text && text.text().matches(pattern);
    }

    public Optional<String> text() {
        if (value instanceof Value.Text text && !text.text().isBlank()) {
            return Optional.of(text.text().strip());
        }
        if (required().isPresent()) {
            keysAreKnown = false;
            error(hasKeys() || value instanceof Value.Items ? "expected a single value" : "the value is missing");
        }
        return Optional.empty();
    }

    /** One of the given words; empty text if it is none of them. */
    public String oneOf(Collection<String> words) {
        Optional<String> text = text();
        if (text.isPresent() && !words.contains(text.get())) {
            error(Words.quoted(text.get()) + " is not known here; " + Words.suggestion(text.get(), words));
        }
        return text.filter(words::contains).orElse("");
    }

    /**
     * Reads the word that selects a variant, such as a model's name, on which the sibling keys depend. If the word is
     * wrong, those keys are not reported as unknown.
     */
    public String variant(String... words) {
        String word = oneOf(List.of(words));
        if (word.isEmpty() && parent != null) {
            parent.keysAreKnown = false;
        }
        return word;
    }

    public <E extends Enum<E>> E choice(E otherwise) {
        Map<String, E> constants = new LinkedHashMap<>();
        EnumSet.allOf(otherwise.getDeclaringClass()).forEach(constant -> constants.put(Words.of(constant), constant));
        return isPresent() ? constants.getOrDefault(oneOf(constants.keySet()), otherwise) : otherwise;
    }

    /**
     * Reads a rate written as 0.04 or 4%. The bounds and the result are decimals. A value without a percent sign that
     * is implausible for its key gets a warning, and from version 2 of a study is refused.
     */
    public double rate(double least, double most) {
        Optional<BigDecimal> written = parsed(Numbers::rate, "a rate; write it as 0.04 or 4%");
        if (written.isEmpty()) {
            return least;
        }
        double rate = written.get().doubleValue();
        String digits = written.get().toPlainString();
        boolean mayBePercent = !text().orElse("").endsWith("%") && rate / 100 >= least && rate / 100 <= most;
        String advice = mayBePercent ? "; for " + digits + " percent write " + digits + "%" : "";
        if (!within(rate, least, most, Numbers::percent, advice)) {
            return least;
        }
        if (mayBePercent && UsualRates.isDoubtful(key, rate)) {
            String asRead = Numbers.percent(rate);
            String doubt = asRead + ", which is implausible here" + advice + ", or else write " + asRead;
            if (documentVersion() >= 2) {
                error(digits + " would be " + doubt);
            } else {
                warn(digits + " is read as " + doubt);
            }
        }
        return rate;
    }

    /** The value of the document's key {@code version}; 1 if there is none. It does not mark that key as known. */
    private int documentVersion() {
        if (parent != null) {
            return parent.documentVersion();
        }
        return value instanceof Value.Keys keys && keys.entries().get("version") instanceof Value.Text version
                ? Numbers.decimal(version.text().strip())
                        .map(BigDecimal::intValue)
                        .orElse(1)
                : 1;
    }

    public double rate(double least, double most, double otherwise) {
        return isPresent() ? rate(least, most) : otherwise;
    }

    public double number(double least, double most) {
        return parsed(Numbers::decimal, "a number; write digits and a decimal point only")
                .map(BigDecimal::doubleValue)
                .filter(number -> within(number, least, most, Numbers::plain, ""))
                .orElse(least);
    }

    public double number(double least, double most, double otherwise) {
        return isPresent() ? number(least, most) : otherwise;
    }

    public long wholeLong() {
        return parsed(
                        text -> Numbers.decimal(text)
                                .filter(number -> number.compareTo(BigDecimal.valueOf(number.longValue())) == 0),
                        "a whole number")
                .map(BigDecimal::longValue)
                .orElse(0L);
    }

    public int whole(int least, int most) {
        long number = wholeLong();
        return sound && within((double) number, least, most, Numbers::plain, "") ? (int) number : least;
    }

    public int whole(int least, int most, int otherwise) {
        return isPresent() ? whole(least, most) : otherwise;
    }

    public Optional<LocalDate> date() {
        return parsed(
                text -> {
                    try {
                        return Optional.of(LocalDate.parse(text))
                                .filter(date -> date.getYear() >= 1900 && date.getYear() <= 2200);
                    } catch (DateTimeParseException e) {
                        return Optional.empty();
                    }
                },
                "a date from 1900 to 2200, written YYYY-MM-DD");
    }

    private <T> Optional<T> parsed(Function<String, Optional<T>> parser, String expected) {
        Optional<String> text = text();
        Optional<T> result = text.flatMap(parser);
        if (text.isPresent() && result.isEmpty()) {
            error(Words.quoted(text.get()) + " is not " + expected);
        }
        return result;
    }

    private boolean within(double number, double least, double most, DoubleFunction<String> shown, String hint) {
        boolean within = number >= least && number <= most;
        if (!within) {
            error(text().orElse("") + " is outside " + shown.apply(least) + " to " + shown.apply(most) + hint);
        }
        return within;
    }

    /** Reports the key if it is there, because it would change nothing. */
    public void refuse(String reason) {
        if (isPresent()) {
            reject("this has no effect " + reason + "; remove it");
        }
    }

    /** Refuses those of these keys that no reader has asked for, because they belong to another variant. */
    public void refuseUnread(List<String> keys, String reason) {
        keys.stream()
                .filter(name -> names().contains(name) && !children.containsKey(name))
                .forEach(name -> get(name).refuse(reason));
    }

    /** Reports an error, and stops the keys below from also being reported as unknown. */
    public void reject(String message) {
        keysAreKnown = false;
        error(message);
    }

    public void error(String message) {
        markUnsound();
        problems.error(new Problem(origin.file(), origin.line(), key, message));
    }

    public void warn(String message) {
        problems.warn(new Problem(origin.file(), origin.line(), key, message));
    }

    /**
     * Marks this key and its parents as faulty without a message, when the fault has been reported elsewhere, as in a
     * file that it names.
     */
    public void markUnsound() {
        for (Setting setting = this; setting != null; setting = setting.parent) {
            setting.sound = false;
        }
    }

    /** Reports every key at or below this one that no reader asked for. */
    public void reportUnknownKeys() {
        List<Setting> read = List.copyOf(children.values());
        if (value instanceof Value.Keys keys && keysAreKnown) {
            List<String> known = List.copyOf(children.keySet());
            keys.entries().forEach((name, below) -> {
                if (!known.contains(name)) {
                    child(name, below).error("unknown key; " + Words.suggestion(name, known));
                }
            });
        }
        read.forEach(Setting::reportUnknownKeys);
    }
}
