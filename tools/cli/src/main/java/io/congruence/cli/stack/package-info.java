/** Commands that manage the local stack. */
package io.congruence.cli.stack;
