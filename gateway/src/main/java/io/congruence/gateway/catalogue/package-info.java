/** Runs, their inputs and the outbox, in PostgreSQL. */
package io.congruence.gateway.catalogue;
