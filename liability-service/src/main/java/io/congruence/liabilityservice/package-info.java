/** The service that values a plan's liabilities in each batch of scenarios. It is the only worker that sees members. */
package io.congruence.liabilityservice;
