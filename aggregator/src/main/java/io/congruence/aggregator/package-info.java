/** The service that joins liability and asset states, writes every strategy's outcomes, and completes the run. */
package io.congruence.aggregator;
