package io.congruence.formats.market;

import io.congruence.engine.validation.Validation;
import io.congruence.formats.BadInput;
import io.congruence.formats.InputFile;
import io.congruence.formats.Numbers;
import io.congruence.formats.Problem;
import io.congruence.formats.Problems;
import io.congruence.formats.Words;
import io.congruence.formats.tabular.Body;
import io.congruence.formats.tabular.Cells;
import io.congruence.formats.tabular.Conventions;
import io.congruence.formats.tabular.NumberColumn;
import io.congruence.formats.tabular.NumberColumn.Kind;
import io.congruence.formats.tabular.Row;
import io.congruence.formats.tabular.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads the calibration points that an equity model is tested against. Each row has a horizon in years (5 or 5Y), a percentile
 * from 0 to 100, and the wealth ratio at that percentile: what 1 invested at the start has grown to.
 */
public final class PointsFile {
    private static final List<String> HEADERS =
            List.of("years?|horizon", "percentile", "calibration_?point|wealth(_?ratio)?|point");

    private PointsFile() {}

    /** Leaves out, with a warning, the points beyond the horizon. Throws {@link BadInput}. */
    public static List<Validation.Point> read(InputFile file, String index, int horizon, Problems problems) {
        Conventions conventions = Conventions.none(key -> "the file's " + key);
        Sheet sheet = Sheet.open(
                file.atMost(16, "a table"),
                conventions,
                row -> places(row).size() == HEADERS.size(),
                "no row names the columns years, percentile and calibration_point");
        List<Integer> places = places(sheet.header());
        Body body = new Body(
                sheet,
                places.stream().collect(Collectors.toMap(place -> place, sheet.header()::cell)),
                Body.Rows.keyedBy(places.get(0)),
                problems);
        Map<Cells, Kind> kinds = new LinkedHashMap<>();
        kinds.put(body.column(places.get(0)), Kind.YEARS);
        Cells percentiles = body.column(places.get(1));
        kinds.put(percentiles, Kind.RATE);
        kinds.put(body.column(places.get(2)), Kind.SMALL);
        List<NumberColumn> columns = List.copyOf(
                NumberColumn.read(sheet, kinds, conventions, problems).values());
        problems.refuseIfAny();
        List<Validation.Point> points = new ArrayList<>();
        for (int row = 0; row < body.size(); row++) {
            double years = columns.get(0).value(row);
            double percentile = columns.get(1).value(row);
            if (percentiles.isSigned(row) && !Double.isNaN(percentile)) {
                percentile = Numbers.exact(percentile).movePointRight(2).doubleValue();
            }
            double wealth = columns.get(2).value(row);
            if (!(years >= 1
                    && years % 1 == 0
                    && percentile > 0
                    && percentile < 100
                    && percentile != 50
                    && wealth > 0)) {
                problems.error(new Problem(
                        file.name(),
                        body.column(places.get(0)).line(row),
                        "",
                        "a point needs whole years, a percentile in a tail such as 2.5 or 95, and a wealth above 0"));
            } else if (years > horizon) {
                problems.warn(new Problem(
                        file.name(),
                        0,
                        "",
                        "the points at " + Numbers.plain(years)
                                + " years are beyond the set's horizon, and are not tested"));
            } else {
                points.add(new Validation.Point(index, (int) years, percentile, wealth));
            }
        }
        if (points.size() > 1 && points.stream().allMatch(point -> point.percentile() < 1)) {
            problems.error(
                    new Problem(file.name(), 0, "percentile", "percentiles run from 0 to 100; write 5 for the fifth"));
        }
        problems.refuseIfAny();
        if (points.isEmpty()) {
            throw new BadInput(file.name(), 0, "the file has no point within the set's horizon");
        }
        return points;
    }

    private static List<Integer> places(Row header) {
        return HEADERS.stream()
                .flatMap(name -> IntStream.range(0, header.width())
                        .filter(place -> Words.key(header.cell(place)).matches(name))
                        .limit(1)
                        .boxed())
                .toList();
    }
}
