/** How every service meets Kafka: one channel in, one channel out, and what happens when a record cannot be handled. */
package io.congruence.messaging;
