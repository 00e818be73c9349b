/** Who is asking, and what they may do. */
package io.congruence.gateway.access;
