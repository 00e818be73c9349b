/** Scenario sets in files: ours, the Academy's, DNB's, and the form in which the platform stores them. */
package io.congruence.formats.scenarios;
