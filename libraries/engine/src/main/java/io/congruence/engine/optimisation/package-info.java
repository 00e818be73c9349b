/** The one way to ojAlgo. */
package io.congruence.engine.optimisation;
