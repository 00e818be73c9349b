/** The service that turns each batch of scenarios into returns and durations per unit invested. */
package io.congruence.assetservice;
