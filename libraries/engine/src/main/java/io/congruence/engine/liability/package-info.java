/** Members projected once, then rescaled and valued in each scenario on the funding and solvency bases. */
package io.congruence.engine.liability;
