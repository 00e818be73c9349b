/** Portfolios of least variance, of the assets or of the surplus. */
package io.congruence.engine.frontier;
