package io.congruence.formats.scenarios;

import io.congruence.engine.ByYear;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.Matrices;
import io.congruence.formats.tabular.Sheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what {@link ScenarioCsv} writes, in any order of rows. Of a monthly set it takes the year ends. */
public final class OwnLayout {
    private static final String NAME = "(\\p{L}[\\p{L}\\p{N}_-]{0,39})";
    private static final Pattern ZERO = Pattern.compile("zero_" + NAME + "_(\\d{1,3}(?:\\.\\d{1,17})?)");
    private static final Set<String> KEYS = Set.of("scenario", "year", "month");

    private OwnLayout() {}

    /**
     * Reads the scenarios.
     *
     * @deprecated use {@link #read(InputFile, ImportScope, Problems)}
     */
    @Deprecated(since = "0.2.0")
    public static Paths read(InputFile file, Wanted wanted, Problems problems) {
        return read(file, wanted.toScope(), problems);
    }

    public static Paths read(InputFile file, ImportScope scope, Problems problems) {
        Sheet sheet = Sheet.open(
                file,
                Conventions.none(key -> key),
                row -> row.cells().containsAll(List.of("scenario", "year")),
                "no row names the columns scenario and year, as alm scenarios generate writes them");
        List<String> header = sheet.header().cells().subList(0, sheet.header().width());
        if (new HashSet<>(header).size() < header.size()) {
            throw new BadInput(file.name(), sheet.header().line(), "two columns have the same name");
        }
        Paths paths = scope.allocate(
                file.name(),
                tenors(file, header),
                names(header, "equity_"),
                names(header, "factor_"),
                header.contains("regime"),
                header.contains("deflator"));
        Map<String, ByYear> known = ScenarioCsv.columns(paths);
        Map<Integer, ByYear> targets = new LinkedHashMap<>();
        for (String name : header) {
            Matcher zero = ZERO.matcher(name);
            ByYear target = known.get(
                    zero.matches()
                            ? "zero_" + zero.group(1) + "_" + Numbers.plain(Double.parseDouble(zero.group(2)))
                            : name);
            if (target != null) {
                targets.put(header.indexOf(name), target);
            } else if (!KEYS.contains(name)) {
                problems.warn(new Problem(
                        file.name(), sheet.header().line(), "", "the column " + Words.quoted(name) + " is not used"));
            }
        }
        if (!header.contains("short_rate")) {
            throw new BadInput(file.name(), sheet.header().line(), "the set lacks the series short_rate");
        }
        fill(sheet, header, targets, scope);
        return scope.complete(file.name(), paths, header.contains("price_index"), header.contains("wage_index"));
    }

    /** Reads a file of scenarios to stand in for a model's paths, and refuses it if it lacks one of their series. */
    public static PathSource like(InputFile file, Paths model, int scenarios, Problems problems) {
        Paths whole =
                read(file, new ImportScope(scenarios, model.years(), Optional.empty(), Optional.empty()), problems);
        StoredSet.of(whole).check(file.name(), whole);
        Set<String> lacking = new LinkedHashSet<>(ScenarioCsv.columns(model).keySet());
        lacking.removeAll(ScenarioCsv.columns(whole).keySet());
        if (!lacking.isEmpty()) {
            throw new BadInput(file.name(), 0, "the set lacks the series " + String.join(", ", lacking));
        }
        return (first, count) -> Paths.cut(List.of(whole), first, count, whole.years());
    }

    private static List<String> names(List<String> header, String prefix) {
        return header.stream()
                .filter(name -> name.matches(prefix + NAME))
                .map(name -> name.substring(prefix.length()))
                .toList();
    }

    private static Map<String, double[]> tenors(InputFile file, List<String> header) {
        Map<String, List<Double>> byCurve = new LinkedHashMap<>();
        header.stream()
                .map(ZERO::matcher)
                .filter(Matcher::matches)
                .forEach(zero -> byCurve.computeIfAbsent(zero.group(1), curve -> new ArrayList<>())
                        .add(Double.valueOf(zero.group(2))));
        Map<String, double[]> tenors = new LinkedHashMap<>();
        byCurve.forEach((curve, listed) -> {
            double[] grid = listed.stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(tenor -> tenor > 0)
                    .distinct()
                    .sorted()
                    .toArray();
            if (grid.length < Math.max(2, listed.size())) {
                throw new BadInput(
                        file.name(), 0, "the curve " + curve + " needs two tenors or more, all different and above 0");
            }
            tenors.put(curve, grid);
        });
        return tenors;
    }

    private static void fill(Sheet sheet, List<String> header, Map<Integer, ByYear> targets, ImportScope scope) {
        String file = sheet.fileName();
        int dates = scope.years() + 1;
        BitSet seen = new BitSet();
        sheet.forEachRow(row -> {
            ToIntFunction<String> key = name -> {
                String text = header.contains(name) ? row.cell(header.indexOf(name)) : "0";
                if (!text.matches("\\d{1,9}") || row.width() > header.size()) {
                    throw new BadInput(
                            file,
                            row.line(),
                            "the row must fit the header, with a " + name + " that is a whole number from 0");
                }
                return Integer.parseInt(text);
            };
            int scenario = key.applyAsInt("scenario");
            int year = key.applyAsInt("year");
            if (scenario < scope.scenarios() && year < dates && key.applyAsInt("month") == 0) {
                if (seen.get(scenario * dates + year)) {
                    throw new BadInput(
                            file, row.line(), "year " + year + " of scenario " + scenario + " is there twice");
                }
                seen.set(scenario * dates + year);
                targets.forEach((column, series) ->
                        series.year(year)[scenario] = Matrices.number(file, row, column, header.get(column)));
            }
        });
        int missing = seen.nextClearBit(0);
        if (missing < scope.scenarios() * dates) {
            throw new BadInput(
                    file,
                    0,
                    "the set is too short: it lacks year " + missing % dates + " of scenario " + missing / dates
                            + ", and " + scope.scenarios() + " scenarios of " + scope.years()
                            + " years are needed, counted from 0");
        }
    }
}
