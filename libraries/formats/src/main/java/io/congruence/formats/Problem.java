package io.congruence.formats;

/**
 * Something wrong or doubtful in an input, with its place.
 *
 * @param line from 1; 0 where the problem has no line
 * @param key a study's dotted key or a file's column; empty where the problem has none
 */
public record Problem(String file, int line, String key, String message) {
    @Override
    public String toString() {
        return file + (line > 0 ? ", line " + line : "") + (key.isEmpty() ? "" : ", " + key) + ": " + message;
    }
}
