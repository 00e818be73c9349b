/** A ring-fenced book of savings contracts (Lam's CALM model): its terms, and its schedule at known rates. */
package io.congruence.engine.savings;
