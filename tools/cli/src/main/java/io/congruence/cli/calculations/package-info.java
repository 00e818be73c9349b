/** Commands that read files and call the engine, and start nothing. */
package io.congruence.cli.calculations;
