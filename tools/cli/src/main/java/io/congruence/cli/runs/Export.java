package io.congruence.cli.runs;

import io.congruence.cli.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;

/** A file to which a run is written. Its ending says in which format. */
record Export(Path file, String format) {
    /** Checks the file's ending and folder at once, so that the export does not fail after a long run. */
    static Export to(Path file) {
        String format = file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        if (!Set.of("xlsx", "csv", "parquet").contains(format)) {
            throw Failure.badInput("--out must end in .xlsx for a workbook, or in .csv or .parquet for every outcome");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw Failure.badInput("--out: " + file + " must be a file in a folder that exists and can be written");
        }
        return new Export(file, format);
    }

    void write(Gateway gateway, String run) throws IOException {
        write(gateway, run, "");
    }

    /** The file appears whole or not at all. Takes any further parameters of the request, encoded. */
    void write(Gateway gateway, String run, String parameters) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            gateway.download("/" + run + "/export?format=" + format + parameters, draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
