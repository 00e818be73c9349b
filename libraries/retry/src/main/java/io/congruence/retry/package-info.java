/** The one distinction between an outage, which is waited out, and a fault, which fails a run. */
package io.congruence.retry;
