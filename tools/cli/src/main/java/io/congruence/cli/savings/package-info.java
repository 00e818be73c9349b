/** Calculations on a book of savings contracts. */
package io.congruence.cli.savings;
