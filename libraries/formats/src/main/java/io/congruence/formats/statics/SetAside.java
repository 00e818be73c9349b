package io.congruence.formats.statics;

/**
 * A row of a price list that is left out of a calculation, so that it does not stop the others.
 *
 * @param line of the file, from 1
 */
public record SetAside(String name, int line, String reason) {}
