/** The commands on sets of scenarios. */
package io.congruence.cli.scenarios;
