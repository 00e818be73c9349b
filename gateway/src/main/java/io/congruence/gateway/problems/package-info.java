/** Every refusal and failure as RFC 9457 describes it. */
package io.congruence.gateway.problems;
