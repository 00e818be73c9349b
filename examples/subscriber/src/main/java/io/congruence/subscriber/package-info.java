/** An example of a consumer of the scenario topic. */
package io.congruence.subscriber;
