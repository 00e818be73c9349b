/** The gateway's link to the workers and the cube: the outbox going out, and run events coming in. */
package io.congruence.gateway.dispatch;
