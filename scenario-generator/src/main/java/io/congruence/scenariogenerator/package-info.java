/** The service that draws a run's scenarios, a batch for each request. */
package io.congruence.scenariogenerator;
