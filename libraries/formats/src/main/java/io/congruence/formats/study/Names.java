package io.congruence.formats.study;

import io.congruence.engine.study.ScenarioSource;
import io.congruence.formats.yaml.Setting;
import java.util.Map;
import java.util.regex.Pattern;

/** The names that a study gives to curves, indices and asset classes. They become JSON keys and CSV columns. */
final class Names {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]{0,39}");

    private Names() {}

    static Map<String, Setting> entries(Setting setting, int most) {
        Map<String, Setting> entries = setting.entries();
        entries.forEach((name, entry) -> {
            if (!NAME.matcher(name).matches()) {
                entry.error("a name starts with a letter and has up to 40 letters, digits, - and _");
            }
        });
        if (entries.size() > most) {
            setting.error("there are " + entries.size() + " entries, and the limit is " + most);
        }
        return entries;
    }

    static String curve(Setting setting, ScenarioSource economy) {
        return setting.oneOf(economy.curveNames());
    }
}
