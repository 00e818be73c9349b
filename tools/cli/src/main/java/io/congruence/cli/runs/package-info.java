/** Commands that talk to a gateway. */
package io.congruence.cli.runs;
