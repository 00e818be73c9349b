package io.congruence.formats.members;

import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** The words for a status or a sex in English, French and German, and the user's own codes. */
final class Codes {
    /**
     * For each column, a pattern for each of the product's words. It is matched against text without case, accents,
     * spaces or punctuation.
     */
    private static final Map<Column, Map<String, String>> KNOWN = Map.of(
            Column.STATUS,
                    Map.of(
                            "active",
                                    "actives?|activemember|(participant|assure)?actifs?|aktive?r?|aktive?r?versicherter?",
                            "deferred",
                                    "deferred(vested|member|pensioner)?|term(inated)?vested|vestedterm(inated)?|(rente)?differee?s?|aufgeschobene?r?",
                            "retired",
                                    "retired|retirees?|pensioners?|retraitee?s?|rentier|rentiere|pensionnee?|(alters)?rentner(in)?|pensionierte?r?",
                            "disabled", "disabled|disability|invalide?[rs]?|invalidite|(invaliden|iv)rentner(in)?",
                            "survivor",
                                    "survivors?|(surviving)?spouse|widow(er)?|beneficiary|conjointe?(survivante?)?|survivante?|veuf|veuve|ehegatte|ehegattin|witwer?|hinterlassene?r?|hinterbliebene?r?",
                            "orphan", "orphans?|orpheline?s?|waisen?"),
            Column.SEX,
                    Map.of(
                            "male", "m|h|male|man|homme|masculin|mann|ma(e)?nnlich|herr",
                            "female", "f|w|female|woman|femme|feminin|frau|weiblich",
                            "unknown", "u|unknown|inconnu|unbekannt"));

    private final Column column;
    private final Map<String, String> own = new HashMap<>();
    private final Map<String, Optional<String>> seen = new HashMap<>();
    private final String setting;

    Codes(Column column, MemberSettings settings) {
        this.column = column;
        setting = settings.conventions().setting("codes");
        settings.codes().getOrDefault(column, Map.of()).forEach((code, word) -> own.put(Words.key(code), word));
    }

    /**
     * The product's word for a cell, such as "retired" for "Retraité". A group with no code keeps the cell's text as
     * its name.
     */
    Optional<String> read(String text) {
        Optional<String> known = seen.getOrDefault(text, Optional.empty());
        if (known.isPresent()) {
            return known;
        }
        if (seen.size() > 1000) {
            seen.clear();
        }
        return seen.computeIfAbsent(text, this::find);
    }

    private Optional<String> find(String text) {
        if (own.containsKey(Words.key(text)) || column == Column.GROUP) {
            return Optional.of(own.getOrDefault(Words.key(text), text));
        }
        if (column == Column.SEX && Cells.isNoValue(text)) {
            return Optional.of("unknown");
        }
        String bare = Words.folded(text).replaceAll("\\((e|ve|in)\\)|[ ._-]", "");
        return words().entrySet().stream()
                .filter(word -> bare.matches(word.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Map<String, String> words() {
        return KNOWN.getOrDefault(column, Map.of());
    }

    String fault(String text) {
        return text.isEmpty()
                ? "the " + column.word() + " is missing"
                : Words.quoted(text) + " is not a " + column.word() + "; "
                        + Words.suggestion(text, new TreeSet<>(words().keySet())) + " (" + setting
                        + " maps a code of your own)";
    }
}
