package io.congruence.formats.scenarios;

import io.congruence.engine.ByYear;
import io.congruence.engine.scenario.PathSource;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes scenarios as CSV, a row for each scenario and date, in constant memory and without rounding. */
public final class ScenarioCsv {
    /** Dates x scenarios that are held at once. */
    private static final int BATCH_ROWS = 10_000;

    private ScenarioCsv() {}

    /**
     * Whether a file may be overwritten: it is empty, or holds scenarios, which can be drawn again. This protects, say,
     * a member file that was named by mistake.
     */
    public static boolean isReplaceable(Path file) throws IOException {
        String header = "scenario,year,";
        try (InputStream in = Files.newInputStream(file)) {
            return header.startsWith(new String(in.readNBytes(header.length()), StandardCharsets.UTF_8));
        }
    }

    /** Returns the names of the columns. */
    public static List<String> write(Simulation simulation, PathSource source, Writer out) throws IOException {
        Paths sample = source.everyStep(0, 1);
        int perYear = sample.stepsPerYear();
        List<String> header =
                new ArrayList<>(perYear > 1 ? List.of("scenario", "year", "month") : List.of("scenario", "year"));
        header.addAll(columns(sample).keySet());
        out.write(String.join(",", header) + "\n");
        int batch = BATCH_ROWS / (sample.steps() + 1);
        for (int first = 0; first < simulation.scenarios(); first += batch) {
            Paths paths = source.everyStep(first, Math.min(batch, simulation.scenarios() - first));
            Collection<ByYear> columns = columns(paths).values();
            for (int s = 0; s < paths.scenarios(); s++) {
                for (int step = 0; step <= paths.steps(); step++) {
                    out.write((first + s) + "," + step / perYear + (perYear > 1 ? "," + step % perYear : ""));
                    for (ByYear column : columns) {
                        double value = column.year(step)[s];
                        out.write(',');
                        out.write(value == (int) value ? Integer.toString((int) value) : Double.toString(value));
                    }
                    out.write('\n');
                }
            }
        }
        return header;
    }

    /** The paths' own arrays, not copies, by the names of their columns. Readers fill the paths through them. */
    static Map<String, ByYear> columns(Paths paths) {
        Map<String, ByYear> columns = new LinkedHashMap<>();
        columns.put("short_rate", paths.shortRate());
        columns.put("price_index", paths.prices());
        columns.put("wage_index", paths.wages());
        paths.equities().forEach((name, index) -> columns.put("equity_" + name, index));
        paths.factors().forEach((name, index) -> columns.put("factor_" + name, index));
        paths.regime().ifPresent(regime -> columns.put("regime", regime));
        paths.deflator().ifPresent(deflator -> columns.put("deflator", deflator));
        paths.curves().forEach((name, curve) -> {
            double[] tenors = curve.tenors();
            for (int i = 0; i < tenors.length; i++) {
                columns.put(
                        "zero_" + name + "_" + Numbers.plain(tenors[i]),
                        curve.grid().get(i));
            }
        });
        return columns;
    }
}
