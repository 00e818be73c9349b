package io.congruence.formats.tabular;

import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the sheet of a workbook, or the separator of a text file, by finding the header. */
final class SheetSearch {
    record Found(RowSource source, Headings headings) {}

    private SheetSearch() {}

    /** Empty if there is no header. Throws {@link BadInput}. */
    static Optional<Found> find(InputFile file, Conventions conventions, HeaderSearch search) {
        String setting = conventions.setting("sheet");
        boolean workbook = Worksheet.isWorkbook(file);
        if (!workbook && conventions.sheet().isPresent()) {
            throw new BadInput(file.name(), 0, setting + " has no effect, because this is not a workbook; remove it");
        }
        List<? extends RowSource> sources = workbook ? sheets(file, conventions) : DelimitedText.readings(file);
        List<BadInput> faults = new ArrayList<>();
        List<Found> found = find(sources, search, faults);
        if (workbook && !faults.isEmpty()) {
            throw faults.get(0);
        }
        if (found.isEmpty()) {
            found = findInOtherForms(sources, search);
        }
        if (found.isEmpty()) {
            if (!faults.isEmpty() && faults.size() == sources.size()) {
                throw faults.get(0);
            }
            return Optional.empty();
        }
        if (workbook && found.size() > 1) {
            throw new BadInput(
                    file.name(),
                    0,
                    "several sheets hold such a table; set " + setting + " to one of: "
                            + found.stream()
                                    .flatMap(one -> Sheet.worksheet(one.source()).stream())
                                    .map(Worksheet::name)
                                    .collect(Collectors.joining(", ")));
        }
        Found best = Collections.min(
                found,
                Comparator.<Found>comparingInt(one -> one.headings().header.line())
                        .thenComparingInt(one -> -one.headings().header.width()));
        if (best.source() instanceof Worksheet own) {
            best.headings().span(own.merged());
        }
        return Optional.of(best);
    }

    /** The sources that have a header by the plainest way that finds any. Those that cannot be read go to {@code faults}. */
    private static List<Found> find(List<? extends RowSource> sources, HeaderSearch search, List<BadInput> faults) {
        List<Found> found = new ArrayList<>();
        for (HeaderSearch.Way way : search.ways()) {
            faults.clear();
            for (RowSource source : sources) {
                try {
                    HeaderSearch.search(source, way).ifPresent(headings -> found.add(new Found(source, headings)));
                } catch (BadInput fault) {
                    faults.add(fault);
                }
            }
            if (!found.isEmpty()) {
                break;
            }
        }
        return found;
    }

    /** Tries rows that stand whole in one cell, and then columns set apart by spaces. */
    private static List<Found> findInOtherForms(List<? extends RowSource> sources, HeaderSearch search) {
        List<BadInput> ignored = new ArrayList<>();
        List<Found> quoted = find(
                sources.stream()
                        .flatMap(source -> QuotedLines.readings(source).stream())
                        .toList(),
                search,
                ignored);
        if (!quoted.isEmpty() || sources.isEmpty() || !(sources.get(0) instanceof DelimitedText text)) {
            return quoted;
        }
        return new Problems()
                .attempt(() -> SpacedText.readings(text.file(), text.charset())).orElse(List.of()).stream()
                        .map(spaced -> find(List.of(spaced), search, ignored))
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    private static List<Worksheet> sheets(InputFile file, Conventions conventions) {
        List<Worksheet> all = Worksheet.all(file);
        if (conventions.sheet().isEmpty()) {
            return all.stream().filter(Worksheet::isVisible).toList();
        }
        String name = conventions.sheet().get();
        return List.of(all.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> name.matches("[1-9]\\d{0,3}")
                        ? all.stream().skip(Long.parseLong(name) - 1).findFirst()
                        : Optional.empty())
                .orElseThrow(() -> new BadInput(
                        file.name(),
                        0,
                        "there is no sheet " + Words.quoted(name) + "; "
                                + Words.suggestion(
                                        name, all.stream().map(Worksheet::name).toList()))));
    }
}
