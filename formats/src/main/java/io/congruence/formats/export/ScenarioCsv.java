package io.congruence.formats.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.congruence.engine.ByYear;
import io.congruence.engine.scenario.Paths;
import io.congruence.engine.scenario.ScenarioModel;
import io.congruence.engine.study.Economy;
import io.congruence.engine.study.Simulation;
import io.congruence.formats.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes scenarios as CSV, a row for each scenario and year, in constant memory and without rounding. */
public final class ScenarioCsv {
    private static final int BATCH = 200;

    /** The tenors of each curve that are written, in years. */
    private static final List<Double> TENORS = List.of(0.25, 1.0, 2.0, 5.0, 10.0, 20.0, 30.0, 50.0);

    private ScenarioCsv() {}

    /** Whether a file is empty or holds scenarios, which can be drawn again. A member file, say, cannot. */
    public static boolean isReplaceable(Path file) throws IOException {
        String header = "scenario,year,";
        try (InputStream in = Files.newInputStream(file)) {
            return header.startsWith(new String(in.readNBytes(header.length()), UTF_8));
        }
    }

    /** Returns the names of the columns. */
    public static List<String> write(Simulation simulation, Economy economy, Writer out) throws IOException {
        ScenarioModel model = new ScenarioModel(economy, simulation);
        List<String> header = new ArrayList<>(List.of("scenario", "year"));
        header.addAll(columns(model.generate(0, 1)).keySet());
        out.write(String.join(",", header) + "\n");
        for (int first = 0; first < simulation.scenarios(); first += BATCH) {
            Paths paths = model.generate(first, Math.min(BATCH, simulation.scenarios() - first));
            Collection<ByYear> columns = columns(paths).values();
            for (int s = 0; s < paths.scenarios(); s++) {
                for (int year = 0; year <= paths.years(); year++) {
                    out.write((first + s) + "," + year);
                    for (ByYear column : columns) {
                        double value = column.year(year)[s];
                        out.write(',');
                        out.write(value == (int) value ? Integer.toString((int) value) : Double.toString(value));
                    }
                    out.write('\n');
                }
            }
        }
        return header;
    }

    private static Map<String, ByYear> columns(Paths paths) {
        Map<String, ByYear> columns = new LinkedHashMap<>();
        columns.put("short_rate", paths.shortRate());
        columns.put("price_index", paths.prices());
        columns.put("wage_index", paths.wages());
        paths.equities().forEach((name, index) -> columns.put("equity_" + name, index));
        paths.factors().forEach((name, index) -> columns.put("factor_" + name, index));
        paths.regime().ifPresent(regime -> columns.put("regime", regime));
        paths.curves().forEach((name, curve) -> {
            double[] tenors = curve.tenors();
            for (int i = 0; i < tenors.length; i++) {
                if (TENORS.contains(tenors[i])) {
                    columns.put(
                            "zero_" + name + "_" + Numbers.plain(tenors[i]),
                            curve.grid().get(i));
                }
            }
        });
        return columns;
    }
}
