/** The balance sheet: where assets meet liabilities under each strategy, and the statistics of the outcome. */
package io.congruence.engine.balance;
