/** The alm command: its entry point, and how it prints and fails. */
package io.congruence.cli;
