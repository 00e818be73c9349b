/** YAML read key by key, with the line of every value and a report of every key that nobody asked for. */
package io.congruence.formats.yaml;
