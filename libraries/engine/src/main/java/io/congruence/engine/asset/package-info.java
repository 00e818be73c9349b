/** Returns and durations of one unit invested in each asset class, and of one unit of swap notional. */
package io.congruence.engine.asset;
