package io.congruence.formats.statics;

import io.congruence.formats.Problem;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Records;
import io.congruence.formats.yaml.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a price list that are of a type that can be priced, with their names. Keeps the account of the rows that
 * are set aside, for their type or later.
 */
final class BondRows {
    private final Request request;
    private final Records table;
    private final List<String> names;
    private final List<BondType> types;
    private final List<SetAside> setAside = new ArrayList<>();
    private final BitSet leftOut = new BitSet();

    BondRows(Request request, Records all) {
        this.request = request;
        List<String> allNames = names(all);
        List<BondType> allTypes = IntStream.range(0, all.size())
                .mapToObj(row -> BondType.of(text(all, "type", row), allNames.get(row)))
                .toList();
        int[] chosen = chosen(all);
        request.problems().refuseIfAny();
        boolean real = Arrays.stream(chosen).allMatch(row -> allTypes.get(row) == BondType.LINKER);
        if (real) {
            all.warn(
                    chosen[0],
                    "coupon",
                    "all the bonds are index-linked, so their yields and payments are in real terms; this is right only"
                            + " for prices quoted before indexation");
        }
        IntStream.Builder priced = IntStream.builder();
        for (int row : chosen) {
            int line = all.cells("maturity").line(row);
            if (allTypes.get(row) == BondType.FLOATER) {
                setAside.add(new SetAside(allNames.get(row), line, "the coupon floats"));
            } else if (allTypes.get(row) == BondType.LINKER && !real) {
                setAside.add(new SetAside(allNames.get(row), line, "index-linked, among nominal bonds"));
            } else {
                priced.add(row);
            }
        }
        int[] kept = priced.build().toArray();
        table = all.only(kept);
        names = Arrays.stream(kept).mapToObj(allNames::get).toList();
        types = Arrays.stream(kept).mapToObj(allTypes::get).toList();
        refuseIfNoneIsLeft();
    }

    /** Each row's name, with its ISIN where names repeat; or its ISIN alone where it has no name. */
    private static List<String> names(Records table) {
        if (!table.has("isin")) {
            return table.names("name");
        }
        Map<String, Long> uses = IntStream.range(0, table.size())
                .mapToObj(row -> Words.key(text(table, "name", row)))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>(Set.of(""));
        for (int row = 0; row < table.size(); row++) {
            String name = table.has("name") ? table.cells("name").text(row) : "";
            boolean repeats = uses.getOrDefault(Words.key(name), 0L) > 1;
            names.add(name.isEmpty() || repeats ? (name + " " + text(table, "isin", row)).strip() : name);
            if (!seen.add(Words.key(names.get(row)))) {
                table.error(row, "isin", "every row needs a name or an ISIN of its own");
            }
        }
        return names;
    }

    /** The rows of the types that the option {@code types} names; all rows without it. */
    private int[] chosen(Records all) {
        Setting option = request.get("types");
        IntStream rows = IntStream.range(0, all.size());
        if (!option.isPresent()) {
            return rows.toArray();
        }
        Cells cells = all.cells("type");
        Set<String> present = IntStream.range(0, all.size())
                .mapToObj(row -> Words.folded(cells.text(row)))
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> wanted = new HashSet<>();
        for (Setting item : option.items()) {
            item.text().map(Words::folded).ifPresent(type -> {
                wanted.add(type);
                if (!present.contains(type)) {
                    item.error("no bond is of the type " + Words.quoted(type) + "; " + Words.suggestion(type, present));
                }
            });
        }
        all.sheet()
                .reading()
                .leftOut("the rows of types that " + request.names().apply("types") + " does not name");
        return rows.filter(row -> wanted.contains(Words.folded(cells.text(row))))
                .toArray();
    }

    /** A cell's text; empty if it has no value, or if there is no such column. */
    static String text(Records table, String column, int row) {
        return table.has(column) && !table.cells(column).isNoValue(row)
                ? table.cells(column).text(row)
                : "";
    }

    Records table() {
        return table;
    }

    String name(int row) {
        return names.get(row);
    }

    BondType type(int row) {
        return types.get(row);
    }

    /** The rows that have not been set aside. */
    int[] remaining() {
        return IntStream.range(0, table.size()).filter(row -> !leftOut.get(row)).toArray();
    }

    /** Leaves a row out. If it has several faults, the first is its reason. */
    void setAside(int row, String reason) {
        if (!leftOut.get(row)) {
            leftOut.set(row);
            table.sheet().reading().forgetRow(table.cells("maturity").line(row));
            setAside.add(new SetAside(names.get(row), table.cells("maturity").line(row), reason));
        }
    }

    /** Names the rows that were set aside, in one warning for each reason, and gives them in the file's order. */
    List<SetAside> reportSetAside() {
        refuseIfNoneIsLeft();
        byReason().forEach(problem -> {
            request.problems().warn(problem);
            table.sheet().reading().leftOut(problem.message());
        });
        return setAside.stream().sorted(Comparator.comparingInt(SetAside::line)).toList();
    }

    private void refuseIfNoneIsLeft() {
        if (remaining().length == 0) {
            byReason().forEach(request.problems()::error);
            request.problems().error(new Problem(table.sheet().fileName(), 0, "", "no bond is left to price"));
        }
        request.problems().refuseIfAny();
    }

    private Stream<Problem> byReason() {
        return setAside.stream()
                .collect(Collectors.groupingBy(SetAside::reason, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(rows -> new Problem(
                        table.sheet().fileName(),
                        rows.get(0).line(),
                        "",
                        "set aside (" + rows.get(0).reason() + "): "
                                + rows.stream()
                                        .map(row -> Words.quoted(row.name()))
                                        .collect(Collectors.joining(", "))));
    }
}
